<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.plane</artifactId>
  <description>The window's plane of parameters, and its coverings.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.workbench</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.sweep</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.cover</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.charts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.wrapped.jfreechart</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.maps</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
