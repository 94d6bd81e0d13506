<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.maps</artifactId>
  <description>The border-collision normal forms and the Lozi map.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
