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

  <artifactId>tandem-distribution</artifactId>
  <description>The archive that runs the command and the service with Java alone. Not installed.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <archive.folder>${project.basedir}/../../target</archive.folder>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only so that Maven builds it first. -->
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-service</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <version>3.7.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>single</goal>
            </goals>
            <configuration>
              <descriptors>
                <descriptor>archive.xml</descriptor>
              </descriptors>
              <finalName>tandem-${project.version}</finalName>
              <outputDirectory>${archive.folder}</outputDirectory>
              <appendAssemblyId>false</appendAssemblyId>
              <attach>false</attach>
              <recompressZippedFiles>false</recompressZippedFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <tandem.archive>${archive.folder}/tandem-${project.version}.zip</tandem.archive>
            <tandem.version>${project.version}</tandem.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The tests unpack the archive, so they run after it is built. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
