<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of an engine, whose dependency scripts/check-packaging adds. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>consumer</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
  </parent>

  <artifactId>beside-ENGINE</artifactId>

  <!-- docs/installing.md -->
</project>
