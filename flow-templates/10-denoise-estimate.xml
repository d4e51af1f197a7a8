<?xml version="1.0" encoding="UTF-8"?>
<!--
  The first flow of a denoising: finds the events at the input's own traces. Run
  11-denoise-add-back.xml after it.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>

  <module id="input">
    <!-- A file, or a folder of them. -->
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-estimation">
    <!-- MIN:MAX, in metres or feet per second, as the data are. -->
    <parameter name="velocity"></parameter>

    <!-- "applied" or "pending", if the headers hold statics. -->
    <parameter name="statics"></parameter>

    <parameter name="like-input">yes</parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
