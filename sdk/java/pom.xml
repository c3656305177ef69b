<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.gatehouse</groupId>
    <artifactId>gatehouse</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>gatehouse-sdk</artifactId>
  <description>The Java client of Gatehouse.</description>

  <properties>
    <!-- The generated client calls deprecated methods of Jackson. -->
    <javac.lint>rawtypes,unchecked</javac.lint>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
    </dependency>
    <!-- The generated client builds the icon's upload with this. -->
    <dependency>
      <groupId>org.apache.httpcomponents</groupId>
      <artifactId>httpmime</artifactId>
      <version>4.5.14</version>
    </dependency>
    <dependency>
      <groupId>com.standardwebhooks</groupId>
      <artifactId>standardwebhooks</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.openapitools</groupId>
        <artifactId>openapi-generator-maven-plugin</artifactId>
        <version>7.27.0</version>
        <configuration>
          <generatorName>java</generatorName>
          <library>native</library>
          <invokerPackage>dev.gatehouse.sdk.client</invokerPackage>
          <generateApiTests>false</generateApiTests>
          <generateApiDocumentation>false</generateApiDocumentation>
          <generateModelTests>false</generateModelTests>
          <generateModelDocumentation>false</generateModelDocumentation>
          <quiet>true</quiet>
          <configOptions>
            <useJakartaEe>true</useJakartaEe>
            <openApiNullable>false</openApiNullable>
            <enumUnknownDefaultCase>true</enumUnknownDefaultCase>
            <useRuntimeException>true</useRuntimeException>
            <sortParamsByRequiredFlag>false</sortParamsByRequiredFlag>
            <supportUrlQuery>false</supportUrlQuery>
            <hideGenerationTimestamp>true</hideGenerationTimestamp>
            <!-- An absent list must not be sent or shown as an empty one. -->
            <containerDefaultToNull>true</containerDefaultToNull>
          </configOptions>
        </configuration>
        <executions>
          <execution>
            <id>api</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <inputSpec>${project.basedir}/../../gateway/src/main/resources/openapi.yaml</inputSpec>
              <configurationFile>${project.basedir}/generator/settings.yaml</configurationFile>
              <templateDirectory>${project.basedir}/generator</templateDirectory>
              <apiPackage>dev.gatehouse.sdk.api</apiPackage>
              <modelPackage>dev.gatehouse.sdk.model</modelPackage>
              <!-- The room API has _id beside id. -->
              <nameMappings>_id=underscoreId</nameMappings>
              <modelNameMappings>Error=ErrorBody,Case=ReportCase</modelNameMappings>
              <schemaMappings>ExternalId=String,PortalUserId=String</schemaMappings>
            </configuration>
          </execution>
          <execution>
            <id>events</id>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <inputSpec>${project.basedir}/generator/events.yaml</inputSpec>
              <output>${project.build.directory}/generated-sources/events</output>
              <modelPackage>dev.gatehouse.sdk.event</modelPackage>
              <modelNameSuffix>Data</modelNameSuffix>
              <generateApis>false</generateApis>
              <generateSupportingFiles>false</generateSupportingFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The installed POM must stand alone, without the parent and its Quarkus BOM. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.7.0</version>
        <configuration>
          <outputDirectory>${project.build.directory}</outputDirectory>
          <flattenedPomFilename>${project.build.finalName}.pom</flattenedPomFilename>
        </configuration>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
