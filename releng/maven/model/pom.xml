<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.longwatch</groupId><artifactId>libraries</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.longwatch.model</artifactId>
  <description>The network and the plan, as an EMF model, with their rules.</description>

  <dependencies>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>net.sf.geographiclib</groupId><artifactId>GeographicLib-Java</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId></dependency>
  </dependencies>
</project>
