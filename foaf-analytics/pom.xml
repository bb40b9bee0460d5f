<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>foaf</groupId>
    <artifactId>foaf-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>foaf-analytics</artifactId>
  <description>Master equations, the stationary law, expected counts and the mean field.</description>

  <dependencies>
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-dsparse</artifactId>
    </dependency>
  </dependencies>
</project>
