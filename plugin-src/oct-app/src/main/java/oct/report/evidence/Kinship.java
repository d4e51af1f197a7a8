package oct.report.evidence;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.survey.Coherence;
import oct.survey.Extent;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Trace;

/** Refuses a result that cannot have been made from the recorded data. */
final class Kinship {
  private static final int CANDIDATES = 1500;
  private static final int TRACES = 48;

  /**
   * The share of their energy that recorded neighbours must have in common, to vouch for anything.
   */
  private static final double COHERENT = 0.25;

  /**
   * Of that share. A clean result has more in common with a recording than its noisy neighbour has.
   */
  private static final double ALIEN = 0.4;

  /** Of the recorded energy. A weaker result may be a poor job, which needs its report most. */
  private static final double WEAK = 0.1;

  /** In samples: about a wavelet, as most data are sampled. */
  private static final double PERIOD = 14;

  /** A recorded trace, the next one, and the nearest of the result. */
  private record Trio(Position recorded, Position neighbour, Position made) {}

  /** Keeps the traces at some places. */
  private record Keeper(Set<Position> wanted, Map<Position, float[]> kept)
      implements DatasetScan.Tap {
    @Override
    public boolean wants(Position position) {
      return wanted.contains(position);
    }

    @Override
    public void take(Position position, Trace trace) {
      kept.putIfAbsent(position, trace.samples());
    }
  }

  private final BeforeAfter<Path> files;
  private final List<Trio> trios;
  private final BeforeAfter<Keeper> keepers;

  /** It refuses two datasets that lie apart. */
  Kinship(BeforeAfter<Path> files, HeaderSample sample) {
    this.files = files;
    BeforeAfter<List<Position>> live = sample.livePositions();
    BeforeAfter<Extent> extents = live.map(Kinship::extentOf);
    double reach =
        Math.max(
            extents.before().span().length() / 2,
            live.before().stream().mapToDouble(Position::offset).max().orElse(0));
    if (extents.before().distanceTo(extents.after()) > reach) {
      throw refusal(
          Faults.text(
              "its midpoints lie %.0f away from the recorded ones",
              extents.before().distanceTo(extents.after())));
    }
    List<Position> made =
        live.after().stream()
            .sorted(Comparator.comparingDouble(at -> at.midpoint().distanceTo(sample.middle())))
            .limit(CANDIDATES)
            .toList();
    trios =
        sample.central().stream()
            .limit(CANDIDATES)
            .map(Spot::position)
            .map(
                at ->
                    Map.entry(
                        at,
                        Collections.min(
                            made, Comparator.comparingDouble(other -> distance(at, other)))))
            .sorted(Comparator.comparingDouble(pair -> distance(pair.getKey(), pair.getValue())))
            .limit(TRACES)
            .map(
                pair -> new Trio(pair.getKey(), sample.neighbourOf(pair.getKey()), pair.getValue()))
            .filter(
                trio ->
                    distance(trio.recorded, trio.made) <= distance(trio.recorded, trio.neighbour))
            .toList();
    keepers =
        new BeforeAfter<>(
                trios.stream().flatMap(trio -> Stream.of(trio.recorded, trio.neighbour)),
                trios.stream().map(Trio::made))
            .map(places -> new Keeper(places.collect(Collectors.toSet()), new HashMap<>()));
  }

  private static Extent extentOf(List<Position> traces) {
    Extent extent = new Extent();
    traces.forEach(at -> extent.include(at.midpoint()));
    return extent;
  }

  private static double distance(Position one, Position other) {
    return Reach.EVEN.squaredShareEitherWay(one, other);
  }

  /** What must see the traces of each dataset before {@link #requireLikeness}. */
  BeforeAfter<DatasetScan.Tap> taps() {
    return keepers.map(keeper -> keeper);
  }

  /** Refuses a strong result whose events the recorded traces beside it do not have. */
  void requireLikeness() {
    List<Coherence.Pair> recorded = new ArrayList<>();
    List<Coherence.Pair> across = new ArrayList<>();
    for (Trio trio : trios) {
      float[] own = keepers.before().kept.get(trio.recorded);
      float[] neighbour = keepers.before().kept.get(trio.neighbour);
      float[] made = keepers.after().kept.get(trio.made);
      if (own != null && neighbour != null && made != null) {
        recorded.add(new Coherence.Pair(own, neighbour));
        across.add(new Coherence.Pair(made, own));
      }
    }
    if (across.size() >= Coherence.FEWEST_PAIRS && energy(across) > WEAK * energy(recorded)) {
      double usual = Coherence.of(recorded, PERIOD);
      if (usual > COHERENT && Coherence.of(across, PERIOD) < ALIEN * usual) {
        throw refusal("the recorded traces beside its own have other events, or at other times");
      }
    }
  }

  private static double energy(List<Coherence.Pair> pairs) {
    return pairs.stream().mapToDouble(pair -> Coherence.energy(pair.own())).sum();
  }

  private BadInputException refusal(String why) {
    return Faults.in(
        files.after(),
        "it does not belong to %s, since %s. Give the data that the result was made from, both without NMO.",
        files.before(),
        why);
  }
}
