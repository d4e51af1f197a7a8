<?xml version="1.0" encoding="UTF-8"?>
<!--
  Estimation with the settings of the paper's land example, for data in metres.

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
    <parameter name="velocity">2500:7500</parameter>
    <parameter name="max-slope">0.0008</parameter>

    <!-- Apertures grow with time. The paper gives their ends but no times, so 0 and 3000 ms are
         our choice. Its 350 to 450 m are read as half-offsets, like those of its synthetic. -->
    <parameter name="midpoint-aperture">0=100,3000=200</parameter>
    <parameter name="offset-aperture">0=700,3000=900</parameter>

    <!-- A narrower stack than search keeps the detail. -->
    <parameter name="stack-midpoint-aperture">0=50,3000=100</parameter>

    <parameter name="bin">25,50</parameter>
    <parameter name="offsets">0:3000:100</parameter>
    <parameter name="azimuths">0,90</parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
