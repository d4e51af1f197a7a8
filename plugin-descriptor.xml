<?xml version="1.0" encoding="UTF-8"?>
<!--
  Every module and every parameter, declared once. Flow files, command-line options and their help
  all come from here. A group is a set of parameters that modules take with <use group="..."/>.
  Parameters are shown under the label of their group or module, or under the module's section.
  A module may say which kinds of data it takes, and which it gives, so that a flow's order can be
  checked. Without that it takes any kind, and gives what it got.

  A parameter's text is its help. Its attributes:
    type             dataset-read, datasets-read, dataset-written, text, flag, choice, integer,
                     number, range, ranges, steps, integers, numbers or aperture
    form             how a value is spelt, for help and messages
    count            how many numbers a list must have
    min, above, max  the limits of each number; "above" excludes the limit itself
    choices          the values allowed
    default          left out where the value depends on the preset or on the data
  The unit "length" is that of the survey, metres or feet.
-->
<plugin version="1" id="oct" label="OCT regularizer">

  <group id="preset" label="Method">
    <parameter id="preset" label="Preset" type="choice" choices="default paper">
      The self-tuning default method, or the published one with the paper's settings. Any other
      parameter overrides a preset.
    </parameter>
  </group>

  <group id="spreading" label="Method">
    <parameter id="spread-aperture" label="Spread aperture" type="aperture" form="R" unit="length" above="0">
      The midpoint radius within which a node reaches the output traces. The default method has
      0.95 of the midpoint aperture, and spaces its nodes to suit. The paper preset has 0.6 of the
      stack's, so 15 m with 25 m, and takes TIME=VALUE pairs too. It is stored with the parameters.
    </parameter>
    <parameter id="least-db" label="Least quality" type="number" form="DB" unit="dB" min="-99" max="60">
      An output trace of the default method is dead if its expected signal over error, OCT_DB, is
      less. Without it, from 0 for noisy data to 15 for clean data. -99 keeps every guess. It is
      stored with the parameters.
    </parameter>
    <parameter id="station-terms" label="Station terms" type="choice" choices="keep remove">
      Whether the delays and gains that the default method fits to the sources and receivers go back
      into the output. Without it, keep. Remove them for AVO. It is stored with the parameters.
    </parameter>
  </group>

  <group id="stored" label="Method">
    <parameter id="parameters" label="Parameter dataset" type="dataset-read" form="PARAMETERS.js" required="true">
      The dataset that OCT Parameter Estimation wrote. It carries the settings and the output grid.
    </parameter>
  </group>

  <group id="grid" label="Output grid">
    <parameter id="like" label="Template" type="dataset-read" form="TEMPLATE">
      Make one output trace for each trace of this dataset, with its order, position and headers.
      It takes the place of the other grid parameters.
    </parameter>
    <parameter id="sps" label="SPS files" type="datasets-read" form="FILE,FILE[,FILE]">
      Make the shot gathers that these source, receiver and relation files describe. Without
      relations, every shot has every receiver. They take the place of the other grid parameters.
    </parameter>
    <parameter id="origin" label="Origin" type="numbers" count="2" form="X,Y" unit="length">
      The centre of the first bin. Whatever is left out of the grid comes from the dataset's own
      bin grid, or else from its coverage.
    </parameter>
    <parameter id="bin" label="Bin size" type="numbers" count="2" form="DX,DY" unit="length" above="0">
      The size of a bin, along an inline and across it.
    </parameter>
    <parameter id="bins" label="Bin count" type="integers" count="2" form="NX,NY" min="1" max="1000000">
      The number of bins along an inline, and the number of inlines.
    </parameter>
    <parameter id="inline-azimuth" label="Inline azimuth" type="number" form="A" unit="degrees" min="-360" max="360">
      The direction along an inline, clockwise from +y. Inlines advance to its left, so with 90,
      the usual value, NX runs along +x and NY along +y.
    </parameter>
    <parameter id="offsets" label="Offsets" type="steps" form="FIRST:LAST:STEP" unit="length">
      The output offsets, as full source-receiver distances.
    </parameter>
    <parameter id="azimuths" label="Azimuths" type="numbers" form="A,B" unit="degrees" min="-360" max="360">
      One or more output directions from source to receiver, clockwise from +y.
    </parameter>
    <parameter id="inline-offsets" label="Inline offsets" type="steps" form="FIRST:LAST:STEP" unit="length">
      Make offset-vector tiles in place of offsets and azimuths. These are the tiles' centres, as
      signed full offsets along the inline.
    </parameter>
    <parameter id="crossline-offsets" label="Crossline offsets" type="steps" form="FIRST:LAST:STEP" unit="length">
      The centres of the offset-vector tiles across the inline, positive towards the next inline.
    </parameter>
    <parameter id="line" label="Crooked line" type="numbers" form="X,Y,X,Y" unit="length">
      Lay the bins of a 2D line along these points, with the offsets along it. Without it, a crooked
      line is recognised and fitted to the midpoints.
    </parameter>
    <parameter id="first-lines" label="First line numbers" type="integers" count="2" form="INLINE,CROSSLINE" min="-100000000" max="100000000">
      The line numbers of the first bin. Without it, they are the survey's own, or else 1,1.
    </parameter>
    <parameter id="sort" label="Sort" type="choice" choices="bin tile">
      The order of a grid. Without it, bin, which gives CMP gathers. Tile gives one common-offset or
      common-tile volume after another.
    </parameter>
    <parameter id="inlines" label="Inlines" type="ranges" form="FIRST:LAST,N,...">
      Make only these inlines of the grid or the template, as a test. Each of the list is a number,
      FIRST:LAST or FIRST:LAST:STEP.
    </parameter>
    <parameter id="crosslines" label="Crosslines" type="ranges" form="FIRST:LAST,N,...">
      Make only these crosslines of the grid or the template, as a test.
    </parameter>
    <parameter id="like-length-unit" label="Template's length unit" type="choice" choices="metres feet">
      The unit of the template's coordinates, in place of the one that it states.
    </parameter>
    <parameter id="like-coordinate-scalar" label="Template's coordinate scalar" type="integer" form="N" min="-32768" max="32767">
      The SEG-Y coordinate scalar of the template, in place of each trace's own.
    </parameter>
    <parameter id="like-coordinate-bytes" label="Template's coordinate bytes" type="integers" count="4" form="SX,SY,GX,GY" min="1" max="237">
      The first trace-header byte of each coordinate, where a template does not use 73,77,81,85.
    </parameter>
  </group>

  <group id="acquired" label="Output grid">
    <parameter id="infill" label="Infill" type="text" form="KIND=N,...">
      Make shot gathers that are N times as dense as the recorded ones. KIND is sources, receivers,
      source-lines or receiver-lines. It takes the place of the other grid parameters.
    </parameter>
        <parameter id="recorded-azimuths" label="Recorded azimuths" type="choice" choices="yes no">
      Give each trace of a grid the azimuth of the nearest recording, in place of one azimuth for
      all. It keeps the feathering and the heading of streamers.
    </parameter>
    <parameter id="like-input" label="The input's own traces" type="choice" choices="yes no">
      Make one output trace for each trace of the input, with its headers, so as to denoise it.
    </parameter>
  </group>

    <group id="carried" label="Headers">
    <parameter id="identifiers" label="Identifiers" type="text" form="NAME,...">
      Headers of the input that an output trace takes from the nearest recording. Its integer words
      are carried so anyway, apart from those that name a record or a station.
    </parameter>
    <parameter id="measurements" label="Measurements" type="text" form="NAME,...">
      Headers of the input that are interpolated to the output traces, as its floating-point words
      are anyway.
    </parameter>
    <parameter id="drop-headers" label="Dropped headers" type="text" form="NAME,...">
      Headers of the input that are not to be carried. The word all drops every one that is not
      named as an identifier or a measurement.
    </parameter>
  </group>

  <group id="residual" label="Difference">
    <parameter id="recorded" label="Recorded dataset" type="dataset-read" form="IN">
      The data as they were stacked, for the difference and the add-back. They also give the carried
      headers, if the parameters were estimated on other data.
    </parameter>
    <parameter id="add-back" label="Add back" type="number" form="PERCENT" unit="%" min="0" max="100">
      Return this much of the difference between the recorded traces and their prediction. A new
      trace gets that of the nearest recordings.
    </parameter>
    <parameter id="difference" label="Difference" type="dataset-written" form="FILE">
      Also write that difference, at every input trace in reach and with its headers.
    </parameter>
  </group>

  <group id="engine" label="Engine">
    <parameter id="engine" label="Engine" type="choice" choices="auto opencl java" default="auto">
      Where the work is done. Auto takes a discrete GPU, else the fastest OpenCL device, else Java.
    </parameter>
    <parameter id="device" label="Device" type="text" form="N|NAME">
      The OpenCL device to use: its number in the list that oct devices prints, or a part of its name.
    </parameter>
    <parameter id="threads" label="Threads" type="integer" form="N" min="1" max="4096">
      The processor threads to use. Without it, all are used.
    </parameter>
  </group>

  <group id="several" label="Input">
    <parameter id="more-files" label="More datasets" type="datasets-read" form="IN,IN,...">
      Further files or folders, which are read after the first. Each is one survey.
    </parameter>
  </group>

  <group id="replacing" label="Output">
    <parameter id="overwrite" label="Overwrite" type="flag" default="false">
      Replace an output that exists. An input is never replaced.
    </parameter>
  </group>

  <group id="smoothing" label="Smoothing">
    <parameter id="smoothing-radius" label="Smoothing radius" type="number" form="R" unit="length" min="0.1" max="1000000">
      The midpoint radius of the smoothing. Without it, it follows the apertures.
    </parameter>
    <parameter id="smoothing-time" label="Smoothing time" type="number" form="MS" unit="ms" above="0" max="100000">
      The length of the smoothing in time. Without it, twelve samples, or a period or two if that is
      longer.
    </parameter>
  </group>

  <group id="moveout" label="Velocities">
    <parameter id="velocities" label="Velocities" type="dataset-read" form="VELOCITIES" required="true">
      Stacking velocities: a volume, or picks as a table, cards or another program's export.
    </parameter>
    <parameter id="numbered-as" label="Numbered as" type="dataset-read" form="DATASET">
      The data whose CDP or line numbers the velocities use, if those are not the input's: after
      regularizing, the recorded data.
    </parameter>
    <use group="several"/>
    <parameter id="coordinate-scalar" label="Its coordinate scalar" type="integer" form="N" min="-32768" max="32767">
      The SEG-Y coordinate scalar of the numbered-as dataset, in place of each trace's own.
    </parameter>
    <parameter id="coordinate-bytes" label="Its coordinate bytes" type="integers" count="4" form="SX,SY,GX,GY" min="1" max="237">
      The first trace-header byte of each coordinate, where that dataset does not use 73,77,81,85.
    </parameter>
    <parameter id="coordinate-format" label="Its coordinate format" type="choice" choices="integer ieee ibm">
      How that dataset stores its coordinates, where its words do not show it.
    </parameter>
  </group>

  <group id="reading" label="Input">
    <use group="several"/>
    <parameter id="select" label="Select" type="text" form="WORD=FIRST:LAST,...">
      Use only the traces whose headers lie in these ranges. A word is record, channel, offset,
      azimuth, inline, crossline, cdp, survey, component, order, or the name of any header. A
      trace's order is its place among those with the same source and receiver.
    </parameter>
    <parameter id="polygon" label="Polygon" type="dataset-read" form="FILE">
      Use only the traces whose midpoints lie inside. The file has an x and a y on each line.
    </parameter>
    <parameter id="resample" label="Resample" type="number" form="MS" unit="ms" above="0" max="1000">
      Resample the traces to this interval, without aliasing. Without it, inputs that differ take
      the finest of their intervals.
    </parameter>
    <parameter id="match" label="Match surveys" type="numbers" form="SURVEY,FACTOR,MS,...">
      Multiply each of these surveys by a factor, and move it later by so many ms. A job's summary
      offers the numbers where its surveys differ.
    </parameter>
    <parameter id="sample-interval" label="Sample interval" type="number" form="MS" unit="ms" above="0" max="1000">
      The sample interval, for a file that gives none or a wrong one. Nothing is resampled.
    </parameter>
    <parameter id="length-unit" label="Length unit" type="choice" choices="metres feet">
      The unit of the coordinates, in place of the file's.
    </parameter>
    <parameter id="coordinate-scalar" label="Coordinate scalar" type="integer" form="N" min="-32768" max="32767">
      The SEG-Y coordinate scalar, in place of each trace's own. A negative one divides.
    </parameter>
    <parameter id="coordinate-bytes" label="Coordinate bytes" type="integers" count="4" form="SX,SY,GX,GY" min="1" max="237">
      The first trace-header byte of each source and receiver coordinate, where a SEG-Y file does
      not use 73,77,81,85.
    </parameter>
    <parameter id="coordinate-format" label="Coordinate format" type="choice" choices="integer ieee ibm">
      How a SEG-Y or SU file stores its coordinates, where its words do not show it.
    </parameter>
    <parameter id="time-scalar" label="Time scalar" type="integer" form="N" min="-10000" max="10000">
      The SEG-Y scalar of the delay, statics and mutes, in place of each trace's own. A negative one
      divides. Revision 0 and SU have none.
    </parameter>
    <parameter id="input-format" label="Sample format" type="choice" choices="ibm ieee">
      The floating-point format of a SEG-Y file that is labelled wrongly.
    </parameter>
    <parameter id="keep-complete-traces" label="Keep complete traces" type="flag" default="false">
      Use the complete traces of a file that was cut short.
    </parameter>
  </group>

  <module id="input" label="Input" class="oct.modules.Input" source="true">
    <help>Reads a JavaSeis, SEG-Y or SU dataset, or several. It recognises them by content.</help>
    <parameter id="file" label="Dataset" type="dataset-read" form="IN" required="true">
      The dataset to read, or a folder of them. - is standard input, as SU.
    </parameter>
    <use group="reading"/>
  </module>

  <module id="oct-estimation" label="OCT Parameter Estimation" class="oct.modules.ParameterEstimation" takes="gathers" gives="parameters" section="Method">
    <help>Finds the velocity and slopes of the events, and passes them on as a parameter dataset.</help>
    <use group="preset"/>
    <parameter id="velocity" label="Velocities" type="range" form="MIN:MAX" unit="length/s" above="0" max="100000">
      The velocities to search. The default method finds them in the data. The paper preset has
      1400:7500 m/s, converted to the data's unit.
    </parameter>
    <parameter id="guide" label="Guide velocities" type="dataset-read" form="VELOCITIES">
      Stacking velocities, as a table of picks or a JavaSeis volume. The search stays near them,
      which is faster. It does not remove multiples: at near offsets they fit those velocities too.
    </parameter>
    <parameter id="guide-tolerance" label="Guide tolerance" type="number" form="PERCENT" unit="%" min="1" max="90">
      How far the search may stray from the guide. Without it, 15. Leave room for dip, which makes a
      stacking velocity faster than V0.
    </parameter>
    <parameter id="max-slope" label="Steepest slope" type="number" form="S" unit="s/length" min="0" max="1">
      The steepest two-way midpoint slope to search. The default method tunes it. The paper preset
      has 2 divided by the slowest velocity.
    </parameter>
    <parameter id="window" label="Window" type="number" form="MS" unit="ms" above="0" max="2000">
      The length of the semblance window. Without it, it follows the data's band.
    </parameter>
    <parameter id="midpoint-aperture" label="Midpoint aperture" type="aperture" form="R" unit="length" above="0">
      The midpoint radius of the search: a number, or TIME=VALUE pairs with the times in ms, such
      as 0=100,2000=200. The default method tunes it. The paper preset has 25 m.
    </parameter>
    <parameter id="offset-aperture" label="Offset aperture" type="aperture" form="R" unit="length" above="0">
      The radius of the search in full offset: a number, or TIME=VALUE pairs. The default method
      tunes it. The paper preset has 400 m.
    </parameter>
    <parameter id="stack-midpoint-aperture" label="Stack midpoint aperture" type="aperture" form="R" unit="length" above="0">
      The midpoint radius of the stack, if it is not that of the search.
    </parameter>
    <parameter id="stack-offset-aperture" label="Stack offset aperture" type="aperture" form="R" unit="length" above="0">
      The radius of the stack in full offset, if it is not that of the search.
    </parameter>
    <use group="spreading"/>
    <parameter id="search" label="Search" type="choice" choices="ens de">
      How the paper preset searches: by Evolution by Neighborhood Similarity, as published, or by
      plain differential evolution.
    </parameter>
    <parameter id="evaluations" label="Evaluations" type="integer" form="N" min="16" max="100000">
      The semblances computed for each sample. The paper preset has 128.
    </parameter>
    <parameter id="reciprocity" label="Reciprocity" type="choice" choices="yes no">
      Whether a trace also serves with its source and receiver swapped. The default method tunes
      it. The paper preset has yes.
    </parameter>
    <parameter id="spread-offset-aperture" label="Spread offset aperture" type="number" form="R" unit="length" above="0">
      How far in full offset a node of the default method reaches the output traces. Without it,
      0.95 of the offset aperture.
    </parameter>
    <parameter id="band" label="Band" type="number" form="HZ" unit="Hz" min="1">
      The highest frequency that the default method keeps whole. Without it, it comes from the
      data's spectrum.
    </parameter>
    <parameter id="events" label="Events" type="integer" form="N" min="1" max="16">
      The most events that may cross at one place and time, in the default method. Without it, it
      is tuned.
    </parameter>
    <parameter id="operator" label="Operator" type="choice" choices="3 5 8">
      The parameters of an event in the default method: 3 for the slopes and V0, 5 with a velocity
      that depends on azimuth, or 8 with a midpoint curvature too. Without it, it is tuned.
    </parameter>
    <parameter id="gate" label="Gate" type="number" form="G" min="0.1" max="1000">
      How many times the power of stacked noise an event must have, in the default method. Without
      it, it is tuned.
    </parameter>
        <parameter id="water-velocity" label="Water velocity" type="number" form="V" unit="length/s" min="0" max="100000">
      The velocity between sources and receivers that lie at different depths, which the default
      method then follows. Without it, 1500 m/s where the headers show guns above nodes. 0 takes
      no account of depths.
    </parameter>
    <parameter id="spreading" label="Geometrical spreading" type="number" form="P" min="0" max="2">
      The power of time by which the default method expects an event to fade with offset: 1 for raw
      marine data, and 0 after a gain. Without it, it is measured if near offsets are to be made.
    </parameter>
    <parameter id="centred" label="Centred windows" type="choice" choices="yes no">
      Whether the default method moves each window onto the peak of its event, which carries shallow
      events truly to offsets that were not recorded. Without it, it is tuned if near offsets are to
      be made.
    </parameter>
        <parameter id="vintages" label="Vintages" type="integer" form="N" min="1" max="8">
      Take the N inputs for repeats of one survey, each of which is to be stacked on its own with
      these parameters. The default method then tunes for one at a time, and seeks what any one has.
    </parameter>
    <parameter id="surface-consistent" label="Surface-consistent" type="choice" choices="yes no">
      Whether the default method fits a delay and a gain to each source and receiver, and gives
      noisy traces less weight, node by node. Without it, it is tuned.
    </parameter>
    <parameter id="surface" label="Surface" type="choice" choices="yes no">
      Whether the default method fits one field of delay and gain to the whole survey, takes it out
      of the input and puts it back into the output. Without it, the blind test decides, unless
      surface-consistent is no.
    </parameter>
    <parameter id="energy" label="Energy" type="choice" choices="reflections all">
      What the default method keeps. Without it, reflections: only what lies within the velocity
      range. All also keeps first breaks, guided waves and ground roll.
    </parameter>
    <parameter id="waves" label="Plane waves" type="choice" choices="yes no">
      Whether the default method blends plane waves with its events, for dense and crossing energy.
      No gives the OCT events alone. Without it, the blind test decides, unless there is a guide.
    </parameter>
    <parameter id="wave-patch" label="Patch of the waves" type="numbers" count="3" form="R,R,MS" above="0">
      The radii in midpoint and in full offset, and the time in ms, over which the plane waves are
      fitted. Without it, they are tuned.
    </parameter>
    <parameter id="wave-slopes" label="Slopes of the waves" type="numbers" count="2" form="S,S" unit="s/length" min="0" max="1">
      The steepest plane waves in midpoint and in full offset. The second is beside the events'
      moveout, unless it is steeper than the slowest velocity. Without it, they are tuned.
    </parameter>
    <parameter id="blend" label="Blend" type="numbers" count="22" form="W,W,..." min="-100" max="100">
      Eleven weights of the events and then eleven of the plane waves: at nine frequencies from zero
      to the band, and the trends with time and with distance from the data. Without it, the blind
      test sets them.
    </parameter>
    <parameter id="statics" label="Statics" type="choice" choices="applied pending">
      Whether the source and receiver statics in the headers are in the samples already. Pending
      ones are applied for the fit, and the output is at the surface again, with its own.
    </parameter>
    <use group="grid"/>
    <use group="acquired"/>
    <use group="carried"/>
    <use group="engine"/>
  </module>

  <module id="oct-stack" label="OCT Stack" class="oct.modules.Stack" takes="gathers" gives="node stacks" section="Method">
    <help>Sums the input along each event of a parameter dataset.</help>
    <use group="stored"/>
    <use group="preset"/>
    <parameter id="midpoint-aperture" label="Midpoint aperture" type="aperture" form="R" unit="length" above="0">
      The midpoint radius of the stack, in place of the stored one: a number, or TIME=VALUE pairs
      with the times in ms.
    </parameter>
    <parameter id="offset-aperture" label="Offset aperture" type="aperture" form="R" unit="length" above="0">
      The radius of the stack in full offset, in place of the stored one.
    </parameter>
    <use group="engine"/>
  </module>

  <module id="oct-spread" label="OCT Spread" class="oct.modules.Spread" takes="node stacks" gives="gathers">
    <help>Carries each stack along its operator to the output traces in reach.</help>
    <use group="stored"/>
    <use group="preset"/>
    <use group="spreading"/>
    <use group="grid"/>
    <use group="residual"/>
    <use group="replacing"/>
    <use group="reading"/>
    <use group="engine"/>
  </module>

  <module id="time-range" label="Time Range" class="oct.modules.TimeRange" takes="gathers, NMO-corrected gathers, a CMP stack" section="Input">
    <help>Cuts every trace to a range of times, so that a test runs sooner.</help>
    <parameter id="times" label="Times" type="range" form="FIRST:LAST" unit="ms" required="true">
      Work on these times alone, as a test. Leave a margin for the moveout at either end.
    </parameter>
  </module>

  <module id="keep-recorded" label="Keep Recorded" class="oct.modules.KeepRecorded" takes="gathers, NMO-corrected gathers" section="Output">
    <help>Puts the recorded traces back among regularized ones, so that only the gaps are filled.</help>
    <parameter id="file" label="Recorded dataset" type="dataset-read" form="IN" required="true">
      The dataset that was regularized.
    </parameter>
    <parameter id="keep-within" label="Keep within" type="numbers" count="2" form="MIDPOINT,OFFSET" unit="length" above="0">
      How far a recorded trace may lie from the output trace whose place it takes. Without it, it
      belongs to the bin and the tile or sector that hold it, and on a template these are 1,1.
    </parameter>
    <use group="reading"/>
  </module>

  <module id="oct-velocities" label="OCT Velocities" class="oct.modules.velocity.VelocityExport" source="true">
    <help>Makes a smooth velocity volume from a parameter dataset, with a trace for each output bin.</help>
    <use group="stored"/>
    <parameter id="kind" label="Kind" type="choice" choices="stacking dip-free" default="stacking">
      Stacking velocities include the effect of dip along the output's azimuth, and flatten its
      gathers. Dip-free is the operator's own V0, for DMO and time migration.
    </parameter>
    <use group="smoothing"/>
  </module>

  <module id="oct-attributes" label="OCT Attributes" class="oct.modules.velocity.AttributeExport" source="true">
    <help>Makes a volume of the events' dip, coherence or anisotropy, with a trace for each output bin.</help>
    <use group="stored"/>
    <parameter id="kind" label="Kind" type="choice" choices="velocity dip dip-azimuth coherence anisotropy fast-azimuth" required="true">
      Dips and azimuths are in degrees, coherence is semblance, and anisotropy is the fast
      velocity's lead over the slow one, in percent. Velocity is the stacking velocity.
    </parameter>
    <use group="smoothing"/>
  </module>

  <module id="station-table" label="Station Table Output" class="oct.modules.StationTable">
    <help>Writes the delay and the gain that were fitted to each source and receiver.</help>
    <use group="stored"/>
    <parameter id="file" label="Table" type="dataset-written" form="FILE.csv" required="true">
      The table to write, with a row for each station.
    </parameter>
    <use group="replacing"/>
  </module>

  <module id="velocity-table" label="Velocity Table Output" class="oct.modules.velocity.TableOutput">
    <help>Writes a velocity volume as a text table of picks.</help>
    <parameter id="file" label="Table" type="dataset-written" form="OUT" required="true">
      The table to write: .txt, .csv, .handvel or .vfunc for cards, or .par for Seismic Unix's sunmo.
    </parameter>
    <use group="replacing"/>
    <parameter id="every" label="Bin step" type="integer" form="N" min="1" max="1000000">
      A table gets every Nth bin of every Nth inline, and the last of each. Without it, all the
      bins, or about 10,000 of them.
    </parameter>
  </module>

  <module id="nmo" label="NMO" class="oct.modules.companions.Nmo" takes="gathers" gives="NMO-corrected gathers">
    <help>Flattens reflections by hyperbolic moveout.</help>
    <use group="moveout"/>
    <parameter id="stretch" label="Stretch mute" type="number" form="PERCENT" unit="%" min="0" max="10000" default="50">
      Mute the top of a trace where a wavelet would be lengthened by more than this. 0 mutes nothing.
    </parameter>
  </module>

  <module id="inverse-nmo" label="Inverse NMO" class="oct.modules.companions.InverseNmo" takes="NMO-corrected gathers" gives="gathers">
    <help>Gives traces with NMO applied their recorded times back.</help>
    <use group="moveout"/>
  </module>

  <module id="mute" label="Mute" class="oct.modules.companions.Mute" takes="gathers, NMO-corrected gathers, a CMP stack">
    <help>Zeroes each trace above a time that depends on its offset.</help>
    <parameter id="mute-offsets" label="Offsets" type="numbers" form="X,X" unit="length" min="0" required="true">
      Rising full offsets. The mute is linear between them, and constant beyond them.
    </parameter>
    <parameter id="mute-times" label="Times" type="numbers" form="MS,MS" unit="ms" required="true">
      The end of the mute at each of those offsets.
    </parameter>
    <parameter id="taper" label="Taper" type="number" form="MS" unit="ms" min="0" max="10000" default="20">
      The length of the ramp after the mute.
    </parameter>
  </module>

  <module id="statics" label="Statics" class="oct.modules.companions.Statics" takes="gathers, NMO-corrected gathers, a CMP stack">
    <help>Applies or removes the source and receiver statics in the headers.</help>
    <parameter id="action" label="Action" type="choice" choices="apply remove" default="apply">
      Apply takes the traces from the surface to the datum, and remove takes them back.
    </parameter>
    <parameter id="datum" label="Datum" type="choice" choices="flat floating" default="flat">
      The flat datum is the one that the statics lead to. For a floating one, their smooth part is
      left out, and kept in the header FNL_STAT.
    </parameter>
    <parameter id="datum-radius" label="Radius of the floating datum" type="number" form="R" unit="length" min="1" max="1000000">
      The radius over which the statics are smoothed. Without it, 1000 m.
    </parameter>
  </module>

  <module id="agc" label="AGC" class="oct.modules.companions.Agc" takes="gathers, NMO-corrected gathers, a CMP stack">
    <help>Evens the amplitudes along each trace, and keeps the gain in its header for Remove AGC.</help>
    <parameter id="agc-window" label="Window" type="number" form="MS" unit="ms" above="0" max="100000" default="500">
      The length of the window in which the RMS amplitude is brought to 1.
    </parameter>
  </module>

  <module id="remove-agc" label="Remove AGC" class="oct.modules.companions.RemoveAgc" takes="gathers, NMO-corrected gathers, a CMP stack">
    <help>Restores the amplitudes that the AGC module changed.</help>
  </module>

  <module id="cmp-stack" label="CMP Stack" class="oct.modules.companions.CmpStack" takes="gathers, NMO-corrected gathers" gives="a CMP stack">
    <help>Averages the traces of each bin, in any sort order. Put NMO before it.</help>
  </module>

  <module id="output" label="Output" class="oct.modules.Output">
    <help>Writes a dataset, which takes its name only when it is complete.</help>
    <parameter id="file" label="Dataset" type="dataset-written" form="OUT" required="true">
      The dataset to write. Its suffix gives the format: .js, .sgy, .segy or .su. - is standard
      output, as SU.
    </parameter>
    <use group="replacing"/>
    <parameter id="output-format" label="Sample format" type="choice" choices="float compressed-int16 ibm" default="float">
      How samples are stored: compressed-int16 is for JavaSeis, and ibm for SEG-Y.
    </parameter>
    <parameter id="su-byte-order" label="SU byte order" type="choice" choices="auto big little" default="auto">
      The byte order of SU output. Auto follows SU input, and is otherwise little. A Seismic Unix
      that was built with XDR reads big.
    </parameter>
    <parameter id="output-bytes" label="Output bytes" type="text" form="NAME=BYTE,...">
      Where a SEG-Y output holds a header, as a 4-byte integer. A name is azimuth, tile, tile-x,
      tile-y, sector, survey, quality, recorded, distance, bin-elevation, cdp, cdp-x, cdp-y, inline,
      crossline, or that of one of the input's headers.
    </parameter>
  </module>
</plugin>
