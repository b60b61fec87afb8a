<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sortsmith</groupId>
    <artifactId>sortsmith-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>sortsmith-examples</artifactId>
  <packaging>pom</packaging>
  <name>Sortsmith examples</name>
  <description>Builds and runs each project in this folder as a stranger would. Never published.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- The runtime's examples wait for the profiles below, so the plugin's run while the runtime is built. -->
    <examples.excluded>runtime-module/pom.xml,arrow/pom.xml,tablesaw/pom.xml,spark/pom.xml,java8-race/pom.xml</examples.excluded>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.sortsmith</groupId>
      <artifactId>sortsmith-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <projectsDirectory>${project.basedir}</projectsDirectory>
          <pomIncludes>*/pom.xml</pomIncludes>
          <pomExcludes>${examples.excluded}</pomExcludes>
          <cloneProjectsTo>${project.build.directory}/builds</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <goals>compile,exec:exec</goals>
          <postBuildHookScript>verify</postBuildHookScript>
          <parallelThreads>2</parallelThreads>
          <!-- These builds end before the optimizing compiler would pay. The examples run in JVMs of their own. -->
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <skipInstallation>${skipTests}</skipInstallation>
          <skipInvocation>${skipTests}</skipInvocation>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>thorough</id>
      <properties>
        <examples.excluded>spark/pom.xml</examples.excluded>
      </properties>
      <dependencies>
        <dependency>
          <groupId>io.sortsmith</groupId>
          <artifactId>sortsmith-runtime</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>spark</id>
      <properties>
        <examples.excluded>none</examples.excluded>
      </properties>
      <dependencies>
        <dependency>
          <groupId>io.sortsmith</groupId>
          <artifactId>sortsmith-runtime</artifactId>
          <version>${project.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
