<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.inventory</groupId>
    <artifactId>inventory-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>inventory-planning</artifactId>
  <description>From history to forecast to policy to order, for a catalogue.</description>

  <dependencies>
    <dependency>
      <groupId>dev.inventory</groupId>
      <artifactId>inventory-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.inventory</groupId>
      <artifactId>inventory-distributions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.inventory</groupId>
      <artifactId>inventory-policies</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.inventory</groupId>
      <artifactId>inventory-echelon</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>
</project>
