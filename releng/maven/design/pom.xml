<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.longwatch</groupId><artifactId>libraries</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.longwatch.design</artifactId>
  <description>Chooses the cheapest parts, and their places, with which a network lasts.</description>

  <dependencies>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.analysis.core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.lp</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.matching</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.planner</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.topology</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId></dependency>
  </dependencies>
</project>
