<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.antiphon</groupId>
    <artifactId>antiphon</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>antiphon-gateway-service</artifactId>
  <description>The only public HTTP edge: authentication, channels, REST and its OpenAPI UI</description>

  <dependencies>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-alexa</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-clock</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-messages</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-outbound</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-skill-package</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.antiphon</groupId>
      <artifactId>antiphon-storage</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-actuator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-data-jpa</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-webmvc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springdoc</groupId>
      <artifactId>springdoc-openapi-starter-webmvc-ui</artifactId>
      <version>${springdoc.version}</version>
    </dependency>
    <dependency>
      <groupId>com.bucket4j</groupId>
      <artifactId>bucket4j_jdk17-core</artifactId>
      <version>${bucket4j.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <configuration>
          <!-- The plain jar stays the main one, for dev mode to depend on. -->
          <classifier>exec</classifier>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
