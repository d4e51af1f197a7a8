<?xml version="1.0" encoding="UTF-8"?>
<!--
  Makes regular gathers from the data and a parameter dataset, which carries the settings and the
  output grid. The data need not be those that were searched: estimate on a gained copy, and stack
  the true amplitudes here.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>
  <variable name="output">regular.js</variable>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-stack">
    <parameter name="parameters">${parameters}</parameter>
  </module>

  <!-- Disable it to get the stacked traces before spreading. -->
  <module id="oct-spread" enabled="true">
    <parameter name="parameters">${parameters}</parameter>
  </module>

  <!-- The suffix gives the format: .js, .sgy, .segy or .su. -->
  <module id="output">
    <parameter name="file">${output}</parameter>
  </module>
</flow>
