<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.polarshape</groupId>
    <artifactId>polarshape-runner</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>polarshape-engine</artifactId>
  <description>The library: experiments, designs, simulation, limits and reports.</description>

  <dependencies>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
    </dependency>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-constellations</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-labelings</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-shapers</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-decoders</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-channels</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
