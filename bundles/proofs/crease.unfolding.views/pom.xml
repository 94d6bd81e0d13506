<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.unfolding.views</artifactId>
  <description>The figure of an unfolding.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.diagrams.views</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.unfolding</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
