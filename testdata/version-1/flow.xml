<?xml version="1.0" encoding="UTF-8"?>
<!-- Uses each part of the format: variables with and without a default, and a module left out. -->
<flow version="1">
  <variable name="testdata"/>
  <variable name="output">regular.sgy</variable>

  <module id="input">
    <parameter name="file">${testdata}/shots.sgy</parameter>
    <parameter name="sample-interval"></parameter>
  </module>
  <module id="agc" enabled="false"/>
  <module id="oct-stack">
    <parameter name="parameters">${testdata}/version-1/default-parameters.js</parameter>
  </module>
  <module id="oct-spread">
    <parameter name="parameters">${testdata}/version-1/default-parameters.js</parameter>
  </module>
  <module id="output">
    <parameter name="file">${output}</parameter>
  </module>
</flow>
