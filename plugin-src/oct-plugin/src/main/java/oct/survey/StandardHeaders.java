package oct.survey;

import static oct.survey.HeaderField.Type.DOUBLE;
import static oct.survey.HeaderField.Type.FLOAT;
import static oct.survey.HeaderField.Type.INTEGER;

import java.util.List;
import oct.Api;

/** The JavaSeis header words that every format is mapped to. Times are in milliseconds. */
@Api
public final class StandardHeaders {
  /** The trace type of seismic data. */
  public static final int LIVE = 1;

  /** The trace type of a trace that holds nothing. */
  public static final int DEAD = 2;

  public static final HeaderField TRC_TYPE =
      HeaderField.of("TRC_TYPE", INTEGER, "Trace type: 1 live, 2 dead");
  public static final HeaderField SEQNO =
      HeaderField.of("SEQNO", INTEGER, "Position in the ensemble");
  public static final HeaderField END_ENS =
      HeaderField.of("END_ENS", INTEGER, "Last trace of the ensemble");
  public static final HeaderField EOJ = HeaderField.of("EOJ", INTEGER, "End of job");
  public static final HeaderField TRACENO =
      HeaderField.of("TRACENO", INTEGER, "Trace number in the line");
  public static final HeaderField TLIVE_S = HeaderField.of("TLIVE_S", FLOAT, "First live time");
  public static final HeaderField TFULL_S =
      HeaderField.of("TFULL_S", FLOAT, "First full-amplitude time");
  public static final HeaderField TFULL_E =
      HeaderField.of("TFULL_E", FLOAT, "Last full-amplitude time");
  public static final HeaderField TLIVE_E = HeaderField.of("TLIVE_E", FLOAT, "Last live time");
  public static final HeaderField LEN_SURG =
      HeaderField.of("LEN_SURG", FLOAT, "Taper length of a surgical mute");
  public static final HeaderField TOT_STAT = HeaderField.of("TOT_STAT", FLOAT, "Total static");
  public static final HeaderField NA_STAT =
      HeaderField.of("NA_STAT", FLOAT, "Static not yet applied");
  public static final HeaderField AMP_NORM =
      HeaderField.of("AMP_NORM", FLOAT, "Amplitude normalization factor");
  public static final HeaderField TR_FOLD =
      HeaderField.of("TR_FOLD", FLOAT, "Traces summed into this one");
  public static final HeaderField SKEWSTAT = HeaderField.of("SKEWSTAT", FLOAT, "Multiplex skew");
  public static final HeaderField LINE_NO = HeaderField.of("LINE_NO", INTEGER, "Hashed line name");
  public static final HeaderField LSEG_END =
      HeaderField.of("LSEG_END", INTEGER, "End of line segment");
  public static final HeaderField SOU_X = HeaderField.of("SOU_X", FLOAT, "Source x");
  public static final HeaderField SOU_Y = HeaderField.of("SOU_Y", FLOAT, "Source y");
  public static final HeaderField REC_X = HeaderField.of("REC_X", FLOAT, "Receiver x");
  public static final HeaderField REC_Y = HeaderField.of("REC_Y", FLOAT, "Receiver y");
  public static final HeaderField CDP_X = HeaderField.of("CDP_X", FLOAT, "Bin centre x");
  public static final HeaderField CDP_Y = HeaderField.of("CDP_Y", FLOAT, "Bin centre y");
  public static final HeaderField SOU_XD = HeaderField.of("SOU_XD", DOUBLE, "Source x");
  public static final HeaderField SOU_YD = HeaderField.of("SOU_YD", DOUBLE, "Source y");
  public static final HeaderField REC_XD = HeaderField.of("REC_XD", DOUBLE, "Receiver x");
  public static final HeaderField REC_YD = HeaderField.of("REC_YD", DOUBLE, "Receiver y");
  public static final HeaderField CDP_XD = HeaderField.of("CDP_XD", DOUBLE, "Bin centre x");
  public static final HeaderField CDP_YD = HeaderField.of("CDP_YD", DOUBLE, "Bin centre y");
  public static final HeaderField SOU_ELEV = HeaderField.of("SOU_ELEV", FLOAT, "Source elevation");
  public static final HeaderField REC_ELEV =
      HeaderField.of("REC_ELEV", FLOAT, "Receiver elevation");
  public static final HeaderField ILINE_NO = HeaderField.of("ILINE_NO", INTEGER, "Inline number");
  public static final HeaderField XLINE_NO =
      HeaderField.of("XLINE_NO", INTEGER, "Crossline number");
  public static final HeaderField CDP = HeaderField.of("CDP", INTEGER, "Bin number");
  public static final HeaderField OFFSET =
      HeaderField.of("OFFSET", FLOAT, "Signed source-receiver distance");
  public static final HeaderField AOFFSET =
      HeaderField.of("AOFFSET", FLOAT, "Source-receiver distance");
  public static final HeaderField SR_AZIM =
      HeaderField.of("SR_AZIM", FLOAT, "Source-receiver azimuth, radians clockwise from +y");
  public static final HeaderField OFB_NO = HeaderField.of("OFB_NO", INTEGER, "Offset bin number");
  public static final HeaderField OFB_CNTR = HeaderField.of("OFB_CNTR", FLOAT, "Offset bin centre");
  public static final HeaderField AZ_BIN = HeaderField.of("AZ_BIN", INTEGER, "Azimuth bin number");
  public static final HeaderField FFID = HeaderField.of("FFID", INTEGER, "Field record number");
  public static final HeaderField CHAN = HeaderField.of("CHAN", INTEGER, "Channel number");
  public static final HeaderField SOURCE = HeaderField.of("SOURCE", INTEGER, "Source number");
  public static final HeaderField NMO_APLD =
      HeaderField.of("NMO_APLD", INTEGER, "1 if moveout has been applied");

  // The product's own words.
  public static final HeaderField OCT_DIST =
      HeaderField.of("OCT_DIST", FLOAT, "Distance from recorded data, or -1");
  public static final HeaderField OCT_DB =
      HeaderField.of("OCT_DB", FLOAT, "Expected signal over error, dB, or -99");
  public static final HeaderField OCT_REC =
      HeaderField.of("OCT_REC", INTEGER, "1 for a recorded trace, 0 for a computed one");
  public static final HeaderField OCT_SURV =
      HeaderField.of("OCT_SURV", INTEGER, "The input that it came from, from 1");
  public static final HeaderField OVT_X =
      HeaderField.of("OVT_X", INTEGER, "Offset-vector tile number along the inline");
  public static final HeaderField OVT_Y =
      HeaderField.of("OVT_Y", INTEGER, "Offset-vector tile number across the inline");

  /** The words that every SeisSpace dataset has. */
  public static final List<HeaderField> REQUIRED =
      List.of(
          TRC_TYPE, SEQNO, END_ENS, EOJ, TRACENO, TLIVE_S, TFULL_S, TFULL_E, TLIVE_E, LEN_SURG,
          TOT_STAT, NA_STAT, AMP_NORM, TR_FOLD, SKEWSTAT, LINE_NO, LSEG_END);

  private StandardHeaders() {}
}
