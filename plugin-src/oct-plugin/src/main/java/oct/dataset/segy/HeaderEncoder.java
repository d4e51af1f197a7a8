package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.dataset.format.Components;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.HeaderField;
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

  /** Where SU marks a kept recording: its "mark". */
  private static final int SU_MARK = 208;

  /** The scalars that a trace's times may take for the sake of its statics, the finest first. */
  private static final int[] FOR_STATICS = {-100, -10};

  private record Copy(TraceWord word, HeaderLayout.Slot slot) {}

  private final TimeWords time;
  private final boolean su;
  private final OutputBytes places;
  private final Map<OutputBytes.Word, HeaderField> own = new LinkedHashMap<>();
  private final boolean marksRecordings;
  private final List<Copy> copies = new ArrayList<>();
  private final ScaledWords coordinates;
  private final ScaledWords elevations;
  private final Set<String> clipped = new TreeSet<>();

  HeaderEncoder(HeaderLayout layout, TimeWords time, boolean su, OutputBytes places) {
    this.time = time;
    this.su = su;
    this.places = places;
    places.wordsFor(layout).stream()
        .filter(word -> !su && !word.equals(OutputBytes.CDP_X) && !word.equals(OutputBytes.CDP_Y))
        .forEach(word -> own.put(word, HeaderField.of(word.header(), HeaderField.Type.DOUBLE, "")));
    marksRecordings = layout.has(StandardHeaders.OCT_REC.name());
    // Private words go back to their bytes, unless other traces have the standard's for those.
    boolean hasPrivateCentre =
        !layout.has(StandardHeaders.CDP_XD.name())
            && TraceWord.PRIVATE_CENTRE.stream().anyMatch(word -> layout.has(word.field().name()));
    List<TraceWord> words =
        new ArrayList<>(hasPrivateCentre ? TraceWord.PRIVATE_CENTRE : List.of());
    words.addAll(TraceWord.PRIVATE_LINES);
    words.addAll(TraceWord.COPIED);
    for (TraceWord word : words) {
      if (!ELEVATIONS.contains(word)
          && !(su && word.offset() >= Bytes.SHARED_WITH_SU)
          && !places.displaces(word)) {
        layout.slot(word.field().name()).ifPresent(slot -> copies.add(new Copy(word, slot)));
      }
    }
    int x = Bytes.SOURCE_X;
    int[] offsets = {
      x,
      x + 4,
      x + 8,
      x + 12,
      places.byteOf(OutputBytes.CDP_X) - 1,
      places.byteOf(OutputBytes.CDP_Y) - 1
    };
    boolean hasCentre =
        !su
            && !hasPrivateCentre
            && Stream.of(OutputBytes.CDP_X, OutputBytes.CDP_Y)
                .allMatch(word -> places.isMoved(word) || !places.covers(word.usual()));
    coordinates =
        new ScaledWords(Bytes.COORDINATE_SCALAR, Arrays.copyOf(offsets, hasCentre ? 6 : 4), -10000);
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

    double[] heights = new double[ELEVATIONS.size()];
    Arrays.setAll(heights, i -> header.get(ELEVATIONS.get(i).field()));
    if (!elevations.put(bytes, trace, heights)) {
      clipped.add("elevations");
    }

    // These two stand unless the header has values of its own.
    bytes.putInt(Bytes.FILE_SEQUENCE, (int) Math.min(trace + 1, Integer.MAX_VALUE));
    bytes.putInt(Bytes.OFFSET, (int) Math.rint(source.distanceTo(receiver)));
    if (!coordinates.put(bytes, trace, points)) {
      clipped.add("coordinates");
    }
    int timeScalar = timeScalar(header);
    for (Copy copy : copies) {
      int scalar = copy.word().scale() == TraceWord.Scale.TIME ? timeScalar : 0;
      if (!copy.word().put(bytes, TraceWord.scaled(header.get(copy.slot(), 0), -scalar))) {
        clipped.add(copy.word().field().name());
      }
    }

    own.forEach((word, field) -> put(word, header.get(field), receiver.minus(source), bytes));
    if (marksRecordings && su) {
      bytes.putShort(SU_MARK, (short) header.get(StandardHeaders.OCT_REC));
    }
    bytes.putShort(Bytes.TRACE_ID, traceId(header));
    bytes.putShort(Bytes.COORDINATE_UNIT, (short) 1);
    bytes.putShort(
        Bytes.DELAY,
        (short) (timeScalar == time.scalar() ? time.delay() : -timeScalar * time.delay()));
    bytes.putChar(Bytes.SAMPLES, (char) time.samples());
    bytes.putChar(Bytes.INTERVAL, (char) time.micros());
    if (!su) {
      bytes.putShort(Bytes.TIME_SCALAR, (short) timeScalar);
    }
  }

  private void put(OutputBytes.Word word, double value, Vector2 offset, ByteBuffer bytes) {
    int at = places.byteOf(word) - 1;
    boolean isUnknown =
        (word.equals(OutputBytes.DISTANCE) && value < 0)
            || (word.equals(OutputBytes.QUALITY) && value <= Reconstruction.NO_DECIBELS);
    // A template keeps its own word at 237, and its source measurement if that has an exponent or a
    // unit.
    boolean isTaken =
        !places.isMoved(word)
            && ((word.equals(OutputBytes.DISTANCE) && bytes.getInt(at) != 0)
                || (word.equals(OutputBytes.QUALITY) && bytes.getInt(at + Integer.BYTES) != 0));
    if (word.equals(OutputBytes.AZIMUTH)) {
      // Other programs do not agree on the unit of SR_AZIM, so the coordinates count where they
      // can.
      bytes.putInt(
          at,
          Math.floorMod(
              Math.round(
                  word.factor() * (offset.length() > 0 ? offset.azimuth() : Math.toDegrees(value))),
              36_000));
    } else if (!isUnknown && !isTaken) {
      bytes.putInt(at, (int) Math.rint(word.factor() * value));
    }
  }

  /**
   * Whole milliseconds would spoil statics that have fractions. Only such a trace gets a finer
   * scalar.
   */
  private int timeScalar(Header header) {
    if (su
        || time.scalar() != 1
        || (header.get(GroundWord.STATIC.of(true)) % 1 == 0
            && header.get(GroundWord.STATIC.of(false)) % 1 == 0)) {
      return time.scalar();
    }
    double largest =
        copies.stream()
            .filter(copy -> copy.word().scale() == TraceWord.Scale.TIME)
            .mapToDouble(copy -> Math.abs(header.get(copy.slot(), 0)))
            .reduce(Math.abs(time.delay()), Math::max);
    return IntStream.of(FOR_STATICS)
        .filter(scalar -> -scalar * largest <= Short.MAX_VALUE)
        .findFirst()
        .orElse(1);
  }

  private static short traceId(Header header) {
    if (header.isLive()) {
      double sensor = header.get(Components.SENSOR);
      return (short) (Components.isSensor(sensor) ? sensor : StandardHeaders.LIVE);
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
