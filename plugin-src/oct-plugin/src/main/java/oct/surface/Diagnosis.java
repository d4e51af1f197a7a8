package oct.surface;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Finds the stations whose traces are the opposite of their nodes' fits, or owe nothing to them.
 */
final class Diagnosis {
  private static final int FEWEST_SOUNDINGS = 8;

  /** Where the fits correlate with their traces less than this, no station can be judged. */
  private static final double LEAST_USUAL = 0.45;

  /** Of the usual correlation. A wavelet that is only half a period late has about -0.6. */
  private static final double REVERSED = -0.7;

  /** Of the usual share of a trace that its fit explains. */
  private static final double DEAD = 0.1;

  /** A station's sums, and what they would be if its traces were like the others of their nodes. */
  private static final class Evidence {
    int count;
    double correlation;
    double usualCorrelation;
    double explained;
    double usualExplained;

    Health verdict() {
      if (count < FEWEST_SOUNDINGS || usualCorrelation < LEAST_USUAL * count) {
        return Health.SOUND;
      }
      return explained < DEAD * usualExplained
          ? Health.DEAD
          : correlation < REVERSED * usualCorrelation ? Health.REVERSED : Health.SOUND;
    }
  }

  private Diagnosis() {}

  /** A dead station stays so, since its traces are no longer sounded. */
  static FaultyStations of(Consumer<Consumer<Soundings>> nodes, Surface soFar) {
    FaultyStations found = soFar.faults();
    // A faulty shot casts doubt on all its receivers, so each end is judged given the other.
    for (int end : new int[] {Soundings.RECEIVER, Soundings.SOURCE, Soundings.RECEIVER}) {
      Map<Station, Evidence> evidence = new HashMap<>();
      FaultyStations known = found;
      nodes.accept(node -> weigh(node, end, soFar, known, evidence));
      Map<Station, Health> faults = new HashMap<>(found.faults());
      evidence.forEach((station, own) -> faults.put(station, own.verdict()));
      faults.values().removeIf(health -> health == Health.SOUND);
      found = new FaultyStations(faults);
    }
    return found;
  }

  private static void weigh(
      Soundings node,
      int end,
      Surface stations,
      FaultyStations known,
      Map<Station, Evidence> evidence) {
    double correlation =
        IntStream.range(0, node.count())
            .mapToDouble(i -> Math.abs(node.get(i, Soundings.CORRELATION)))
            .average()
            .orElse(0);
    double explained =
        IntStream.range(0, node.count())
            .mapToDouble(i -> node.get(i, Soundings.EXPLAINED))
            .average()
            .orElse(0);
    for (int i = 0; i < node.count(); i++) {
      int sign =
          known
              .of(stations.station((int) node.get(i, Soundings.SOURCE + Soundings.RECEIVER - end)))
              .sign();
      if (sign != 0) {
        Evidence own =
            evidence.computeIfAbsent(
                stations.station((int) node.get(i, end)), unused -> new Evidence());
        own.count++;
        own.correlation += sign * node.get(i, Soundings.CORRELATION);
        own.usualCorrelation += correlation;
        own.explained += node.get(i, Soundings.EXPLAINED);
        own.usualExplained += explained;
      }
    }
  }
}
