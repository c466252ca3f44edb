<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.longwatch</groupId><artifactId>libraries</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.longwatch.site</artifactId>
  <description>Rooms, lines and areas, and the drawings in PDFs. It comes with the importer, and has no API.</description>

  <dependencies>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.pdfbox</groupId><artifactId>pdfbox</artifactId></dependency>
    <dependency><groupId>org.locationtech.jts</groupId><artifactId>jts-core</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId></dependency>
  </dependencies>
</project>
