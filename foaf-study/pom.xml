<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>foaf</groupId>
    <artifactId>foaf-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>foaf-study</artifactId>
  <description>Studies, reports, and the figures and claims of the paper.</description>

  <dependencies>
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-core</artifactId>
    </dependency>
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-analytics</artifactId>
    </dependency>
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-stats</artifactId>
    </dependency>
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
