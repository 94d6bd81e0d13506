<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.entropy.views</artifactId>
  <description>The figure of bounds on entropy.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.charts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.entropy</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
