<?xml version="1.0" encoding="UTF-8"?>
<!--
  The default method: finds the events and stores them as a parameter dataset. Copy it and fill in
  what you know: an empty value leaves the choice to the module, which prints what it chose.

  Run 02-stack-and-spread.xml after it. docs/flows.md shows how to give the variables.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-estimation">
    <!-- "paper" for the published method. -->
    <parameter name="preset"></parameter>

    <!-- MIN:MAX, in metres or feet per second, as the data are. -->
    <parameter name="velocity"></parameter>

    <!-- The output grid: a dataset to imitate trace by trace... -->
    <parameter name="like"></parameter>

    <!-- ...or bins as X,Y and DX,DY and NX,NY, with offsets as FIRST:LAST:STEP. -->
    <parameter name="origin"></parameter>
    <parameter name="bin"></parameter>
    <parameter name="bins"></parameter>
    <parameter name="offsets"></parameter>

    <!-- To test on a part of it, give line numbers as FIRST:LAST. -->
    <parameter name="inlines"></parameter>
    <parameter name="crosslines"></parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
