<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>oct</groupId>
    <artifactId>oct-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>javaseis-api</artifactId>
  <description>
    The signatures of the JavaSeis host that oct.host calls, with no code behind them. They are
    compiled against and never shipped. The RealHost tests hold them to the real classes.
  </description>
</project>
