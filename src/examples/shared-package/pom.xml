<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>shared-package</artifactId>
  <version>1</version>
  <description>Two executions that share a package, and must agree whatever was built before.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <firstOrder>ascending</firstOrder>
    <secondOrder>ascending</secondOrder>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.sortsmith</groupId>
        <artifactId>sortsmith-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
        <executions>
          <execution>
            <id>first</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <types>int,long</types>
              <order>${firstOrder}</order>
            </configuration>
          </execution>
          <execution>
            <id>second</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <types>int,double</types>
              <order>${secondOrder}</order>
            </configuration>
          </execution>
        </executions>
        <configuration>
          <packageName>com.acme.sort</packageName>
          <vectors>1</vectors>
          <bits>128</bits>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs>
            <arg>--add-modules</arg>
            <arg>jdk.incubator.vector</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>--add-modules=jdk.incubator.vector</argument>
            <argument>--class-path</argument>
            <classpath/>
            <argument>com.acme.Main</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
