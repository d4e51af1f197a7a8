package oct.synthetic;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import oct.survey.BinGrid;
import oct.survey.Position;
import oct.survey.Vector2;

/** Where the traces of a survey lie. It is worked out a frame at a time, so any size will do. */
public record Layout(int frames, int tracesPerFrame, IntFunction<List<Position>> frame) {
  /** Shot gathers, with every receiver live for every shot. */
  public static Layout shots(List<Vector2> sources, List<Vector2> receivers) {
    return new Layout(
        sources.size(),
        receivers.size(),
        shot -> receivers.stream().map(at -> Position.between(sources.get(shot), at)).toList());
  }

  /** A gather of the same offsets in every bin, in the order of a regular output. */
  public static Layout gathers(BinGrid bins, List<Double> offsets, double azimuth) {
    Vector2 half = Vector2.towards(azimuth).times(0.5);
    return new Layout(
        bins.crosslines() * bins.inlines(),
        offsets.size(),
        bin -> {
          int inline = bin / bins.crosslines();
          Vector2 centre = bins.centre(bin % bins.crosslines(), inline);
          return offsets.stream().map(offset -> new Position(centre, half.times(offset))).toList();
        });
  }

  /** So many stations each way, from the origin along +x and then +y. */
  static List<Vector2> square(int count, double spacing) {
    return new AbstractList<>() {
      @Override
      public Vector2 get(int station) {
        int row = station / count;
        return new Vector2(station % count, row).times(spacing);
      }

      @Override
      public int size() {
        return count * count;
      }
    };
  }

  /** The same frames, with only some of their traces. */
  Layout keeping(Predicate<Position> kept) {
    return new Layout(
        frames, tracesPerFrame, number -> frame.apply(number).stream().filter(kept).toList());
  }

  public long traces() {
    return (long) frames * tracesPerFrame;
  }

  /** One station at a random place in each cell of a square of cells, with some left out. */
  public static List<Vector2> scattered(
      Vector2 centre, double side, int cells, double missing, RandomGenerator random) {
    List<Vector2> stations = new ArrayList<>();
    for (int row = 0; row < cells; row++) {
      for (int column = 0; column < cells; column++) {
        double x = side * ((column + random.nextDouble()) / cells - 0.5);
        double y = side * ((row + random.nextDouble()) / cells - 0.5);
        if (random.nextDouble() >= missing) {
          // Whole units, which every format stores exactly.
          stations.add(centre.plus(new Vector2(Math.rint(x), Math.rint(y))));
        }
      }
    }
    return stations;
  }
}
