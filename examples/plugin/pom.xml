<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>popular-friend</artifactId>
  <version>1.0</version>
  <description>A foaf plug-in with a rule, its formulas, a measure, a format and a figure. Run mvn install in foaf first.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <foaf.version>1.2.0</foaf.version>
  </properties>

  <dependencies>
    <!-- The program supplies these when it loads the plug-in. A rule alone needs only foaf-core. -->
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-analytics</artifactId>
      <version>${foaf.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-stats</artifactId>
      <version>${foaf.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-io</artifactId>
      <version>${foaf.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>popular-friend</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>
</project>
