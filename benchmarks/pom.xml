<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.clausecheck</groupId>
    <artifactId>clausecheck</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>clausecheck-benchmarks</artifactId>
  <description>Measures speed and memory. The build only compiles and lints it; benchmarks/run runs it.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.clausecheck</groupId>
      <artifactId>clausecheck-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
