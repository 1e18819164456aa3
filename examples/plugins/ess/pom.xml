<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.example</groupId>
  <artifactId>ess</artifactId>
  <version>1.0.0</version>
  <description>Sphere shaping with exact counts, an example of a matcher for polarshape.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- A rebuild gives the same jar, so a run that uses it can be resumed. -->
    <project.build.outputTimestamp>2026-01-01T00:00:00Z</project.build.outputTimestamp>
    <!-- The API is in no public repository. This is its jar in a built checkout; -Dpolarshape.api names another. -->
    <polarshape.api>${project.basedir}/../../../api/target/polarshape-api-1.1.0.jar</polarshape.api>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-api</artifactId>
      <version>1.1.0</version>
      <scope>system</scope>
      <systemPath>${polarshape.api}</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>ess</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifestEntries>
              <Polarshape-Api>1</Polarshape-Api>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>unpacked-archive</id>
      <activation>
        <file>
          <exists>${basedir}/../../../lib/polarshape-api.jar</exists>
        </file>
      </activation>
      <properties>
        <polarshape.api>${project.basedir}/../../../lib/polarshape-api.jar</polarshape.api>
      </properties>
    </profile>
  </profiles>
</project>
