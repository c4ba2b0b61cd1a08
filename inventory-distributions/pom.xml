<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.inventory</groupId>
    <artifactId>inventory-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>inventory-distributions</artifactId>
  <description>Demand families, and fitting them to observations.</description>

  <dependencies>
    <dependency>
      <groupId>dev.inventory</groupId>
      <artifactId>inventory-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.inventory</groupId>
      <artifactId>inventory-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
