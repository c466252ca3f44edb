<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.longwatch</groupId>
    <artifactId>longwatch</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.longwatch.ui.product</artifactId>
  <name>Longwatch Workbench</name>
  <packaging>eclipse-plugin</packaging>

  <build>
    <resources>
      <!-- F1 shows the manual. -->
      <resource>
        <directory>../../docs</directory>
        <targetPath>docs</targetPath>
      </resource>
    </resources>
  </build>
</project>
