<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.antiphon</groupId>
    <artifactId>antiphon</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>antiphon-lists-api</artifactId>
  <description>The rules of household lists: Amazon's List API, and merging the changes of different clients</description>

  <dependencies>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-lists-contract</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
