package oct.tuning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import oct.spool.Entry;
import oct.spool.Spool;
import oct.surface.Station;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Recorded;
import oct.survey.Vector2;

/**
 * Deals the recorded traces into groups, each of which can be withheld. It takes whole shots, whole
 * receivers or the near offsets where the gaps to be filled are like that: a trace with close
 * neighbours is too easy to predict.
 */
final class Withholding {
  static final int GROUPS = 7;

  private static final int NEVER_WITHHELD = -1;

  /** Up to so many stations are dealt in turn, so that each group has some, and none adjacent. */
  private static final int FEW_STATIONS = 200;

  private static final int PLACES = 24;

  /** What is withheld as a whole. */
  enum Unit {
    SHOTS,
    RECEIVERS,
    TRACES,
    NEAR_OFFSETS;

    boolean joins(Position a, Position b) {
      return (this == RECEIVERS || a.source().distanceTo(b.source()) < Vector2.SAME_STATION)
          && (this == SHOTS || a.receiver().distanceTo(b.receiver()) < Vector2.SAME_STATION);
    }
  }

  private final Unit unit;
  private int vintages = 1;
  private final Vector2 corner;
  private final Map<Vector2, Integer> dealt = new HashMap<>();

  /** Where the near offsets are withheld, those under this. */
  private final double nearOffsets;

  private Withholding(Unit unit, Spool recorded) {
    this(unit, recorded, 0);
  }

  private Withholding(Unit unit, Spool recorded, double nearOffsets) {
    this.unit = unit;
    this.nearOffsets = nearOffsets;
    this.corner = recorded.corner();
    if (unit == Unit.SHOTS || unit == Unit.RECEIVERS) {
      recorded.forEach(
          entry -> {
            if (dealt.size() <= FEW_STATIONS) {
              dealt.put(station(entry.position()), 0);
            }
          });
      List<Vector2> stations = new ArrayList<>(dealt.keySet());
      stations.sort(Comparator.comparingDouble(Vector2::x).thenComparingDouble(Vector2::y));
      dealt.clear();
      for (int i = 0; i < stations.size() && stations.size() <= FEW_STATIONS; i++) {
        // A line's end stations could only be extrapolated to, which is not what is asked for.
        boolean isEnd = i == 0 || i == stations.size() - 1;
        dealt.put(stations.get(i), isEnd ? NEVER_WITHHELD : 2 * i % GROUPS);
      }
    }
  }

  static Withholding like(NearGap gap, Spool recorded, Reach aperture) {
    return new Withholding(Unit.NEAR_OFFSETS, recorded, gap.withheldBelow(aperture));
  }

  /** The way that leaves gaps most like those at the targets. */
  static Withholding likeTheGaps(Spool recorded, List<Position> targets, Reach aperture) {
    Optional<NearGap> gap = NearGap.of(recorded, targets, aperture).filter(NearGap::isMost);
    if (gap.isPresent()) {
      return like(gap.get(), recorded, aperture);
    }
    Map<Unit, Double> gaps = new HashMap<>();
    Map<Unit, Integer> shared = new HashMap<>();
    // How much farther the targets lie from recorded receivers than from recorded shots.
    double ofReceivers = 0;
    double wanted = 0;
    int count = 0;
    double none = Math.hypot(aperture.midpoint(), aperture.halfOffset());
    for (int i = 0; i < targets.size() && count < PLACES; i++) {
      Position target = targets.get(i);
      List<Position> near =
          recorded.near(List.of(target), aperture).stream().map(Entry::position).toList();
      if (!near.isEmpty()) {
        count++;
        wanted += nearest(near, target, any -> true, none);
        ofReceivers += gap(near, target, Position::receiver) - gap(near, target, Position::source);
        Position stand =
            near.stream().min(Comparator.comparingDouble(at -> distance(at, target))).orElseThrow();
        for (Unit unit : List.of(Unit.SHOTS, Unit.RECEIVERS, Unit.TRACES)) {
          gaps.merge(unit, nearest(near, stand, at -> !unit.joins(at, stand), none), Double::sum);
          shared.merge(
              unit, near.stream().anyMatch(at -> unit.joins(at, target)) ? 1 : 0, Integer::sum);
        }
      }
    }
    Withholding chosen =
        new Withholding(
            count == 0 ? Unit.TRACES : choose(gaps, shared, ofReceivers, wanted, count), recorded);
    // A survey of a few shots has none to spare.
    return chosen.dealt.isEmpty() || chosen.dealt.size() >= GROUPS + 2
        ? chosen
        : new Withholding(Unit.TRACES, recorded);
  }

