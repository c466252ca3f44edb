<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.longwatch</groupId><artifactId>libraries</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.longwatch.topology</artifactId>
  <description>Who covers what, and who reaches whom at what cost. It comes with the planner, and has no API.</description>

  <dependencies>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.matching</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.locationtech.jts</groupId><artifactId>jts-core</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId></dependency>
  </dependencies>
</project>
