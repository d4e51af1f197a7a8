package oct.method.events;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.predictor.WorkingTrace;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/** The working traces of a tile, with those that lie close enough to act as one merged. */
final class WorkingGather {
  private record Cell(long sourceX, long sourceY, long receiverX, long receiverY) {
    static Cell of(Position at, double size) {
      Vector2 source = at.source();
      Vector2 receiver = at.receiver();
      return new Cell(
          index(source.x(), size),
          index(source.y(), size),
          index(receiver.x(), size),
          index(receiver.y(), size));
    }

    // Off the middle, where round coordinates would fall either way.
    private static long index(double coordinate, double size) {
      return (long) Math.floor(coordinate / size + 0.437);
    }
  }

  final List<WorkingTrace> traces = new ArrayList<>();

  // Side by side, since every node goes through them all.
  private final double[] positions;

  /** Traces are merged if their sources share a square of that size, and their receivers too. */
  WorkingGather(List<WorkingTrace> recorded, double closeness) {
    Map<Cell, List<WorkingTrace>> cells = new LinkedHashMap<>(2 * recorded.size());
    for (WorkingTrace trace : recorded) {
      cells
          .computeIfAbsent(Cell.of(trace.position(), closeness), unused -> new ArrayList<>(1))
          .add(trace);
    }
    cells.values().forEach(close -> traces.add(WorkingTrace.mean(close)));
    positions = new double[4 * traces.size()];
    for (int i = 0; i < traces.size(); i++) {
      Position at = traces.get(i).position();
      positions[4 * i] = at.midpoint().x();
      positions[4 * i + 1] = at.midpoint().y();
      positions[4 * i + 2] = at.halfOffset().x();
      positions[4 * i + 3] = at.halfOffset().y();
    }
  }

  /** The tapers above a least one about a node, of the traces and maybe their mirror images. */
  Tapers around(Position node, Reach radii, boolean mirrored, double least) {
    Vector2 m = node.midpoint();
    Vector2 h = node.halfOffset();
    IntStream.Builder images = IntStream.builder();
    DoubleStream.Builder tapers = DoubleStream.builder();
    for (int at = 0; at < positions.length; at += 4) {
      double inMidpoint = taper(positions[at] - m.x(), positions[at + 1] - m.y(), radii.midpoint());
      for (int side = 0; inMidpoint > least && side < (mirrored ? 2 : 1); side++) {
        double x = (1 - 2 * side) * positions[at + 2] - h.x();
        double y = (1 - 2 * side) * positions[at + 3] - h.y();
        double taper = inMidpoint * taper(x, y, radii.halfOffset());
        if (taper > least) {
          images.add(at / 2 + side);
          tapers.add(taper);
        }
      }
    }
    return new Tapers(images.build().toArray(), tapers.build().toArray());
  }

  /**
   * Some of the traces, each with its taper.
   *
   * @param images twice a trace's number, plus one for its mirror image
   */
  record Tapers(int[] images, double[] values) {}

  WorkingTrace traceOf(int image) {
    return traces.get(image / 2);
  }

  Position positionOf(int image) {
    Position at = traceOf(image).position();
    return image % 2 == 0 ? at : at.mirrored();
  }

  /** (1 - r²)², with r in radii. */
  static double taper(double x, double y, double radius) {
    double inside = 1 - (x * x + y * y) / (radius * radius);
    return inside > 0 ? inside * inside : 0;
  }
}
