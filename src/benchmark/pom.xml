<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.tandemsolver</groupId>
    <artifactId>tandem-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tandem-benchmark</artifactId>
  <description>Timefold's benchmarker on Tandem's instances, and the papers' experiments.</description>

  <properties>
    <commons-statistics.version>1.1</commons-statistics.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-model-chained</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-model-list</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-electric-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-report</artifactId>
    </dependency>
    <dependency>
      <groupId>ai.timefold.solver</groupId>
      <artifactId>timefold-solver-benchmark</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-descriptive</artifactId>
      <version>${commons-statistics.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-inference</artifactId>
      <version>${commons-statistics.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-report</artifactId>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../../data</directory>
        <includes>
          <include>best-known.csv</include>
          <include>published.csv</include>
        </includes>
        <targetPath>io/github/tandemsolver/benchmark/internal</targetPath>
      </resource>
    </resources>
  </build>
</project>
