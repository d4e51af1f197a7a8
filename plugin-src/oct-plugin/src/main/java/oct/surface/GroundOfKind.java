package oct.surface;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.surface.Topography.Marker;
import oct.survey.NaturalNeighbours;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/**
 * The ground as the sources see it, or as the receivers do. On land the other kind knows it too,
 * along other lines. At sea, or where it has other values for any reason, it does not.
 */
final class GroundOfKind {
  private static final int SAMPLED = 200;

  /** Of a quantity's own spread: the most by which the other kind may differ, beyond a constant. */
  private static final double ALIKE = 0.5;

  /** Its own stations, and then the others that lie elsewhere. */
  private final List<Marker> all;

  private final Map<Vector2, Marker> own = new LinkedHashMap<>();
  private final NaturalNeighbours amongOwn;
  private final NaturalNeighbours amongAll;
  private final boolean[] isSet = new boolean[Topography.QUANTITIES];

  /** For each quantity, what to add to the other kind's values; NaN if they cannot serve. */
  private final double[] biases = new double[Topography.QUANTITIES];

  /** Then a new static is whole too, so that any format holds just what was applied. */
  private final boolean staticsAreWhole;

  GroundOfKind(List<Marker> markers, boolean isSource) {
    Map<Boolean, List<Marker>> byKind =
        markers.stream()
            .collect(Collectors.partitioningBy(marker -> marker.station().isSource() == isSource));
    List<Marker> mine = byKind.getOrDefault(true, List.of());
    List<Marker> others = byKind.getOrDefault(false, List.of());
    mine.forEach(marker -> own.put(marker.station().place(), marker));
    all =
        Stream.concat(
                mine.stream(),
                others.stream().filter(marker -> !own.containsKey(marker.station().place())))
            .toList();
    amongOwn = neighbours(mine);
    amongAll = neighbours(all);
    staticsAreWhole = mine.stream().allMatch(marker -> marker.values()[Topography.STATIC] % 1 == 0);
    NaturalNeighbours amongOthers = neighbours(others);
    List<Marker> some =
        IntStream.range(0, SAMPLED)
            .mapToObj(i -> mine.get((int) ((long) i * mine.size() / SAMPLED)))
            .toList();
    List<NaturalNeighbours.Weights> around =
        some.stream().map(marker -> amongOthers.at(marker.station().place())).toList();
    for (int i = 0; i < biases.length; i++) {
      int quantity = i;
      isSet[i] = mine.stream().anyMatch(marker -> marker.values()[quantity] != 0);
      double[] values = some.stream().mapToDouble(marker -> marker.values()[quantity]).toArray();
      double[] differences =
          IntStream.range(0, SAMPLED)
              .mapToDouble(
                  n -> values[n] - around.get(n).of(point -> others.get(point).values()[quantity]))
              .toArray();
      biases[i] = spread(differences) < ALIKE * spread(values) ? median(differences) : Double.NaN;
    }
  }

  private static NaturalNeighbours neighbours(List<Marker> markers) {
    return new NaturalNeighbours(markers.stream().map(marker -> marker.station().place()).toList());
  }

  static double median(double[] values) {
    return DoubleStream.of(values).sorted().toArray()[values.length / 2];
  }

  static double spread(double[] values) {
    double middle = median(values);
    return median(DoubleStream.of(values).map(value -> Math.abs(value - middle)).toArray());
  }

  /** Whether any of its stations has a value for that quantity. */
  boolean has(int quantity) {
    return isSet[quantity];
  }

  Spot at(Vector2 place) {
    return new Spot(place);
  }

  /** One place. Its neighbours are found when they are first needed. */
  final class Spot {
    private final Vector2 place;
    private final @Nullable Marker recorded;
    private NaturalNeighbours.@Nullable Weights ofOwn;
    private NaturalNeighbours.@Nullable Weights ofAll;

    private Spot(Vector2 place) {
      this.place = place;
      recorded = own.get(place.asStation());
    }

    double value(int quantity) {
      if (recorded != null || !isSet[quantity]) {
        return recorded == null ? 0 : recorded.values()[quantity];
      }
      double bias = biases[quantity];
      double value =
          (Double.isNaN(bias) ? ofOwn() : ofAll())
              .of(point -> all.get(point).values()[quantity] + (point < own.size() ? 0 : bias));
      return quantity == Topography.STATIC && staticsAreWhole ? Math.rint(value) : value;
    }

    /** That of the station which has the most to say here. */
    double ofNearest(int quantity) {
      NaturalNeighbours.Weights near = ofOwn();
      int heaviest =
          IntStream.range(0, near.points().length)
              .boxed()
              .max(Comparator.comparingDouble(i -> near.weights()[i]))
              .orElseThrow();
      return all.get(near.points()[heaviest]).values()[quantity];
    }

    private NaturalNeighbours.Weights ofOwn() {
      ofOwn = ofOwn == null ? amongOwn.at(place) : ofOwn;
      return ofOwn;
    }

    private NaturalNeighbours.Weights ofAll() {
      ofAll = ofAll == null ? amongAll.at(place) : ofAll;
      return ofAll;
    }
  }
}
