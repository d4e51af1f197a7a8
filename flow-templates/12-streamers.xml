<?xml version="1.0" encoding="UTF-8"?>
<!--
  Towed streamers, with the near offsets that multiple prediction needs. The bins are the survey's
  own, or those of its cables and guns. Run 02-stack-and-spread.xml after it.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>

  <!-- FIRST:LAST:STEP. Start at 0 for SRME. -->
  <variable name="offsets"/>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-estimation">
    <!-- MIN:MAX. Start under the velocity of water, to keep the multiples. -->
    <parameter name="velocity"></parameter>

    <parameter name="offsets">${offsets}</parameter>

    <!-- "yes" keeps each bin's feathering and heading. -->
    <parameter name="recorded-azimuths"></parameter>

    <!-- Your own headers go by their types, unless you name them here. -->
    <parameter name="identifiers"></parameter>
    <parameter name="measurements"></parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
