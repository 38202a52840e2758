<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.antiphon</groupId>
    <artifactId>antiphon</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>antiphon-flow</artifactId>
  <description>Routes a skill's turns to its Java and YAML handlers</description>

  <dependencies>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-sdk</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-replies</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-alexa</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>${json-schema-validator.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-notifications</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-alerting</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-listing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-tasking</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-acdl</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
