<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.github.tandemsolver</groupId>
    <artifactId>tandem-parent-tf2</artifactId>
    <version>0.2.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>tandem-quickstarts-tf2</artifactId>
  <description>Lints the quickstarts for Timefold 2, and builds them as outside consumers of the packaged jars. Not installed.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <shared>src/quickstarts</shared>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-quarkus-deployment-tf2</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.tandemsolver</groupId>
      <artifactId>tandem-model-list-tf2</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-jackson</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.rest-assured</groupId>
      <artifactId>rest-assured</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>copy-deliveries</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="${project.basedir}/../copy-sources.xml" target="quickstart">
                  <property name="from" value="${project.basedir}/../../quickstarts/deliveries"/>
                  <property name="to" value="${project.build.directory}/deliveries"/>
                </ant>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- The quickstarts are compiled here only so that Error Prone sees them. -->
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${copies}/test/java</root>
                <root>${project.basedir}/../../quickstarts/list-model-tf2/src/main/java</root>
                <root>${project.basedir}/../../quickstarts/list-model-tf2/src/test/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <includes>io/github/**/*Test.java</includes>
          <!-- Quarkus would hook into JUnit. -->
          <classpathDependencyExcludes>io.quarkus:*</classpathDependencyExcludes>
          <!-- These two are not strings, which the properties below must be. -->
          <argLine>-Dmaven.offline=${session.offline} "-Dmaven.settings=${session.request.userSettingsFile}"</argLine>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <maven.repository>${settings.localRepository}</maven.repository>
            <tandem.version>${project.version}</tandem.version>
            <tandem.checkout>${maven.multiModuleProjectDirectory}</tandem.checkout>
            <tandem.quickstarts>target/deliveries ../../quickstarts/list-model-tf2</tandem.quickstarts>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- They need the other modules' jars, which `mvn test` doesn't make. -->
          <execution>
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
