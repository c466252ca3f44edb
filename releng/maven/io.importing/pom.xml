<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.longwatch</groupId><artifactId>libraries</artifactId><version>1.0.0-SNAPSHOT</version></parent>
  <artifactId>org.longwatch.io.importing</artifactId>
  <description>Builds networks from tables, workbooks, map layers, drawings and simulations.</description>

  <dependencies>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.io.core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.model</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.site</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.longwatch</groupId><artifactId>org.longwatch.text</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId></dependency>
    <dependency><groupId>com.github.albfernandez</groupId><artifactId>javadbf</artifactId></dependency>
    <dependency><groupId>org.locationtech.proj4j</groupId><artifactId>proj4j</artifactId></dependency>
    <dependency><groupId>org.locationtech.proj4j</groupId><artifactId>proj4j-epsg</artifactId><scope>runtime</scope></dependency>
    <dependency><groupId>com.fasterxml.jackson.core</groupId><artifactId>jackson-core</artifactId></dependency>
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId></dependency>
    <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId></dependency>
  </dependencies>
</project>
