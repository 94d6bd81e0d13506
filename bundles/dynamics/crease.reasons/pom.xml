<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.reasons</artifactId>
  <description>Says what stands in the way of a proof: a stable cycle, or orbits that escape.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.proof</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.cycles</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.orbits</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.mapfile</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
