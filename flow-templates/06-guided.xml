<?xml version="1.0" encoding="UTF-8"?>
<!--
  Estimation guided by your own stacking velocities, which is faster. It is no demultiple.
  They are a JavaSeis volume or a table of picks: see docs/velocities.md.

  Run 02-stack-and-spread.xml after it. docs/flows.md shows how to give the variables.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="velocities"/>
  <variable name="parameters">parameters.js</variable>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <!-- Enable it, here and in the next flow, if the input has had NMO applied. -->
  <module id="inverse-nmo" enabled="false">
    <parameter name="velocities">${velocities}</parameter>
  </module>

  <module id="oct-estimation">
    <parameter name="guide">${velocities}</parameter>

    <!-- In percent. Leave room for dip, which makes a stacking velocity faster than V0. -->
    <parameter name="guide-tolerance">15</parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
