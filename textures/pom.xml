<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.brume</groupId>
    <artifactId>brume-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>brume-textures</artifactId>
  <name>Brume textures</name>
  <description>Loads PNG, BMP, TGA, JPEG and DDS files into Brume textures.</description>

  <dependencies>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-core</artifactId>
    </dependency>
  </dependencies>
</project>
