<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.antiphon</groupId>
    <artifactId>antiphon</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>antiphon-notifications</artifactId>
  <description>The schemas of proactive events, and the sentences that events become</description>

  <dependencies>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-schemas</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-replies</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
