<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.checker</artifactId>
  <description>The checker of certificates of chaos, as a service. It holds no code that searches.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.claims</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
