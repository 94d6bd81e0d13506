<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>crease</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>crease.workbench</artifactId>
  <description>The desktop window, and the services by which bundles add to it.</description>

  <dependencies>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.claims</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.charts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.shell</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.wrapped.jfreechart</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crease</groupId>
      <artifactId>crease.wrapped.flatlaf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-heading-anchor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.gogo.runtime</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <!-- The bundle holds the manual, so the Help menu has it in any runtime. -->
      <resource>
        <directory>../../..</directory>
        <targetPath>manual</targetPath>
        <includes>
          <include>README.md</include>
          <include>docs/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
