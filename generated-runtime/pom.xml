<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sortsmith</groupId>
    <artifactId>sortsmith-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>sortsmith-runtime</artifactId>
  <name>Sortsmith runtime</name>
  <description>A vectorized replacement for Arrays.sort, with key/value sort, argsort and selection.</description>

  <build>
    <plugins>
      <plugin>
        <groupId>io.sortsmith</groupId>
        <artifactId>sortsmith-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <packageName>io.sortsmith.kernels</packageName>
              <types>int, long, float, double, int:int, long:long</types>
              <bits>128, 256, 512</bits>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The typed back ends and the overloads of VectorSort, which are no feature of the plugin. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>back-ends</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.sortsmith.generator.internal.runtime.RuntimeSources</mainClass>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <arguments>
                <argument>${project.build.directory}/generated-sources/runtime</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/runtime</sourceRoot>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>io.sortsmith</groupId>
            <artifactId>sortsmith-generator</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Local variable tables of the kernels would add a quarter to the jar. -->
          <debuglevel>source,lines</debuglevel>
          <compilerArgs>
            <arg>--add-modules</arg>
            <arg>jdk.incubator.vector</arg>
            <!-- Linking an invokedynamic concatenation would cost a first sort several milliseconds. -->
            <arg>-XDstringConcat=inline</arg>
          </compilerArgs>
        </configuration>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector -XX:+UseParallelGC</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
