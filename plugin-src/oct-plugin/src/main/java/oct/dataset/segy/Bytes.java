package oct.dataset.segy;

import java.nio.ByteOrder;

/** Where things are in a SEG-Y file. An offset is the standard's byte number less one. */
final class Bytes {
  static final int CARD = 80;
  static final int CARDS = 40;
  static final int TEXT_HEADER = CARDS * CARD;
  static final int FILE_HEADER = 3600;
  static final int TRACE_HEADER = 240;

  /** SU puts words of its own after this many bytes of a trace header. */
  static final int SHARED_WITH_SU = 180;

  // The binary header, from the start of the file.
  static final int TRACES_PER_ENSEMBLE = 3212;
  static final int FILE_INTERVAL = 3216;
  static final int FILE_SAMPLES = 3220;
  static final int SAMPLE_CODE = 3224;
  static final int SORTING = 3228;
  static final int LENGTH_UNIT = 3254;
  static final int EXTENDED_SAMPLES = 3268;
  static final int EXTENDED_INTERVAL = 3272;
  static final int BYTE_ORDER_MARK = 3296;
  static final int REVISION = 3500;
  static final int FIXED_LENGTH = 3502;
  static final int EXTENDED_TEXTS = 3504;
  static final int EXTRA_TRACE_HEADERS = 3506;
  static final int FIRST_TRACE = 3520;
  static final int TRAILERS = 3528;

  // The words of a trace header that are more than copied. TraceWord has the rest.
  static final int FILE_SEQUENCE = 4;
  static final int FIELD_RECORD = 8;
  static final int CDP = 20;
  static final int TRACE_ID = 28;
  static final int OFFSET = 36;
  static final int ELEVATION_SCALAR = 68;
  static final int COORDINATE_SCALAR = 70;
  static final int SOURCE_X = 72;
  static final int COORDINATE_UNIT = 88;
  static final int DELAY = 108;
  static final int SAMPLES = 114;
  static final int INTERVAL = 116;
  static final int WEIGHTING = 168;
  static final int CDP_X = 180;
  static final int INLINE = 188;
  static final int CROSSLINE = 192;
  static final int TIME_SCALAR = 214;

  /** SU's "d1": the step between samples that are not in time, as a float. */
  static final int SU_STEP = 180;

  // Trace header extension 1 of revision 2, from the start of the trace.
  static final int EXTENDED_SOURCE_X = TRACE_HEADER + 96;
  static final int EXTENSION_NAME = TRACE_HEADER + 232;

  private Bytes() {}

  static String nameOf(ByteOrder order) {
    return order.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little";
  }
}
