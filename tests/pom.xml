<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.brume</groupId>
    <artifactId>brume-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>brume-tests</artifactId>
  <name>Brume tests</name>
  <description>Pixel tests and other tests that span modules.</description>

  <properties>
    <unpublished>true</unpublished>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-spirv</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-vulkan</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-textures</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-opengl</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-awt</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-junit</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-tools</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.brume</groupId>
      <artifactId>brume-examples</artifactId>
    </dependency>
    <dependency>
      <groupId>org.lwjgl</groupId>
      <artifactId>lwjgl-glfw</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Tests that are picked by name, with -Dtest, run once. -->
    <profile>
      <id>other-paths</id>
      <activation>
        <property>
          <name>!test</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <!-- The pixel tests again, on a GPU that has no more than Vulkan promises. -->
              <execution>
                <id>minimal-gpu</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>pixels</groups>
                  <reportNameSuffix>minimal-gpu</reportNameSuffix>
                  <systemPropertyVariables>
                    <brume.vulkan.minimal>true</brume.vulkan.minimal>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <!-- Fog, stages and lighting again, through the pipelines that draw while a variant compiles. -->
              <execution>
                <id>generic-pipelines</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>generic</groups>
                  <reportNameSuffix>generic-pipelines</reportNameSuffix>
                  <systemPropertyVariables>
                    <brume.tests.pipelines>GENERIC</brume.tests.pipelines>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
