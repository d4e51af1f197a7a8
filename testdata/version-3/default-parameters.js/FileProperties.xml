<parset name="JavaSeis Metadata">
  <parset name="FileProperties">
    <par name="Comments" type="string"> "www.javaseis.org - JavaSeis File Properties 2006.3" </par>
    <par name="JavaSeisVersion" type="string"> 2006.3 </par>
    <par name="DataType" type="string"> CUSTOM </par>
    <par name="TraceFormat" type="string"> FLOAT </par>
    <par name="ByteOrder" type="string"> LITTLE_ENDIAN </par>
    <par name="Mapped" type="boolean"> true </par>
    <par name="DataDimensions" type="int"> 4 </par>
    <par name="AxisLabels" type="string">
      TIME
      SEQNO
      OCT_NODE
      OCT_TILE
    </par>
    <par name="AxisUnits" type="string">
      milliseconds
      null
      null
      null
    </par>
    <par name="AxisDomains" type="string">
      time
      null
      null
      null
    </par>
    <par name="AxisLengths" type="long">
      9
      20
      2
      1
    </par>
    <par name="LogicalOrigins" type="long">
      0
      1
      1
      1
    </par>
    <par name="PhysicalOrigins" type="double">
      0.0
      0.0
      0.0
      0.0
    </par>
    <par name="LogicalDeltas" type="long">
      1
      1
      1
      1
    </par>
    <par name="PhysicalDeltas" type="double">
      51.470588235294116
      1.0
      1.0
      1.0
    </par>
    <par name="HeaderLengthBytes" type="int"> 240 </par>
  </parset>
  <parset name="TraceProperties">
    <parset name="entry_0">
      <par name="label" type="string"> TRC_TYPE </par>
      <par name="description" type="string"> "Trace type: 1 live, 2 dead" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 0 </par>
    </parset>
    <parset name="entry_1">
      <par name="label" type="string"> SEQNO </par>
      <par name="description" type="string"> "Position in the ensemble" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 4 </par>
    </parset>
    <parset name="entry_2">
      <par name="label" type="string"> END_ENS </par>
      <par name="description" type="string"> "Last trace of the ensemble" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 8 </par>
    </parset>
    <parset name="entry_3">
      <par name="label" type="string"> EOJ </par>
      <par name="description" type="string"> "End of job" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 12 </par>
    </parset>
    <parset name="entry_4">
      <par name="label" type="string"> TRACENO </par>
      <par name="description" type="string"> "Trace number in the line" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 16 </par>
    </parset>
    <parset name="entry_5">
      <par name="label" type="string"> TLIVE_S </par>
      <par name="description" type="string"> "First live time" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 20 </par>
    </parset>
    <parset name="entry_6">
      <par name="label" type="string"> TFULL_S </par>
      <par name="description" type="string"> "First full-amplitude time" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 24 </par>
    </parset>
    <parset name="entry_7">
      <par name="label" type="string"> TFULL_E </par>
      <par name="description" type="string"> "Last full-amplitude time" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 28 </par>
    </parset>
    <parset name="entry_8">
      <par name="label" type="string"> TLIVE_E </par>
      <par name="description" type="string"> "Last live time" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 32 </par>
    </parset>
    <parset name="entry_9">
      <par name="label" type="string"> LEN_SURG </par>
      <par name="description" type="string"> "Taper length of a surgical mute" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 36 </par>
    </parset>
    <parset name="entry_10">
      <par name="label" type="string"> TOT_STAT </par>
      <par name="description" type="string"> "Total static" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 40 </par>
    </parset>
    <parset name="entry_11">
      <par name="label" type="string"> NA_STAT </par>
      <par name="description" type="string"> "Static not yet applied" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 44 </par>
    </parset>
    <parset name="entry_12">
      <par name="label" type="string"> AMP_NORM </par>
      <par name="description" type="string"> "Amplitude normalization factor" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 48 </par>
    </parset>
    <parset name="entry_13">
      <par name="label" type="string"> TR_FOLD </par>
      <par name="description" type="string"> "Traces summed into this one" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 52 </par>
    </parset>
    <parset name="entry_14">
      <par name="label" type="string"> SKEWSTAT </par>
      <par name="description" type="string"> "Multiplex skew" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 56 </par>
    </parset>
    <parset name="entry_15">
      <par name="label" type="string"> LINE_NO </par>
      <par name="description" type="string"> "Hashed line name" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 60 </par>
    </parset>
    <parset name="entry_16">
      <par name="label" type="string"> LSEG_END </par>
      <par name="description" type="string"> "End of line segment" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 64 </par>
    </parset>
    <parset name="entry_17">
      <par name="label" type="string"> SOU_XD </par>
      <par name="description" type="string"> "Source x" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 68 </par>
    </parset>
    <parset name="entry_18">
      <par name="label" type="string"> SOU_YD </par>
      <par name="description" type="string"> "Source y" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 76 </par>
    </parset>
    <parset name="entry_19">
      <par name="label" type="string"> REC_XD </par>
      <par name="description" type="string"> "Receiver x" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 84 </par>
    </parset>
    <parset name="entry_20">
      <par name="label" type="string"> REC_YD </par>
      <par name="description" type="string"> "Receiver y" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 92 </par>
    </parset>
    <parset name="entry_21">
      <par name="label" type="string"> CDP_XD </par>
      <par name="description" type="string"> "Bin centre x" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 100 </par>
    </parset>
    <parset name="entry_22">
      <par name="label" type="string"> CDP_YD </par>
      <par name="description" type="string"> "Bin centre y" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 108 </par>
    </parset>
    <parset name="entry_23">
      <par name="label" type="string"> SOU_X </par>
      <par name="description" type="string"> "Source x" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 116 </par>
    </parset>
    <parset name="entry_24">
      <par name="label" type="string"> SOU_Y </par>
      <par name="description" type="string"> "Source y" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 120 </par>
    </parset>
    <parset name="entry_25">
      <par name="label" type="string"> REC_X </par>
      <par name="description" type="string"> "Receiver x" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 124 </par>
    </parset>
    <parset name="entry_26">
      <par name="label" type="string"> REC_Y </par>
      <par name="description" type="string"> "Receiver y" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 128 </par>
    </parset>
    <parset name="entry_27">
      <par name="label" type="string"> CDP_X </par>
      <par name="description" type="string"> "Bin centre x" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 132 </par>
    </parset>
    <parset name="entry_28">
      <par name="label" type="string"> CDP_Y </par>
      <par name="description" type="string"> "Bin centre y" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 136 </par>
    </parset>
    <parset name="entry_29">
      <par name="label" type="string"> AOFFSET </par>
      <par name="description" type="string"> "Source-receiver distance" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 140 </par>
    </parset>
    <parset name="entry_30">
      <par name="label" type="string"> SR_AZIM </par>
      <par name="description" type="string"> "Source-receiver azimuth, radians clockwise from +y" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 144 </par>
    </parset>
    <parset name="entry_31">
      <par name="label" type="string"> OCT_DIST </par>
      <par name="description" type="string"> "Distance from recorded data, or -1" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 148 </par>
    </parset>
    <parset name="entry_32">
      <par name="label" type="string"> OCT_DB </par>
      <par name="description" type="string"> "Expected signal over error, dB, or -99" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 152 </par>
    </parset>
    <parset name="entry_33">
      <par name="label" type="string"> ILINE_NO </par>
      <par name="description" type="string"> "Inline number" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 156 </par>
    </parset>
    <parset name="entry_34">
      <par name="label" type="string"> XLINE_NO </par>
      <par name="description" type="string"> "Crossline number" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 160 </par>
    </parset>
    <parset name="entry_35">
      <par name="label" type="string"> CDP </par>
      <par name="description" type="string"> "Bin number" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 164 </par>
    </parset>
    <parset name="entry_36">
      <par name="label" type="string"> OFFSET </par>
      <par name="description" type="string"> "Signed source-receiver distance" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 168 </par>
    </parset>
    <parset name="entry_37">
      <par name="label" type="string"> OFB_NO </par>
      <par name="description" type="string"> "Offset bin number" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 172 </par>
    </parset>
    <parset name="entry_38">
      <par name="label" type="string"> OFB_CNTR </par>
      <par name="description" type="string"> "Offset bin centre" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 176 </par>
    </parset>
    <parset name="entry_39">
      <par name="label" type="string"> AZ_BIN </par>
      <par name="description" type="string"> "Azimuth bin number" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 180 </par>
    </parset>
    <parset name="entry_40">
      <par name="label" type="string"> SOU_ELEV </par>
      <par name="description" type="string"> "Source elevation" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 184 </par>
    </parset>
    <parset name="entry_41">
      <par name="label" type="string"> REC_ELEV </par>
      <par name="description" type="string"> "Receiver elevation" </par>
      <par name="format" type="string"> FLOAT </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 188 </par>
    </parset>
    <parset name="entry_42">
      <par name="label" type="string"> OCT_NODE </par>
      <par name="description" type="string"> "Node in its tile" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 192 </par>
    </parset>
    <parset name="entry_43">
      <par name="label" type="string"> OCT_TILE </par>
      <par name="description" type="string"> "Tile of nodes" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 196 </par>
    </parset>
    <parset name="entry_44">
      <par name="label" type="string"> OCT_MX </par>
      <par name="description" type="string"> "Node midpoint x" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 200 </par>
    </parset>
    <parset name="entry_45">
      <par name="label" type="string"> OCT_MY </par>
      <par name="description" type="string"> "Node midpoint y" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 208 </par>
    </parset>
    <parset name="entry_46">
      <par name="label" type="string"> OCT_OX </par>
      <par name="description" type="string"> "Node full offset x" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 216 </par>
    </parset>
    <parset name="entry_47">
      <par name="label" type="string"> OCT_OY </par>
      <par name="description" type="string"> "Node full offset y" </par>
      <par name="format" type="string"> DOUBLE </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 224 </par>
    </parset>
    <parset name="entry_48">
      <par name="label" type="string"> OCT_EVNT </par>
      <par name="description" type="string"> "Event track, from 1" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 232 </par>
    </parset>
    <parset name="entry_49">
      <par name="label" type="string"> OCT_ATTR </par>
      <par name="description" type="string"> "Attribute code" </par>
      <par name="format" type="string"> INTEGER </par>
      <par name="elementCount" type="int"> 1 </par>
      <par name="byteOffset" type="int"> 236 </par>
    </parset>
  </parset>
  <parset name="CustomProperties">
    <par name="Synthetic" type="boolean"> false </par>
    <par name="OCT_Version" type="int"> 2 </par>
    <par name="OCT_Interval" type="double"> 0.051470588235294115 </par>
    <par name="OCT_Start" type="double"> 0.0 </par>
    <par name="OCT_OriginX" type="double"> 980.0 </par>
    <par name="OCT_OriginY" type="double"> 1980.0 </par>
    <par name="OCT_AlongX" type="double"> 20.0 </par>
    <par name="OCT_AlongY" type="double"> 0.0 </par>
    <par name="OCT_AcrossX" type="double"> -0.0 </par>
    <par name="OCT_AcrossY" type="double"> 19.999999999999996 </par>
    <par name="OCT_Crosslines" type="int"> 2 </par>
    <par name="OCT_Inlines" type="int"> 2 </par>
    <par name="OCT_FirstCrossline" type="int"> 1 </par>
    <par name="OCT_FirstInline" type="int"> 1 </par>
    <par name="oct.band" type="string"> 54.4 </par>
    <par name="oct.blend" type="string"> 0.966,0.966,0.966,0.966,0.966,0.966,0.966,0.966,0.966,0,0,0.037,0.037,0.037,0.037,0.037,0.037,0.037,0.037,0.037,0,0 </par>
    <par name="oct.blind-test" type="string"> 13.84 </par>
    <par name="oct.blind-test-by-offset" type="string"> 110.3=13.84 </par>
    <par name="oct.blind-test-by-time" type="string"> 12.0=0.02,42.0=0.05,72.0=0.38,102.0=17.24,132.0=21.10,162.0=12.19,192.0=2.56,222.0=17.89,252.0=15.27,282.0=3.26,312.0=0.01,342.0=-0.01 </par>
    <par name="oct.blind-test-gap" type="string"> 26 </par>
    <par name="oct.blind-test-stations" type="string"> 0 </par>
    <par name="oct.blind-test-traces" type="string"> 12 </par>
    <par name="oct.dataset" type="string"> parameters </par>
    <par name="oct.events" type="string"> 2 </par>
    <par name="oct.gate" type="string"> 3 </par>
    <par name="oct.grid-across-inline" type="string"> 0,19.999999999999996 </par>
    <par name="oct.grid-along-inline" type="string"> 20,0 </par>
    <par name="oct.grid-azimuths" type="string"> 90 </par>
    <par name="oct.grid-lines" type="string"> 2,2,1,1 </par>
    <par name="oct.grid-offsets" type="string"> 100,100,2 </par>
    <par name="oct.grid-origin" type="string"> 980,1980 </par>
    <par name="oct.identity" type="string"> b4ab186e-cfb1-319c-9bb7-4608db06fc82 </par>
    <par name="oct.least-db" type="string"> 3 </par>
    <par name="oct.max-slope" type="string"> 0.00065 </par>
    <par name="oct.midpoint-aperture" type="string"> 193 </par>
    <par name="oct.nodes" type="string"> 2 </par>
    <par name="oct.offset-aperture" type="string"> 422 </par>
    <par name="oct.operator" type="string"> 8 </par>
    <par name="oct.reciprocity" type="string"> yes </par>
    <par name="oct.spread-aperture" type="string"> 108.3 </par>
    <par name="oct.spread-offset-aperture" type="string"> 235.6 </par>
    <par name="oct.stack-midpoint-aperture" type="string"> 114 </par>
    <par name="oct.stack-offset-aperture" type="string"> 248 </par>
    <par name="oct.surface" type="string"> yes </par>
    <par name="oct.surface-consistent" type="string"> no </par>
    <par name="oct.surface-digest" type="string"> c2b75900-cba6-3d35-ab4a-7c48af720140 </par>
    <par name="oct.time-axis" type="string"> 90,0.004,0 </par>
    <par name="oct.velocity" type="string"> 2000:4000 </par>
    <par name="oct.version" type="string"> 3 </par>
    <par name="oct.wave-patch" type="string"> 125,273,165 </par>
    <par name="oct.wave-slopes" type="string"> 0.00117,0.00015 </par>
    <par name="oct.waves" type="string"> yes </par>
    <par name="oct.window" type="string"> 206 </par>
    <par name="OCT_Attachment_surface.txt" type="boolean"> true </par>
    <parset name="Geometry">
      <par name="units" type="int"> 3 </par>
      <par name="minILine" type="int"> 1 </par>
      <par name="maxILine" type="int"> 2 </par>
      <par name="minXLine" type="int"> 1 </par>
      <par name="maxXLine" type="int"> 2 </par>
      <par name="xILine1Start" type="float"> 980.0 </par>
      <par name="yILine1Start" type="float"> 1980.0 </par>
      <par name="xILine1End" type="float"> 1000.0 </par>
      <par name="yILine1End" type="float"> 1980.0 </par>
      <par name="xXLine1End" type="float"> 980.0 </par>
      <par name="yXLine1End" type="float"> 2000.0 </par>
      <par name="nILines" type="int"> 2 </par>
      <par name="nXLines" type="int"> 2 </par>
      <par name="dCdpILine" type="float"> 20.0 </par>
      <par name="dCdpXLine" type="float"> 20.0 </par>
      <par name="threeD" type="int"> 1 </par>
    </parset>
  </parset>
</parset>
