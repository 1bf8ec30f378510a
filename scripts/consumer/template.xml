<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that knows Brume only by its coordinates. scripts/check-packaging makes a pom.xml of this. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>consumer</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>consumer</artifactId>

  <!-- docs/installing.md -->

  <!-- A profile, since the page's snippet is the project's one list of dependencies. -->
  <profiles>
    <profile>
      <id>optional-modules</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <!-- docs/testing.md -->
        <dependency>
          <groupId>dev.brume</groupId>
          <artifactId>brume-awt</artifactId>
          <version>BRUME_VERSION</version>
        </dependency>
        <dependency>
          <groupId>dev.brume</groupId>
          <artifactId>brume-opengl</artifactId>
          <version>BRUME_VERSION</version>
        </dependency>
        <dependency>
          <groupId>org.lwjgl</groupId>
          <artifactId>lwjgl-opengl</artifactId>
          <classifier>natives-linux</classifier>
        </dependency>
        <dependency>
          <groupId>org.lwjgl</groupId>
          <artifactId>lwjgl-glfw</artifactId>
        </dependency>
        <dependency>
          <groupId>org.lwjgl</groupId>
          <artifactId>lwjgl-glfw</artifactId>
          <classifier>natives-linux</classifier>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
