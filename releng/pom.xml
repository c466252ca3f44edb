<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.longwatch</groupId>
    <artifactId>longwatch</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>products</artifactId>
  <packaging>pom</packaging>
  <description>What the command line and the workbench products share.</description>

  <properties>
    <product.goal>this-platform</product.goal>
  </properties>

  <profiles>
    <profile>
      <id>all-platforms</id>
      <properties>
        <product.goal>all-platforms</product.goal>
      </properties>
    </profile>
  </profiles>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-p2-repository-plugin</artifactId>
          <version>${tycho.version}</version>
          <configuration>
            <skipArchive>true</skipArchive>
            <xzCompress>false</xzCompress>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.eclipse.tycho</groupId>
          <artifactId>tycho-p2-director-plugin</artifactId>
          <version>${tycho.version}</version>
          <executions>
            <execution>
              <goals><goal>materialize-products</goal></goals>
              <configuration><installFeatures>false</installFeatures></configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
          <executions>
            <execution>
              <id>lay-out</id>
              <phase>package</phase>
              <goals><goal>run</goal></goals>
              <configuration>
                <target>
                  <ant antfile="${longwatch.root}/releng/lay-out.xml" target="${product.goal}">
                    <property name="root" value="${longwatch.root}"/>
                    <property name="product" value="${product.name}"/>
                    <property name="version" value="${unqualifiedVersion}"/>
                    <property name="materialised" value="${project.build.directory}/products/${project.artifactId}"/>
                  </ant>
                </target>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
