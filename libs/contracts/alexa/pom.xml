<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.antiphon</groupId>
    <artifactId>antiphon</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>antiphon-alexa</artifactId>
  <description>Converts Alexa's request and response JSON to and from Turn and Reply</description>

  <dependencies>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-conversation</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
