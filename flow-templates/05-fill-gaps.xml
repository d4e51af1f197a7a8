<?xml version="1.0" encoding="UTF-8"?>
<!--
  Keeps the recorded traces as they are, and fills only the gaps. The header OCT_REC is 1 for a
  recorded trace and 0 for a computed one.

  Run it in place of 02-stack-and-spread.xml. To fill in lost shots and receivers, give the
  estimation a template that has them, with "like".
-->
<flow version="1">
  <variable name="input"/>
  <variable name="parameters">parameters.js</variable>
  <variable name="output">filled.js</variable>

  <module id="input">
    <parameter name="file">${input}</parameter>
  </module>

  <module id="oct-stack">
    <parameter name="parameters">${parameters}</parameter>
  </module>

  <module id="oct-spread">
    <parameter name="parameters">${parameters}</parameter>
  </module>

  <module id="keep-recorded">
    <parameter name="file">${input}</parameter>

    <!-- MIDPOINT,OFFSET: how far a recorded trace may lie from the one whose place it takes.
         Empty, it is its own bin and tile or sector on a grid, and 1,1 on a template. -->
    <parameter name="keep-within"></parameter>
  </module>

  <module id="output">
    <parameter name="file">${output}</parameter>
  </module>
</flow>
