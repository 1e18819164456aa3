<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.polarshape</groupId>
    <artifactId>polarshape-runner</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>polarshape-distribution</artifactId>
  <description>The assembled program, and the tests that run it.</description>

  <dependencies>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
