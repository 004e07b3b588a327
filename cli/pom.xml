<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.podbind</groupId>
    <artifactId>podbind-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>podbind-cli</artifactId>
  <description>The commands and the distribution</description>

  <dependencies>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-backend-pdf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-backend-epub</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-backend-man</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-backend-latex</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <!-- Libraries log through SLF4J; what matters to a user reaches them as a diagnostic. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>libraries-for-the-launcher</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
