<configuration>
  <appender name="err" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%relative ms %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <root level="${lit.log:-OFF}">
    <appender-ref ref="err"/>
  </root>
</configuration>
