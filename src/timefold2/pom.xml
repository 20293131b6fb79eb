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

  <artifactId>tandem-parent-tf2</artifactId>
  <packaging>pom</packaging>
  <name>${tf2.name}</name>
  <description>Builds the sources of the modules for Timefold 1 once more, for Timefold 2.</description>

  <properties>
    <timefold.version>2.2.0</timefold.version>
    <tf2.name>tandem-parent-tf2</tf2.name>
    <!-- Timefold 2 needs the library of Java 21. The classes stay loadable on 17, to tell an app there of its mistake. -->
    <maven.compiler.release/>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <copies>${project.build.directory}/shared</copies>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <configuration>
            <compilerArgument>-Xlint:-options</compilerArgument>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-javadoc-plugin</artifactId>
          <configuration>
            <release>21</release>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-antrun-plugin</artifactId>
          <version>3.1.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>java-17</id>
      <activation>
        <jdk>(,21)</jdk>
      </activation>
      <properties>
        <tf2.name>The -tf2 modules are skipped: they need Java 21</tf2.name>
      </properties>
    </profile>
    <profile>
      <id>java-21</id>
      <activation>
        <jdk>[21,)</jdk>
      </activation>
      <modules>
        <module>phase</module>
        <module>model</module>
        <module>model-list</module>
        <module>quarkus/runtime</module>
        <module>quarkus/deployment</module>
        <module>quickstarts</module>
      </modules>
    </profile>
    <!-- For each module below this one. It names the folder of its sources in the property `shared`. -->
    <profile>
      <id>shared-sources</id>
      <activation>
        <file>
          <missing>${basedir}/copy-sources.xml</missing>
        </file>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>copy-sources</id>
                <phase>generate-sources</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <ant antfile="${maven.multiModuleProjectDirectory}/src/timefold2/copy-sources.xml">
                      <property name="from" value="${maven.multiModuleProjectDirectory}/${shared}"/>
                      <property name="own" value="${project.basedir}/src"/>
                      <property name="to" value="${copies}"/>
                    </ant>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <id>add-sources</id>
                <phase>generate-sources</phase>
                <goals>
                  <goal>add-source</goal>
                </goals>
                <configuration>
                  <sources>${copies}/main/java</sources>
                </configuration>
              </execution>
              <execution>
                <id>add-tests</id>
                <goals>
                  <goal>add-test-source</goal>
                </goals>
                <configuration>
                  <sources>${copies}/test/java</sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java>
                <includes>
                  <include>src/**/*.java</include>
                </includes>
              </java>
            </configuration>
          </plugin>
        </plugins>
        <resources>
          <resource>
            <directory>${copies}/main/resources</directory>
          </resource>
        </resources>
        <testResources>
          <testResource>
            <directory>${copies}/test/resources</directory>
          </testResource>
        </testResources>
      </build>
    </profile>
  </profiles>
</project>
