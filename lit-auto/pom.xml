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
  <artifactId>lit-auto</artifactId>
  <description>The default inversion, with an error band</description>
  <properties>
    <module.name>org.litinversion.auto</module.name>
    <test.jit>${test.jit.numerics}</test.jit>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.litinversion</groupId>
      <artifactId>lit-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.litinversion</groupId>
      <artifactId>lit-spectra</artifactId>
    </dependency>
  </dependencies>
</project>
