package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import oct.dataset.format.ReadOptions;
import oct.survey.Position;
import oct.survey.Vector2;

/** Reads positions and times from the trace headers of one file, with their scalars applied. */
final class RawHeaders {
  private static final String EXTENSION = "SEG00001";
  private static final List<ByteBuffer> EXTENSION_NAMES =
      List.of(StandardCharsets.US_ASCII.encode(EXTENSION), FileHeader.EBCDIC.encode(EXTENSION));

  private final SegyLayout layout;
  private final int revision;
  private final ReadOptions options;
  private final LengthWords lengths;
  private final boolean extensible;
  private final int[] coordinates;
  private final double scalarOverride;

  /** SU counts as revision 0. */
  RawHeaders(SegyLayout layout, int revision, ReadOptions options, LengthWords lengths) {
    this.layout = layout;
    this.revision = revision;
    this.options = options;
    this.lengths = lengths;
    extensible = layout.headerBytes() > Bytes.TRACE_HEADER && options.coordinateBytes().isEmpty();
    int x = Bytes.SOURCE_X;
    coordinates =
        options
            .coordinateBytes()
            .map(bytes -> bytes.stream().mapToInt(first -> first - 1).toArray())
            .orElse(new int[] {x, x + 4, x + 8, x + 12});
    scalarOverride = options.coordinateScalar().orElse(Double.NaN);
  }

  RawHeaders with(LengthWords other) {
    return new RawHeaders(layout, revision, options, other);
  }

  LengthWords lengths() {
    return lengths;
  }

  /**
   * Whether bytes 181-240 belong to the writer. Many use them as revision 1 does, and many do not.
   */
  boolean hasPrivateBytes() {
    return revision == 0;
  }

  /** Those of the source and the receiver, or of the bin's centre in a trace that has no others. */
  IntStream coordinateWords(ByteBuffer header) {
    boolean isPlaced = IntStream.of(coordinates).anyMatch(offset -> header.getInt(offset) != 0);
    return (isPlaced || hasPrivateBytes()
            ? IntStream.of(coordinates)
            : IntStream.of(Bytes.CDP_X, Bytes.CDP_X + 4))
        .map(header::getInt);
  }

  Vector2 source(ByteBuffer header) {
    return new Vector2(coordinate(header, 0), coordinate(header, 1));
  }

  Vector2 receiver(ByteBuffer header) {
    return new Vector2(coordinate(header, 2), coordinate(header, 3));
  }

  Position position(ByteBuffer header) {
    return Position.between(source(header), receiver(header));
  }

  Vector2 binCentre(ByteBuffer header) {
    double scalar = coordinateScalar(header);
    return layout.su()
        ? Vector2.ZERO
        : new Vector2(
            lengths.other(header.getInt(Bytes.CDP_X), scalar),
            lengths.other(header.getInt(Bytes.CDP_X + 4), scalar));
  }

  /** What the offset word states, with its sign. */
  double offset(ByteBuffer header) {
    return lengths.other(header.getInt(Bytes.OFFSET), 0);
  }

  /** Whether that is the distance between the coordinates, but for rounding. */
  boolean offsetFits(ByteBuffer header) {
    double distance = source(header).distanceTo(receiver(header));
    double rounding =
        1 + 1.5 * (lengths.scaled() ? TraceWord.scaled(1, coordinateScalar(header)) : 1);
    return Math.abs(Math.abs(offset(header)) - distance) <= rounding + 0.02 * distance;
  }

  double valueOf(TraceWord word, ByteBuffer header) {
    return switch (word.scale()) {
      case NONE -> word.offset() == Bytes.OFFSET ? offset(header) : word.get(header);
      case ELEVATION -> lengths.other(word.get(header), header.getShort(Bytes.ELEVATION_SCALAR));
      case TIME -> TraceWord.scaled(word.get(header), timeScalar(header));
    };
  }

  double coordinateScalar(ByteBuffer header) {
    return Double.isNaN(scalarOverride) ? header.getShort(Bytes.COORDINATE_SCALAR) : scalarOverride;
  }

  /** Whether the standard's bytes hold a coordinate, and another is read in its place. */
  boolean passesOverCoordinates(ByteBuffer header) {
    for (int which = 0; which < coordinates.length; which++) {
      int standard = header.getInt(Bytes.SOURCE_X + 4 * which);
      if (standard != 0 && standard != header.getInt(coordinates[which])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Old files keep other things in this word whatever their label, so only a standard value counts.
   */
  int timeScalar(ByteBuffer header) {
    int scalar = hasPrivateBytes() ? 0 : header.getShort(Bytes.TIME_SCALAR);
    return options.timeScalar().orElse(TraceWord.isStandard(scalar) ? scalar : 0);
  }

  /** The time of the first sample, in milliseconds. */
  double delay(ByteBuffer header) {
    return TraceWord.scaled(header.getShort(Bytes.DELAY), timeScalar(header));
  }

  private double coordinate(ByteBuffer header, int which) {
    if (extensible && EXTENSION_NAMES.contains(header.slice(Bytes.EXTENSION_NAME, 8))) {
      double precise = header.getDouble(Bytes.EXTENDED_SOURCE_X + 8 * which);
      if (precise != 0) {
        return precise;
      }
    }
    return lengths.coordinate(header.getInt(coordinates[which]), coordinateScalar(header));
  }
}
