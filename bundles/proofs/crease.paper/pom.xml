<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.paper</artifactId>
  <description>The steps of the five-step algorithm, one command each.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.induced</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.cones</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
