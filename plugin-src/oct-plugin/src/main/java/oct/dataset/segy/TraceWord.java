package oct.dataset.segy;

import static oct.dataset.segy.TraceWord.Scale.ELEVATION;
import static oct.dataset.segy.TraceWord.Scale.NONE;
import static oct.dataset.segy.TraceWord.Scale.TIME;

import java.nio.ByteBuffer;
import java.util.List;
import oct.dataset.format.Components;
import oct.survey.HeaderField;
import oct.survey.StandardHeaders;

/** A word of the SEG-Y trace header, and the JavaSeis header that holds its scaled value. */
record TraceWord(int offset, int bytes, Scale scale, HeaderField field) {
  /** Which of the header's scalars applies. */
  enum Scale {
    NONE,
    ELEVATION,
    TIME
  }

  /** Every word but the trace id, the coordinates, the scalars and those of the time axis. */
  static final List<TraceWord> COPIED =
      List.of(
          word(1, 4, NONE, StandardHeaders.TRACENO),
          word(5, 4, NONE, "TR_FILE", "Trace number in the file"),
          word(9, 4, NONE, StandardHeaders.FFID),
          word(13, 4, NONE, StandardHeaders.CHAN),
          word(17, 4, NONE, StandardHeaders.SOURCE),
          word(21, 4, NONE, StandardHeaders.CDP),
          word(25, 4, NONE, StandardHeaders.SEQNO),
          word(31, 2, NONE, "VERT_SUM", "Vertically summed traces"),
          word(33, 2, NONE, StandardHeaders.TR_FOLD),
          word(35, 2, NONE, "DATA_USE", "Data use: 1 production, 2 test"),
          word(37, 4, NONE, StandardHeaders.OFFSET),
          word(41, 4, ELEVATION, StandardHeaders.REC_ELEV),
          word(45, 4, ELEVATION, StandardHeaders.SOU_ELEV),
          word(49, 4, ELEVATION, "DEPTH", "Source depth"),
          word(53, 4, ELEVATION, "REC_DATM", "Datum elevation at the receiver"),
          word(57, 4, ELEVATION, "SOU_DATM", "Datum elevation at the source"),
          word(61, 4, ELEVATION, "SOU_H2OD", "Water depth at the source"),
          word(65, 4, ELEVATION, "REC_H2OD", "Water depth at the receiver"),
          word(91, 2, NONE, "WEA_VEL", "Weathering velocity"),
          word(93, 2, NONE, "SUBW_VEL", "Subweathering velocity"),
          word(95, 2, TIME, "UPHOLE", "Uphole time at the source"),
          word(97, 2, TIME, "REC_UPHL", "Uphole time at the receiver"),
          word(99, 2, TIME, "SOU_STAT", "Source static"),
          word(101, 2, TIME, "REC_STAT", "Receiver static"),
          word(103, 2, TIME, StandardHeaders.TOT_STAT),
          word(105, 2, TIME, "LAG_A", "Lag time A"),
          word(107, 2, TIME, "LAG_B", "Lag time B"),
          word(111, 2, TIME, StandardHeaders.TLIVE_S),
          word(113, 2, TIME, StandardHeaders.TFULL_S),
          word(119, 2, NONE, "GAIN_TYP", "Gain type of the instruments"),
          word(121, 2, NONE, "PREAMP", "Instrument gain constant, dB"),
          word(123, 2, NONE, "EARLY_GN", "Initial instrument gain, dB"),
          word(125, 2, NONE, "CORR_FLG", "Correlated: 1 no, 2 yes"),
          word(127, 2, NONE, "SWP_FRQ1", "Sweep frequency at the start"),
          word(129, 2, NONE, "SWP_FRQ2", "Sweep frequency at the end"),
          word(131, 2, NONE, "SWP_LEN", "Sweep length"),
          word(133, 2, NONE, "SWP_TYPE", "Sweep type"),
          word(135, 2, NONE, "SWP_TAP1", "Sweep taper at the start"),
          word(137, 2, NONE, "SWP_TAP2", "Sweep taper at the end"),
          word(139, 2, NONE, "TAP_TYPE", "Taper type"),
          word(141, 2, NONE, "ALIAS_F", "Alias filter frequency"),
          word(143, 2, NONE, "ALIAS_SL", "Alias filter slope"),
          word(145, 2, NONE, "NOTCH_F", "Notch filter frequency"),
          word(147, 2, NONE, "NOTCH_SL", "Notch filter slope"),
          word(149, 2, NONE, "LOCUT_F", "Low-cut frequency"),
          word(151, 2, NONE, "HICUT_F", "High-cut frequency"),
          word(153, 2, NONE, "LOCUT_SL", "Low-cut slope"),
          word(155, 2, NONE, "HICUT_SL", "High-cut slope"),
          word(157, 2, NONE, "YEAR", "Year recorded"),
          word(159, 2, NONE, "DAY", "Day of the year"),
          word(161, 2, NONE, "HOUR", "Hour"),
          word(163, 2, NONE, "MINUTE", "Minute"),
          word(165, 2, NONE, "SECOND", "Second"),
          word(167, 2, NONE, "TIME_BAS", "Time basis code"),
          word(169, 2, NONE, "TR_WEIGH", "Trace weighting factor"),
          word(171, 2, NONE, "GRP_ROLL", "Group at roll switch position one"),
          word(173, 2, NONE, "GRP_FRST", "Group of the first trace"),
          word(175, 2, NONE, "GRP_LAST", "Group of the last trace"),
          word(177, 2, NONE, "GAP_SIZE", "Groups dropped"),
          word(179, 2, NONE, "OVERTRAV", "Overtravel"),
          word(189, 4, NONE, StandardHeaders.ILINE_NO),
          word(193, 4, NONE, StandardHeaders.XLINE_NO),
          word(197, 4, NONE, "SHOTPT", "Shotpoint number"),
          word(201, 2, NONE, "SHOTPT_S", "Scalar of the shotpoint number"),
          word(203, 2, NONE, "AMP_UNIT", "Unit of the trace values"),
          word(205, 4, NONE, "TRANSD_M", "Transduction constant, mantissa"),
          word(209, 2, NONE, "TRANSD_E", "Transduction constant, exponent"),
          word(211, 2, NONE, "TRANSD_U", "Transduction unit"),
          word(213, 2, NONE, "DEVICE", "Device identifier"),
          word(217, 2, NONE, "SOU_TYPE", "Source type and orientation"),
          word(219, 2, NONE, "SOU_DIR1", "Source energy direction, vertical"),
          word(221, 2, NONE, "SOU_DIR2", "Source energy direction, crossline"),
          word(223, 2, NONE, "SOU_DIR3", "Source energy direction, inline"),
          word(225, 4, NONE, "SOU_MS_M", "Source measurement, mantissa"),
          word(229, 2, NONE, "SOU_MS_E", "Source measurement, exponent"),
          word(231, 2, NONE, "SOU_MS_U", "Source measurement unit"),
          unnamed(233),
          unnamed(237));

