package oct.ui;

import static oct.survey.StandardHeaders.OVT_X;
import static oct.survey.StandardHeaders.OVT_Y;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.view.TracePanel;

/** Bins recorded traces into the places of a regular gather, so that its gaps show. */
final class Slots {
  /** Between equal misfits, the direction decides. It never outweighs a real difference. */
  private static final double DIRECTION_WEIGHT = 1e-3;

  private Slots() {}

  /** For each slot the nearest of the traces that fall into it, or a gap with the slot's header. */
  static List<Trace> fill(List<Header> slots, List<Trace> traces) {
    List<Position> places = slots.stream().map(slot -> slot.position().orElseThrow()).toList();
    boolean tiled = !slots.isEmpty() && slots.get(0).get(OVT_X) > 0;
    // A tile takes the traces with its offset vector, and any other slot those with its offset.
    ToDoubleBiFunction<Position, Position> misfit = tiled ? Slots::distance : Slots::offsetGap;
    double reach = (tiled ? tileDiagonal(slots) : widestStep(places)) / 2;
    List<Trace> filled = new ArrayList<>(slots.stream().map(TracePanel::gap).toList());
    for (Trace trace : traces) {
      Position at = position(trace);
      int slot =
          IntStream.range(0, places.size())
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      i -> misfit.applyAsDouble(places.get(i), at) + turn(places.get(i), at)))
              .orElseThrow();
      Position place = places.get(slot);
      if (misfit.applyAsDouble(place, at) <= reach
          && (!TracePanel.isLive(filled.get(slot))
              || distance(place, at) < distance(place, position(filled.get(slot))))) {
        filled.set(slot, trace);
      }
    }
    return filled;
  }

  private static double widestStep(List<Position> places) {
    double[] offsets = places.stream().mapToDouble(Position::offset).sorted().toArray();
    return IntStream.range(1, offsets.length)
        .mapToDouble(i -> offsets[i] - offsets[i - 1])
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The distance from the first tile to the farthest of its neighbours, in half-offset. */
  private static double tileDiagonal(List<Header> slots) {
    Header first = slots.get(0);
    Vector2 corner = first.position().orElseThrow().halfOffset();
    return slots.stream()
        .skip(1)
        .filter(slot -> Math.abs(slot.get(OVT_X) - first.get(OVT_X)) <= 1)
        .filter(slot -> Math.abs(slot.get(OVT_Y) - first.get(OVT_Y)) <= 1)
        .mapToDouble(slot -> slot.position().orElseThrow().halfOffset().distanceTo(corner))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double offsetGap(Position slot, Position trace) {
    return Math.abs(slot.offset() - trace.offset());
  }

  private static double turn(Position slot, Position trace) {
    // A trace serves with its ends swapped too, but goes to its own side where there is one.
    double own = slot.halfOffset().distanceTo(trace.halfOffset());
    return DIRECTION_WEIGHT * (distance(slot, trace) + DIRECTION_WEIGHT * own);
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
