<?xml version="1.0" encoding="UTF-8"?>
<!--
  One set of parameters for two vintages of a survey. Run 15-time-lapse-vintage.xml after it, once
  for each.
-->
<flow version="1">
  <variable name="base"/>
  <variable name="monitor"/>
  <variable name="parameters">parameters.js</variable>

  <module id="input">
    <!-- Each is a file, or a folder of them. -->
    <parameter name="file">${base}</parameter>
    <parameter name="more-files">${monitor}</parameter>
  </module>

  <module id="oct-estimation">
    <parameter name="vintages">2</parameter>

    <!-- Without these, the grid covers both. -->
    <parameter name="origin"></parameter>
    <parameter name="bin"></parameter>
    <parameter name="bins"></parameter>
    <parameter name="offsets"></parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