  /** The bin's centre and the line numbers, in a file that keeps something else there. */
  static final List<TraceWord> PRIVATE_CENTRE = List.of(unnamed(181), unnamed(185));

  static final List<TraceWord> PRIVATE_LINES = List.of(unnamed(189), unnamed(193));

  private static TraceWord unnamed(int firstByte) {
    return word(
        firstByte,
        4,
        NONE,
        "SEGY_" + firstByte,
        "SEG-Y bytes " + firstByte + "-" + (firstByte + 3));
  }

  private static TraceWord word(int firstByte, int bytes, Scale scale, HeaderField field) {
    return new TraceWord(firstByte - 1, bytes, scale, field);
  }

  private static TraceWord word(int firstByte, int bytes, Scale scale, String name, String about) {
    HeaderField.Type type = scale == NONE ? HeaderField.Type.INTEGER : HeaderField.Type.FLOAT;
    return word(firstByte, bytes, scale, HeaderField.of(name, type, about));
  }

  static boolean isLive(int id) {
    return id == 0 || id == StandardHeaders.LIVE || Components.isSensor(id);
  }

  /** A positive scalar multiplies, a negative one divides, and zero does nothing. */
  static double scaled(double stored, double scalar) {
    return scalar > 0 ? stored * scalar : scalar < 0 ? stored / -scalar : stored;
  }

  /** Whether a scalar is one that the standard allows. */
  static boolean isStandard(int scalar) {
    int size = Math.abs(scalar);
    return size <= 1 || size == 10 || size == 100 || size == 1000 || size == 10000;
  }

  int get(ByteBuffer header) {
    return bytes == 4 ? header.getInt(offset) : header.getShort(offset);
  }

  /** Stores the nearest value that the word can hold, and says whether the value was in range. */
  boolean put(ByteBuffer header, double value) {
    double whole = Math.rint(value);
    int stored = (int) whole;
    if (bytes == 4) {
      header.putInt(offset, stored);
    } else {
      stored = Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, stored));
      header.putShort(offset, (short) stored);
    }
    return stored == whole;
  }
}
