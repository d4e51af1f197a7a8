<?xml version="1.0" encoding="UTF-8"?>
<!--
  One vintage on the common grid, with the parameters of 14-time-lapse-estimate.xml.
  "oct compare" then gives the repeatability of two such outputs.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>
  <variable name="output"/>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-stack">
    <parameter name="parameters">${parameters}</parameter>
  </module>

  <module id="oct-spread">
    <parameter name="parameters">${parameters}</parameter>

    <!-- So that the output has this vintage's own headers. -->
    <parameter name="recorded">${input}</parameter>
  </module>

  <module id="output">
    <parameter name="file">${output}</parameter>
  </module>
</flow>
