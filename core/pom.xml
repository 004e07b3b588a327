<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.podbind</groupId>
    <artifactId>podbind-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>podbind-core</artifactId>
  <description>Parsers, the stages, the layout model and the public API</description>

  <properties>
    <commonmark.version>0.33.0</commonmark.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>79.1</version>
    </dependency>
    <dependency>
      <groupId>com.twelvemonkeys.imageio</groupId>
      <artifactId>imageio-webp</artifactId>
      <version>3.12.0</version>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>${pdfbox.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>2.2.0</version>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <version>1.24.1</version>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>2.9</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-tables</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-gfm-strikethrough</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-autolink</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-footnotes</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>org.commonmark</groupId>
      <artifactId>commonmark-ext-task-list-items</artifactId>
      <version>${commonmark.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fifesoft</groupId>
      <artifactId>rsyntaxtextarea</artifactId>
      <version>4.0.1</version>
    </dependency>
    <dependency>
      <groupId>de.undercouch</groupId>
      <artifactId>citeproc-java</artifactId>
      <version>3.5.2</version>
      <exclusions>
        <!-- Only its converter of BibTeX needs this, and that loses names. -->
        <exclusion>
          <groupId>org.jbibtex</groupId>
          <artifactId>jbibtex</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>src/main/filtered</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <addDefaultImplementationEntries>true</addDefaultImplementationEntries>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <!-- The common citation styles and locales, of some ten thousand. docs/citations.md lists them. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>citation-styles</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/dev/podbind/internal/content/citations/csl</outputDirectory>
              <!-- So that the files come back when the classes are deleted. -->
              <markersDirectory>${project.build.outputDirectory}/dev/podbind/internal/content/citations/csl</markersDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.citationstyles</groupId>
                  <artifactId>styles</artifactId>
                  <version>24.3</version>
                  <includes>
                    ieee.csl, association-for-computing-machinery.csl, apa.csl, apa-numeric-superscript-brackets.csl,
                    chicago-author-date.csl, chicago-note-bibliography.csl, harvard-cite-them-right.csl, modern-language-association.csl,
                    vancouver.csl, nature.csl, american-medical-association.csl, springer-lecture-notes-in-computer-science.csl,
                    iso690-author-date-en.csl
                  </includes>
                </artifactItem>
                <artifactItem>
                  <groupId>org.citationstyles</groupId>
                  <artifactId>locales</artifactId>
                  <version>24.3</version>
                  <includes>
                    locales-en-GB.xml, locales-en-US.xml, locales-de-DE.xml, locales-de-AT.xml,
                    locales-de-CH.xml, locales-fr-FR.xml, locales-fr-CA.xml, locales-es-ES.xml,
                    locales-es-MX.xml, locales-it-IT.xml, locales-pt-PT.xml, locales-pt-BR.xml,
                    locales-nl-NL.xml, locales-sv-SE.xml, locales-da-DK.xml, locales-nb-NO.xml,
                    locales-fi-FI.xml, locales-pl-PL.xml, locales-cs-CZ.xml, locales-ru-RU.xml,
                    locales-uk-UA.xml, locales-tr-TR.xml, locales-ja-JP.xml, locales-ko-KR.xml,
                    locales-zh-CN.xml, locales-zh-TW.xml
                  </includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
