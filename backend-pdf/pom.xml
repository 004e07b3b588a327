<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.podbind</groupId>
    <artifactId>podbind-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>podbind-backend-pdf</artifactId>
  <description>PDF: XSL-FO, laid out by FOP</description>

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
      <artifactId>podbind-cover</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.podbind</groupId>
      <artifactId>podbind-svg</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>fop-core</artifactId>
      <version>2.12</version>
      <exclusions>
        <!-- The JDK has these packages. -->
        <exclusion>
          <groupId>xml-apis</groupId>
          <artifactId>xml-apis</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>${pdfbox.version}</version>
    </dependency>
    <dependency>
      <groupId>org.scilab.forge</groupId>
      <artifactId>jlatexmath</artifactId>
      <version>1.0.7</version>
    </dependency>
    <dependency>
      <groupId>org.verapdf</groupId>
      <artifactId>validation-model</artifactId>
      <version>1.28.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <!-- Only the sets that may be passed on with podbind. hyph/NOTICE has the terms of each. -->
          <execution>
            <id>hyphenation-patterns</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <markersDirectory>${project.build.directory}/unpacked</markersDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>net.sf.offo</groupId>
                  <artifactId>fop-hyph</artifactId>
                  <version>2.0</version>
                  <overWrite>true</overWrite>
                  <includes>
                    hyph/af.hyp, hyph/as.hyp, hyph/bg.hyp, hyph/bn.hyp, hyph/ca.hyp,
                    hyph/cop.hyp, hyph/cy.hyp, hyph/da.hyp, hyph/de.hyp, hyph/de_1901.hyp,
                    hyph/de_CH.hyp, hyph/el.hyp, hyph/el_Polyton.hyp, hyph/en.hyp,
                    hyph/en_GB.hyp, hyph/eo.hyp, hyph/es.hyp, hyph/et.hyp, hyph/eu.hyp,
                    hyph/fi.hyp, hyph/fr.hyp, hyph/gl.hyp, hyph/grc.hyp, hyph/gu.hyp,
                    hyph/hi.hyp, hyph/hr.hyp, hyph/ia.hyp, hyph/is.hyp, hyph/it.hyp,
                    hyph/kmr.hyp, hyph/kn.hyp, hyph/la.hyp, hyph/lt.hyp, hyph/ml.hyp,
                    hyph/mn.hyp, hyph/mr.hyp, hyph/nb.hyp, hyph/nl.hyp, hyph/nn.hyp,
                    hyph/or.hyp, hyph/pa.hyp, hyph/pl.hyp, hyph/pt.hyp, hyph/ru.hyp,
                    hyph/sa.hyp, hyph/sl.hyp, hyph/sr_Latn.hyp, hyph/sv.hyp, hyph/ta.hyp,
                    hyph/te.hyp, hyph/tk.hyp, hyph/tr.hyp, hyph/uk.hyp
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
