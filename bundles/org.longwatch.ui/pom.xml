<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.longwatch</groupId>
    <artifactId>longwatch</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.longwatch.ui</artifactId>
  <name>Longwatch Editor</name>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <!-- The New Network wizard offers the project's examples. -->
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <includes><include>*.json</include></includes>
      </resource>
    </resources>
  </build>
</project>
