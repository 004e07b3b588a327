<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.podbind</groupId>
    <artifactId>podbind-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>podbind-backend-html</artifactId>
  <description>HTML: a static site, or one page</description>

  <dependencies>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-fonts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-xhtml</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
