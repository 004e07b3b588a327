<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>${platform.os}-${platform.arch}</id>
  <formats>
    <format>${platform.archive}</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>contents.xml</componentDescriptor>
  </componentDescriptors>

  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/runtime</directory>
      <excludes>
        <exclude>bin/*</exclude>
        <exclude>lib/jspawnhelper</exclude>
        <exclude>lib/jexec</exclude>
      </excludes>
      <outputDirectory>runtime</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/runtime</directory>
      <includes>
        <include>bin/*</include>
        <include>lib/jspawnhelper</include>
        <include>lib/jexec</include>
      </includes>
      <outputDirectory>runtime</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>
