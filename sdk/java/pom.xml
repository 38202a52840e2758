<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.antiphon</groupId>
    <artifactId>antiphon</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>antiphon-sdk</artifactId>
  <description>The API for writing a skill in Java</description>

  <dependencies>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-conversation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context</artifactId>
    </dependency>
  </dependencies>
</project>
