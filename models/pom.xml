<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.flowcast</groupId>
    <artifactId>flowcast</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flowcast-models</artifactId>
  <description>A trained model at run time.</description>

  <dependencies>
    <dependency>
      <groupId>dev.flowcast</groupId>
      <artifactId>flowcast-queue-mining</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- The release flag hides the incubating Vector API's internals. -->
          <release combine.self="override"/>
          <compilerArgs combine.children="append">
            <arg>--add-modules=jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
