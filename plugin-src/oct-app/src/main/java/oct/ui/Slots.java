package oct.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Trace;

/** Bins recorded traces into the places of a regular gather, so that its gaps show. */
final class Slots {
  /** Between equal offsets, the direction decides. It never outweighs a real difference. */
  private static final double DIRECTION_WEIGHT = 1e-3;

  private Slots() {}

  /** For each slot the nearest of the traces that fall into it, or a gap with the slot's header. */
  static List<Trace> fill(List<Header> slots, List<Trace> traces) {
    List<Position> places = slots.stream().map(slot -> slot.position().orElseThrow()).toList();
    double[] offsets = places.stream().mapToDouble(Position::offset).sorted().toArray();
    double step =
        IntStream.range(1, offsets.length)
            .mapToDouble(i -> offsets[i] - offsets[i - 1])
            .max()
            .orElse(Double.POSITIVE_INFINITY);
    List<Trace> filled = new ArrayList<>(slots.stream().map(Panel::gap).toList());
    for (Trace trace : traces) {
      Position at = position(trace);
      int slot =
          IntStream.range(0, places.size())
              .boxed()
              .min(Comparator.comparingDouble(i -> mismatch(places.get(i), at)))
              .orElseThrow();
      Position place = places.get(slot);
      if (Math.abs(place.offset() - at.offset()) <= step / 2
          && (!Panel.isLive(filled.get(slot))
              || distance(place, at) < distance(place, position(filled.get(slot))))) {
        filled.set(slot, trace);
      }
    }
    return filled;
  }

  private static double mismatch(Position slot, Position trace) {
    // A trace serves with its ends swapped too, but goes to its own side where there is one.
    double own = slot.halfOffset().distanceTo(trace.halfOffset());
    return Math.abs(slot.offset() - trace.offset())
        + DIRECTION_WEIGHT * (distance(slot, trace) + DIRECTION_WEIGHT * own);
  }

  private static double distance(Position slot, Position trace) {
    return Math.min(
        slot.halfOffset().distanceTo(trace.halfOffset()),
        slot.halfOffset().distanceTo(trace.mirrored().halfOffset()));
  }

  private static Position position(Trace trace) {
    return trace.header().position().orElseThrow();
  }
}
