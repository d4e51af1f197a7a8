<?xml version="1.0" encoding="UTF-8"?>
<!--
  Shot gathers that are denser than the recorded ones. Run 05-fill-gaps.xml after it to keep the
  recorded traces, or 02-stack-and-spread.xml to compute them all.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>

  <!-- KIND=N, where KIND is sources, receivers, source-lines or receiver-lines. -->
  <variable name="infill">sources=2</variable>

  <module id="input">
    <!-- A file, or a folder of them. -->
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-estimation">
    <!-- MIN:MAX, in metres or feet per second, as the data are. -->
    <parameter name="velocity"></parameter>

    <!-- "applied" or "pending", if the headers hold statics. -->
    <parameter name="statics"></parameter>

    <!-- "all" keeps first breaks and ground roll too. -->
    <parameter name="energy"></parameter>

    <parameter name="infill">${infill}</parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
