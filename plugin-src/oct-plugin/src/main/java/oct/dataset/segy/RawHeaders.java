package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import oct.dataset.format.ReadOptions;
import oct.survey.Vector2;

/** Reads positions and times from the trace headers of one file, with their scalars applied. */
final class RawHeaders {
  private static final String EXTENSION = "SEG00001";
  private static final List<ByteBuffer> EXTENSION_NAMES =
      List.of(StandardCharsets.US_ASCII.encode(EXTENSION), FileHeader.EBCDIC.encode(EXTENSION));

  private final boolean su;
  private final boolean extensible;
  private final int[] coordinates;
  private final double scalarOverride;

  RawHeaders(SegyLayout layout, ReadOptions options) {
    su = layout.su();
    extensible = layout.headerBytes() > Bytes.TRACE_HEADER && options.coordinateBytes().isEmpty();
    int x = Bytes.SOURCE_X;
    coordinates =
        options
            .coordinateBytes()
            .map(bytes -> bytes.stream().mapToInt(first -> first - 1).toArray())
            .orElse(new int[] {x, x + 4, x + 8, x + 12});
    scalarOverride = options.coordinateScalar().orElse(Double.NaN);
  }

  Vector2 source(ByteBuffer header) {
    return new Vector2(coordinate(header, 0), coordinate(header, 1));
  }

  Vector2 receiver(ByteBuffer header) {
    return new Vector2(coordinate(header, 2), coordinate(header, 3));
  }

  Vector2 binCentre(ByteBuffer header) {
    return su
        ? Vector2.ZERO
        : new Vector2(scaledAt(header, Bytes.CDP_X), scaledAt(header, Bytes.CDP_X + 4));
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

  /** Files older than this word keep other things in it, so only a standard value counts. */
  int timeScalar(ByteBuffer header) {
    int scalar = su ? 0 : header.getShort(Bytes.TIME_SCALAR);
    return TraceWord.isStandard(scalar) ? scalar : 0;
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
    return scaledAt(header, coordinates[which]);
  }

  private double scaledAt(ByteBuffer header, int offset) {
    return TraceWord.scaled(header.getInt(offset), coordinateScalar(header));
  }
}
