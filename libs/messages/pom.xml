<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.antiphon</groupId>
    <artifactId>antiphon</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>antiphon-messages</artifactId>
  <description>The requests and facts that services exchange</description>

  <dependencies>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-conversation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-messaging</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-secrets</artifactId>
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
  </dependencies>
</project>
