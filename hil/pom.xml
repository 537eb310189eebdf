<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.myoloop</groupId>
    <artifactId>myoloop</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>myoloop-hil</artifactId>
  <description>Rigs, serial links, drivers, emulated devices, trials and latency</description>

  <dependencies>
    <dependency>
      <groupId>org.myoloop</groupId>
      <artifactId>myoloop-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.myoloop</groupId>
      <artifactId>myoloop-estimators</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hdrhistogram</groupId>
      <artifactId>HdrHistogram</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
