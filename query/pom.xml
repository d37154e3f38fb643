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

  <artifactId>terrella-query</artifactId>
  <description>The planner and its filters</description>

  <properties>
    <module.name>dev.terrella.query</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.terrella</groupId>
      <artifactId>terrella-sphere</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.terrella</groupId>
      <artifactId>terrella-rtree</artifactId>
    </dependency>
  </dependencies>
</project>
