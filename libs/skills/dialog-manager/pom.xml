<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.antiphon</groupId>
    <artifactId>antiphon</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>antiphon-dialog-manager</artifactId>
  <description>Runs Alexa's dialog model: collects, checks and confirms slots, and asks for consent</description>

  <dependencies>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-locales</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-conversation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-alexa</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-interaction-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-built-in-types</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-understanding</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-rendering</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-acdl</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-skill-package</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
