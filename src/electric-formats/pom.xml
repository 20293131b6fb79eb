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

  <artifactId>tandem-electric-formats</artifactId>
  <description>The files of electric fleets: instances, plans, pages and a generator.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-electric</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-report</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-electric</artifactId>
      <type>test-jar</type>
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
</project>
