<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.polarshape</groupId>
    <artifactId>polarshape</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>polarshape-codes</artifactId>
  <description>Binary codes: 5G LDPC, 5G polar and any LDPC matrix.</description>

  <dependencies>
    <dependency>
      <groupId>io.polarshape</groupId>
      <artifactId>polarshape-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- Half as many frames are then in the lanes. -->
          <execution>
            <id>128-bit-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/LaneTwinTest.java</include>
              </includes>
              <argLine>--add-modules jdk.incubator.vector -XX:+UseSerialGC -XX:MaxVectorSize=16</argLine>
              <reportNameSuffix>128</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
