<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.flowcast</groupId>
    <artifactId>flowcast</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>flowcast-examples</artifactId>
  <description>Flowcast used as a library.</description>

  <dependencies>
    <dependency>
      <groupId>dev.flowcast</groupId>
      <artifactId>flowcast-experiments</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
