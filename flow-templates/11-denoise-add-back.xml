<?xml version="1.0" encoding="UTF-8"?>
<!--
  The second flow of a denoising: predicts the traces, returns a part of what that removes, and
  writes all that it removes as a dataset to look through. It also serves after a flow for a grid.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>
  <variable name="output">denoised.js</variable>
  <variable name="difference">difference.js</variable>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-stack">
    <parameter name="parameters">${parameters}</parameter>
  </module>

  <module id="oct-spread">
    <parameter name="parameters">${parameters}</parameter>

    <!-- The data as they reach OCT Stack. -->
    <parameter name="recorded">${input}</parameter>

    <!-- In percent. A little keeps the weak events that no operator follows. -->
    <parameter name="add-back">20</parameter>
    <parameter name="difference">${difference}</parameter>
  </module>

  <module id="output">
    <parameter name="file">${output}</parameter>
  </module>
</flow>
