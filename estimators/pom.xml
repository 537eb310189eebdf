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

  <artifactId>myoloop-estimators</artifactId>
  <description>The estimator interface, front ends, models and accuracy metrics</description>

  <dependencies>
    <dependency>
      <groupId>org.myoloop</groupId>
      <artifactId>myoloop-signals</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>tw.edu.ntu.csie</groupId>
      <artifactId>libsvm</artifactId>
    </dependency>
  </dependencies>
</project>
