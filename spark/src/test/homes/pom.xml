<?xml version="1.0" encoding="UTF-8"?>
<!-- Names the jars of a Spark for the benchmark. It is no module: only the script beside it reads it. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>dev.terrella</groupId>
  <artifactId>terrella-spark-homes</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <properties>
    <spark.version>4.3.0</spark.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>sedona</id>
      <properties>
        <spark.version>4.0.2</spark.version>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.apache.sedona</groupId>
          <artifactId>sedona-spark-shaded-4.0_2.13</artifactId>
          <version>1.8.0</version>
          <exclusions>
            <exclusion>
              <groupId>*</groupId>
              <artifactId>*</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
