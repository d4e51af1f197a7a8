package oct.view;

import java.util.List;
import java.util.Objects;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * Where the viewer looks. A request has what is known of that, and its answer all of it.
 *
 * @param gather the page of a stored frame, from 0 and through all frames, or that of a record
 * @param anchor a trace that the stored frame is to hold, in place of its number
 * @param alongCrossline whether a section runs along a crossline, and not along an inline
 * @param traceClass the offset or the tile of a section or a slice, from 0
 * @param time that of a slice, in ms
 */
public record Sight(
    Kind kind,
    long gather,
    @Nullable Position anchor,
    @Nullable Vector2 midpoint,
    @Nullable Long record,
    boolean alongCrossline,
    int traceClass,
    @Nullable Double time) {
  public enum Kind {
    FRAME,
    RECORD,
    BIN,
    SECTION,
    STACK,
    SLICE
  }

  public Sight {
    Objects.requireNonNull(kind);
  }

  public static Sight of(Kind kind) {
    return new Sight(kind, 0, null, null, null, false, 0, null);
  }

  Sight at(Vector2 place) {
    return new Sight(kind, gather, null, place, record, alongCrossline, traceClass, time);
  }

  Sight at(double milliseconds) {
    return new Sight(
        kind, gather, null, midpoint, record, alongCrossline, traceClass, milliseconds);
  }

  Sight ofClass(int index) {
    return new Sight(kind, gather, null, midpoint, record, alongCrossline, index, time);
  }

  /** At a page of a frame or of a record, which has those traces. */
  Sight at(long page, @Nullable Long number, List<Trace> traces) {
    List<Position> places =
        traces.stream()
            .flatMap(trace -> Atlas.placeOf(trace.header()).stream())
            .filter(at -> !at.isZero())
            .toList();
    return places.isEmpty()
        ? new Sight(kind, page, null, null, number, alongCrossline, traceClass, time)
        : new Sight(
            kind,
            page,
            places.get(0),
            places.stream()
                .map(Position::midpoint)
                .reduce(Vector2.ZERO, Vector2::plus)
                .times(1.0 / places.size()),
            number,
            alongCrossline,
            traceClass,
            time);
  }
}
