<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.charts</artifactId>
  <description>JFreeChart views of results, and their export as PNG, SVG and PDF.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.wrapped.jfreechart</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.wrapped.batik</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.wrapped.pdfgraphics</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only two DejaVu font files are taken from this jar: see bnd.bnd. -->
    <dependency>
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.0.6</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.maps</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.mapfile</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
