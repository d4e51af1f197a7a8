<?xml version="1.0" encoding="UTF-8"?>
<!--
  Regularizes, applies NMO and stacks each bin, with no prestack dataset in between.

  Run it in place of 02-stack-and-spread.xml. The velocities are your own, or those that
  "oct velocities" exports from the parameters.
-->
<flow version="1">
  <variable name="input"/>
  <variable name="velocities"/>
  <variable name="parameters">parameters.js</variable>
  <variable name="output">stack.js</variable>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-stack">
    <parameter name="parameters">${parameters}</parameter>
  </module>

  <module id="oct-spread">
    <parameter name="parameters">${parameters}</parameter>
  </module>

  <module id="nmo">
    <parameter name="velocities">${velocities}</parameter>

    <!-- In percent: what would be stretched by more is muted. -->
    <parameter name="stretch">50</parameter>
  </module>

  <module id="cmp-stack"/>

  <module id="output">
    <parameter name="file">${output}</parameter>
  </module>
</flow>
