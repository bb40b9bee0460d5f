<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>foaf</groupId>
    <artifactId>foaf-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>foaf-cli</artifactId>
  <description>The commands.</description>

  <dependencies>
    <dependency>
      <groupId>foaf</groupId>
      <artifactId>foaf-study</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>foaf-cli</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- The launcher takes this jar's age as the age of the whole build. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>module-path</id>
            <phase>package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <silent>true</silent>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The launcher builds with -Dquick, since it has no use for the archives. -->
      <id>archives</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <!-- One Javadoc for all modules. The Javadoc plugin can join them only from the parent, which is built first. -->
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <id>javadoc</id>
                <phase>package</phase>
                <goals><goal>exec</goal></goals>
                <configuration>
                  <executable>${java.home}/bin/javadoc</executable>
                  <commandlineArgs>
                    -d target/javadoc -doctitle "foaf ${project.version}" -encoding UTF-8 -locale en
                    -quiet -notimestamp -Xdoclint:all,-missing --release 17 --module-path target/lib
                    --module foaf.core,foaf.analytics,foaf.stats,foaf.io,foaf.study,foaf.cli
                    --module-source-path foaf.core=../foaf-core/src/main/java
                    --module-source-path foaf.analytics=../foaf-analytics/src/main/java
                    --module-source-path foaf.stats=../foaf-stats/src/main/java
                    --module-source-path foaf.io=../foaf-io/src/main/java
                    --module-source-path foaf.study=../foaf-study/src/main/java
                    --module-source-path foaf.cli=../foaf-cli/src/main/java
                  </commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-assembly-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>single</goal></goals>
                <configuration>
                  <descriptors>
                    <descriptor>src/main/assembly.xml</descriptor>
                  </descriptors>
                  <finalName>foaf-${project.version}</finalName>
                  <appendAssemblyId>false</appendAssemblyId>
                  <attach>false</attach>
                  <recompressZippedFiles>false</recompressZippedFiles>
                  <tarLongFileMode>posix</tarLongFileMode>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
