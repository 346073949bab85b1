<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.litinversion</groupId>
    <artifactId>lit-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>lit-validation</artifactId>
  <description>Benchmarks and the contract tests for methods</description>
  <properties>
    <module.name>org.litinversion.validation</module.name>
    <test.jit>${test.jit.numerics}</test.jit>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.litinversion</groupId>
      <artifactId>lit-pipeline</artifactId>
    </dependency>
    <dependency>
      <groupId>org.litinversion</groupId>
      <artifactId>lit-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.litinversion</groupId>
      <artifactId>lit-methods</artifactId>
    </dependency>
    <dependency>
      <groupId>org.litinversion</groupId>
      <artifactId>lit-report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
