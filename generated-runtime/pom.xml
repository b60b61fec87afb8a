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

  <properties>
    <!-- Vector code allocates at every step until it is compiled, and for good at a width that the processor lacks. -->
    <heap.flags>-XX:+UseParallelGC -Xmn400m</heap.flags>
    <vector.flags>${heap.flags} --add-modules jdk.incubator.vector -Dsortsmith.mode=vector</vector.flags>
  </properties>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}/..</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>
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
          <!-- The engine for all of the runtime's types, with the thread. Its gates are the runtime's own. -->
          <execution>
            <id>engine</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <packageName>io.sortsmith.kernels</packageName>
              <types>
                byte, short, char, int, long, float, double,
                int:int, int:long, int:float, int:double, long:int, long:long, long:float, long:double,
                float:int, float:long, float:float, float:double, double:int, double:long, double:float, double:double
              </types>
              <vectors>none</vectors>
              <visibility>package-private</visibility>
              <warmUpThread>true</warmUpThread>
            </configuration>
          </execution>
          <!-- What only the plugin's users get is tested beside the runtime's own kernels. -->
          <execution>
            <id>other-types</id>
            <goals>
              <goal>generate-test</goal>
            </goals>
            <configuration>
              <packageName>io.sortsmith.others</packageName>
              <types>short, char, byte, int:double, float:int, float:long, double:float, double:double</types>
              <vectors>1, 3, 8</vectors>
              <bits>128, 512</bits>
              <fallback>none</fallback>
            </configuration>
          </execution>
          <execution>
            <id>with-fallback</id>
            <goals>
              <goal>generate-test</goal>
            </goals>
            <configuration>
              <packageName>io.sortsmith.guarded.descending</packageName>
              <types>char, byte, int, float, double:int</types>
              <vectors>2</vectors>
              <bits>128, 256</bits>
              <order>descending</order>
              <warmUpThread>true</warmUpThread>
            </configuration>
          </execution>
          <execution>
            <id>networks</id>
            <goals>
              <goal>generate-test</goal>
            </goals>
            <configuration>
              <packageName>io.sortsmith.networks</packageName>
              <types>short, float</types>
              <vectors>none</vectors>
              <bits>256</bits>
              <networks>median:9, merge:4+4</networks>
            </configuration>
          </execution>
          <execution>
            <id>paper-descending</id>
            <goals>
              <goal>generate-test</goal>
            </goals>
            <configuration>
              <packageName>io.sortsmith.others.descending</packageName>
              <types>byte, int, double, float:float, long:int</types>
              <vectors>1, 2, 7</vectors>
              <bits>256</bits>
              <fallback>none</fallback>
              <layout>paper</layout>
              <order>descending</order>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The overloads of the public classes and the loops for buffers, which are no feature of the plugin. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>overloads</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>io.sortsmith.sources.RuntimeSources</mainClass>
              <includePluginDependencies>true</includePluginDependencies>
              <includeProjectDependencies>false</includeProjectDependencies>
              <arguments>
                <argument>${project.build.directory}/generated-sources/runtime</argument>
                <argument>${project.build.sourceDirectory}</argument>
                <argument>${project.build.directory}/generated-sources/sortsmith</argument>
              </arguments>
              <sourceRoot>${project.build.directory}/generated-sources/runtime</sourceRoot>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>io.sortsmith</groupId>
            <artifactId>sortsmith-runtime-sources</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <!-- Local variable tables of the kernels would only swell the jar. -->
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
            <id>default-compile</id>
            <configuration>
              <!-- If the module required the incubator, even statically, javac would warn in each module that uses it. -->
              <compilerArgs combine.children="append">
                <arg>--add-reads=io.sortsmith=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <useModulePath>false</useModulePath>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <additionalOptions>
            <option>--add-modules=jdk.incubator.vector</option>
            <option>--add-reads=io.sortsmith=jdk.incubator.vector</option>
          </additionalOptions>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector ${heap.flags}</argLine>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>each-backend, generated, kernels, jit</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>scalar</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>each-backend, generated</groups>
              <reportNameSuffix>scalar</reportNameSuffix>
              <argLine>${heap.flags} -Dsortsmith.mode=scalar</argLine>
            </configuration>
          </execution>
          <execution>
            <id>v128</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>each-backend</groups>
              <reportNameSuffix>v128</reportNameSuffix>
              <argLine>${vector.flags} -Dsortsmith.bits=128 -Dsortsmith.split=many-way</argLine>
            </configuration>
          </execution>
          <execution>
            <id>v256</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>each-backend</groups>
              <reportNameSuffix>v256</reportNameSuffix>
              <argLine>${vector.flags} -Dsortsmith.bits=256</argLine>
            </configuration>
          </execution>
          <execution>
            <id>v512</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>each-backend</groups>
              <reportNameSuffix>v512</reportNameSuffix>
              <argLine>${vector.flags} -Dsortsmith.bits=512</argLine>
            </configuration>
          </execution>
          <!-- In a JVM of their own, because the first sort sets the width of the partition for all in its package. -->
          <execution>
            <id>kernels</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>generated, kernels</groups>
              <reportNameSuffix>kernels</reportNameSuffix>
              <argLine>${vector.flags}</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- What the JIT does with the code, and the paper's algorithm, which only a system property selects. -->
    <profile>
      <id>thorough</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>jit</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>jit</groups>
                  <reportNameSuffix>jit</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>two-way</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>each-backend</groups>
                  <reportNameSuffix>two-way</reportNameSuffix>
                  <argLine>${vector.flags} -Dsortsmith.bits=256 -Dsortsmith.split=two-way</argLine>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
