<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.brume</groupId>
    <artifactId>brume-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>brume-engines</artifactId>
  <packaging>pom</packaging>
  <name>Brume in engines</name>
  <description>Examples for jMonkeyEngine and libGDX.</description>

  <!-- A module for each, as they bring different versions of LWJGL. -->
  <modules>
    <module>jmonkeyengine</module>
    <module>libgdx</module>
  </modules>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-opengl</artifactId>
    </dependency>
    <!-- For the floor, and the native libraries that Brume needs. -->
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-examples</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <!-- Both examples draw one scene, and share its checks. -->
                <compileSourceRoots>
                  <root>${project.build.testSourceDirectory}</root>
                  <root>${project.basedir}/../src/test/java</root>
                </compileSourceRoots>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <!-- Gathers the jars that an example needs to run. -->
    <profile>
      <id>launch</id>
      <activation>
        <property>
          <name>launch.folder</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
