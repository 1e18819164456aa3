<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.polarshape</groupId>
    <artifactId>polarshape</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>polarshape-runner</artifactId>
  <description>The engine, the command line and what is built on them.</description>
  <packaging>pom</packaging>

  <modules>
    <module>engine</module>
    <module>testkit</module>
    <module>cli</module>
    <module>benchmarks</module>
    <module>distribution</module>
  </modules>

  <profiles>
    <!-- Spark is a download of over 200 MB, so it is built only when asked for. -->
    <profile>
      <id>spark</id>
      <modules>
        <module>spark</module>
      </modules>
    </profile>
  </profiles>
</project>
