package oct.tuning;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import oct.predictor.BurstScreen;
import oct.predictor.Gather;
import oct.spool.Entry;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Recorded;
import oct.tuning.BlindTest.Setup;

/** The places at which one group of traces is withheld, and the traces about them. */
final class Area {
  /** What a method may see, what it is tested on, and what tells a burst among those. */
  record Traces(Gather seen, List<Entry> withheld, BurstScreen screen) {}

  /** Of samples, in bytes. It is fixed, because how an area is split bears on the choices. */
  private static final long BUDGET = 64L << 20;

  final Set<Position> centres = new LinkedHashSet<>();

  private final Setup setup;
  final int group;
  final boolean sealed;
  private List<Position> nodes = List.of();
  private Reach covered = new Reach(0, 0);

  // Most trials need the traces of the one before. They are let go if memory runs short.
  private SoftReference<Traces> kept = new SoftReference<>(null);

  /** The test is on the sealed traces, or else is made as if those did not exist. */
  Area(Setup setup, int group, boolean sealed) {
    this.setup = setup;
    this.group = group;
    this.sealed = sealed;
  }

  boolean testsOn(Position trace) {
    Withholding withholding = setup.withholding();
    return withholding.groupOf(trace) == group && withholding.isSealed(trace) == sealed;
  }

  /** At least those in reach of the nodes; or nothing, if its halves must be taken in turn. */
  Optional<Traces> around(List<Position> places, Reach reach) {
    Reach wanted = places.equals(nodes) ? reach.or(covered) : reach;
    Traces traces = places.equals(nodes) && wanted.equals(covered) ? kept.get() : null;
    if (traces == null) {
      nodes = places;
      covered = wanted;
      kept.clear();
      List<Entry> entries = setup.data().spool().near(nodes, covered);
      if (nodes.size() > 1 && entries.stream().mapToLong(Entry::length).sum() > BUDGET) {
        return Optional.empty();
      }
      traces = read(entries);
      kept = new SoftReference<>(traces);
    }
    return Optional.of(traces);
  }

  List<Area> halves() {
    List<Position> sorted =
        centres.stream().sorted(Comparator.comparingDouble(at -> at.midpoint().x())).toList();
    List<Area> halves = List.of(new Area(setup, group, sealed), new Area(setup, group, sealed));
    for (int i = 0; i < sorted.size(); i++) {
      halves.get(2 * i / sorted.size()).centres.add(sorted.get(i));
    }
    return halves;
  }

  private Traces read(List<Entry> entries) {
    Withholding withholding = setup.withholding();
    List<Recorded> seen = new ArrayList<>();
    List<Entry> withheld = new ArrayList<>();
    for (Entry entry : entries) {
      Position at = entry.position();
      if (withholding.groupOf(at) != group) {
        if (sealed || !withholding.isSealed(at)) {
          seen.add(setup.read(entry));
        }
      } else if (testsOn(at)
          && (withholding.vintages() == 1
              || withholding.belongs(setup.data().read(entry), group))) {
        withheld.add(entry);
      }
    }
    seen.removeIf(trace -> trace.isLeftOut() || !withholding.belongs(trace, group));
    return new Traces(
        new Gather(seen, setup.guide()),
        seen.isEmpty() ? List.of() : withheld,
        setup.balance().screen(seen));
  }
}
