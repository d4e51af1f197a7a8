<?xml version="1.0" encoding="UTF-8"?>
<!--
  Offset-vector tiles for a migration: one common-tile volume after another, with elevations,
  statics and mutes in the headers. Run 02-stack-and-spread.xml after it.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>

  <!-- The tiles' centres as FIRST:LAST:STEP. The step is usually twice the line interval. -->
  <variable name="inline-offsets"/>
  <variable name="crossline-offsets"/>

  <module id="input">
    <!-- A file, or a folder of them. -->
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-estimation">
    <!-- MIN:MAX, in metres or feet per second, as the data are. -->
    <parameter name="velocity"></parameter>

    <!-- "applied" or "pending", if the headers hold statics. -->
    <parameter name="statics"></parameter>

    <!-- Without these, the bins are the survey's own. -->
    <parameter name="origin"></parameter>
    <parameter name="bin"></parameter>
    <parameter name="bins"></parameter>

    <parameter name="inline-offsets">${inline-offsets}</parameter>
    <parameter name="crossline-offsets">${crossline-offsets}</parameter>
    <parameter name="sort">tile</parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
