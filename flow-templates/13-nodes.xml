<?xml version="1.0" encoding="UTF-8"?>
<!--
  Sea-floor nodes or cables, to the traces of a template that has the new stations. Elevations are
  negative under the sea. Run 02-stack-and-spread.xml after it.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="template"/>
  <variable name="parameters">parameters.js</variable>

  <module id="input">
    <!-- It must hold one component, or select must choose one, as component=11 does. -->
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-estimation">
    <parameter name="like">${template}</parameter>

    <!-- Without it, 1500 m/s. -->
    <parameter name="water-velocity"></parameter>
  </module>

  <module id="output">
    <parameter name="file">${parameters}</parameter>
  </module>
</flow>