  private static Unit choose(
      Map<Unit, Double> gaps,
      Map<Unit, Integer> shared,
      double ofReceivers,
      double wanted,
      int count) {
    int atShots = shared.getOrDefault(Unit.SHOTS, 0);
    int atReceivers = shared.getOrDefault(Unit.RECEIVERS, 0);
    // New shots are often asked for at more receivers than were recorded.
    if (Math.abs(atShots - atReceivers) > 0.25 * count + 2 * Math.min(atShots, atReceivers)
        || Math.abs(atShots - atReceivers) > 0.7 * count) {
      // Where some are new of both kinds, the wider gaps decide.
      return ofReceivers > 0 ? Unit.RECEIVERS : Unit.SHOTS;
    }
    List<Unit> easiestFirst = new ArrayList<>(List.of(Unit.TRACES, Unit.RECEIVERS, Unit.SHOTS));
    easiestFirst.sort(Comparator.comparingDouble(unit -> gaps.getOrDefault(unit, 0.0)));
    return easiestFirst.stream()
        .filter(unit -> gaps.getOrDefault(unit, 0.0) >= 0.8 * wanted)
        .findFirst()
        .orElse(easiestFirst.get(2));
  }

  private static double gap(List<Position> near, Position to, Function<Position, Vector2> end) {
    return near.stream()
        .mapToDouble(at -> end.apply(at).distanceTo(end.apply(to)))
        .min()
        .orElseThrow();
  }

  private static double nearest(
      List<Position> near, Position to, Predicate<Position> allowed, double none) {
    return near.stream().filter(allowed).mapToDouble(at -> distance(at, to)).min().orElse(none);
  }

  static double distance(Position a, Position b) {
    return Math.sqrt(Reach.EVEN.squaredShareEitherWay(a, b));
  }

  /**
   * Whether a trace is kept for the last test, whose score must owe nothing to the tuning. Every
   * group has some, since one shot may be far harder to predict than the next.
   */
  boolean isSealed(Position trace) {
    // The draws of the samples go by the highest bits, and of the groups by the lowest.
    return Math.floorMod(Sample.lotOf(trace, corner) >> 24, GROUPS) == 0;
  }

  /** Itself, for an input of so many vintages, which are stacked one at a time. */
  Withholding among(int count) {
    vintages = count;
    return this;
  }

  /** Whether a trace takes part in a group's test. The groups take the vintages in turn. */
  boolean belongs(Recorded trace, int group) {
    return vintages == 1 || trace.survey() == vintages - group % vintages;
  }

  int vintages() {
    return vintages;
  }

  /** How many groups there are. The near offsets go all at once. */
  int groups() {
    return unit == Unit.NEAR_OFFSETS ? 1 : GROUPS;
  }

  int groupOf(Position trace) {
    if (unit == Unit.NEAR_OFFSETS) {
      return trace.offset() < nearOffsets ? 0 : NEVER_WITHHELD;
    }
    return dealt.getOrDefault(station(trace), Math.floorMod(unitOf(trace), GROUPS));
  }

  /** Whether all the traces of a station go with that group. */
  boolean withholds(Station station, int group) {
    return unit == (station.isSource() ? Unit.SHOTS : Unit.RECEIVERS)
        && groupOf(new Position(station.place(), Vector2.ZERO)) == group;
  }

  /** A number that the traces which are withheld as a whole have in common. */
  private long unitOf(Position trace) {
    return Hash.of(
        unit == Unit.TRACES ? Sample.lotOf(trace.receiver(), corner) : 1, station(trace));
  }

  private Vector2 station(Position trace) {
    return (unit == Unit.RECEIVERS ? trace.receiver() : trace.source()).minus(corner).asStation();
  }

  /** What is withheld, for the user. */
  String words() {
    return unit.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
