<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.terrella</groupId>
    <artifactId>terrella-parent</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>terrella-storage</artifactId>
  <description>The database file</description>

  <properties>
    <module.name>dev.terrella.storage</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.openhft</groupId>
      <artifactId>chronicle-map</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${chronicle.flags}</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
