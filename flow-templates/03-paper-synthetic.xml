<?xml version="1.0" encoding="UTF-8"?>
<!--
  Estimation with the settings of the paper's synthetic example, for data in metres.

  Run 02-stack-and-spread.xml after it. docs/flows.md shows how to give the variables.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-estimation">
    <parameter name="preset">paper</parameter>
    <parameter name="evaluations">128</parameter>

    <!-- The paper has 200 m of half-offset, and offsets here are always full. -->
    <parameter name="midpoint-aperture">25</parameter>
    <parameter name="offset-aperture">400</parameter>
    <parameter name="spread-aperture">15</parameter>

    <!-- The paper has 151 x 151 bins. Without origin and bins, the grid covers the data. -->
    <parameter name="bin">20,20</parameter>
    <parameter name="offsets">0:2400:50</parameter>
    <parameter name="azimuths">0</parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
