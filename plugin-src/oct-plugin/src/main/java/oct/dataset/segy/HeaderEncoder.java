package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.HeaderPoint;
import oct.survey.Reconstruction;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;

/** Turns JavaSeis trace headers into SEG-Y ones. A value too large for its word is clipped. */
final class HeaderEncoder {
  private static final byte[] BLANK = new byte[Bytes.TRACE_HEADER];
  private static final List<TraceWord> ELEVATIONS =
      TraceWord.COPIED.stream().filter(word -> word.scale() == TraceWord.Scale.ELEVATION).toList();

  /** Bytes 237-240, which the standard leaves free. */
  private static final int DISTANCE = 236;

  /** The source measurement's mantissa, which is free unless its exponent or unit, next, is set. */
  private static final int DECIBELS = 224;

  /** Where a kept recording is marked: SEG-Y's other free word, and SU's "mark". */
  private static final int RECORDED = 232;

  private static final int SU_MARK = 208;

  private record Copy(TraceWord word, HeaderLayout.Slot slot) {}

  private final TimeWords time;
  private final boolean su;
  private final boolean distances;
  private final boolean marksRecordings;
  private final List<Copy> copies = new ArrayList<>();
  private final ScaledWords coordinates;
  private final ScaledWords elevations;
  private final Set<String> clipped = new TreeSet<>();

  HeaderEncoder(HeaderLayout layout, TimeWords time, boolean su) {
    this.time = time;
    this.su = su;
    distances = !su && layout.has(StandardHeaders.OCT_DIST.name());
    marksRecordings = layout.has(StandardHeaders.OCT_REC.name());
    for (TraceWord word : TraceWord.COPIED) {
      if (!ELEVATIONS.contains(word) && !(su && word.offset() >= Bytes.SHARED_WITH_SU)) {
        layout.slot(word.field().name()).ifPresent(slot -> copies.add(new Copy(word, slot)));
      }
    }
    int x = Bytes.SOURCE_X;
    int[] offsets = {x, x + 4, x + 8, x + 12, Bytes.CDP_X, Bytes.CDP_X + 4};
    coordinates =
        new ScaledWords(Bytes.COORDINATE_SCALAR, Arrays.copyOf(offsets, su ? 4 : 6), -10000);
    // Elevations are floats, which hold no more than millimetres.
    elevations =
        new ScaledWords(
            Bytes.ELEVATION_SCALAR,
            ELEVATIONS.stream().mapToInt(TraceWord::offset).toArray(),
            -1000);
  }

  /** Fills the first 240 bytes, for the trace of that index in the file. */
  void encode(Header header, long trace, ByteBuffer bytes) {
    bytes.put(0, BLANK);
    Vector2 source = HeaderPoint.SOURCE.in(header);
    Vector2 receiver = HeaderPoint.RECEIVER.in(header);
    Vector2 centre = HeaderPoint.BIN_CENTRE.in(header);
    double[] points = {source.x(), source.y(), receiver.x(), receiver.y(), centre.x(), centre.y()};
    if (!coordinates.put(bytes, trace, points)) {
      clipped.add("coordinates");
    }
    double[] heights = new double[ELEVATIONS.size()];
    Arrays.setAll(heights, i -> header.get(ELEVATIONS.get(i).field()));
    if (!elevations.put(bytes, trace, heights)) {
      clipped.add("elevations");
    }

    // These two stand unless the header has values of its own.
    bytes.putInt(Bytes.FILE_SEQUENCE, (int) Math.min(trace + 1, Integer.MAX_VALUE));
    bytes.putInt(Bytes.OFFSET, (int) Math.rint(source.distanceTo(receiver)));
    for (Copy copy : copies) {
      int scalar = copy.word().scale() == TraceWord.Scale.TIME ? time.scalar() : 0;
      if (!copy.word().put(bytes, TraceWord.scaled(header.get(copy.slot(), 0), -scalar))) {
        clipped.add(copy.word().field().name());
      }
    }

    // A value that a template has in that word is kept.
    if (distances && bytes.getInt(DISTANCE) == 0 && header.get(StandardHeaders.OCT_DIST) >= 0) {
      bytes.putInt(DISTANCE, (int) Math.rint(100 * header.get(StandardHeaders.OCT_DIST)));
    }
    double decibels = header.get(StandardHeaders.OCT_DB, Reconstruction.NO_DECIBELS);
    if (!su
        && decibels > Reconstruction.NO_DECIBELS
        && bytes.getInt(DECIBELS + Integer.BYTES) == 0) {
      bytes.putInt(DECIBELS, (int) Math.rint(100 * decibels));
    }
    if (marksRecordings && su) {
      bytes.putShort(SU_MARK, (short) header.get(StandardHeaders.OCT_REC));
    } else if (marksRecordings) {
      bytes.putInt(RECORDED, (int) header.get(StandardHeaders.OCT_REC));
    }
    bytes.putShort(Bytes.TRACE_ID, traceId(header));
    bytes.putShort(Bytes.COORDINATE_UNIT, (short) 1);
    bytes.putShort(Bytes.DELAY, (short) time.delay());
    bytes.putChar(Bytes.SAMPLES, (char) time.samples());
    bytes.putChar(Bytes.INTERVAL, (char) time.micros());
    if (!su) {
      bytes.putShort(Bytes.TIME_SCALAR, (short) time.scalar());
    }
  }

  private static short traceId(Header header) {
    if (header.isLive()) {
      double sensor = header.get(TraceWord.SENSOR);
      return (short) (TraceWord.isSensor(sensor) ? sensor : StandardHeaders.LIVE);
    }
    double type = header.get(StandardHeaders.TRC_TYPE);
    boolean keepsItsMeaning = type == (short) type && !TraceWord.isLive((int) type);
    return (short) (keepsItsMeaning ? type : StandardHeaders.DEAD);
  }

  /** How many of the first traces need {@link #rescale}. */
  long tracesTooFine() {
    return Math.max(coordinates.tracesTooFine(), elevations.tracesTooFine());
  }

  void rescale(ByteBuffer bytes) {
    coordinates.rescale(bytes);
    elevations.rescale(bytes);
  }

  /** The names of the headers that had values beyond the range of their words. */
  Set<String> clipped() {
    return clipped;
  }
}
