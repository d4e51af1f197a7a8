package oct.modules.tuning;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import oct.engine.Engine;
import oct.engine.Gather;
import oct.engine.Gather.Recorded;
import oct.engine.LatticeMethod;
import oct.engine.Node;
import oct.engine.NodeEvents;
import oct.engine.Reach;
import oct.engine.Reconstruction;
import oct.engine.lattice.Lattice;
import oct.engine.lattice.Screen;
import oct.engine.lattice.WorkingTrace;
import oct.modules.spool.Entry;
import oct.modules.spool.Recordings;
import oct.modules.tuning.Outcome.Witness;
import oct.survey.Position;

/**
 * Runs a method on some sample areas, with a group of traces withheld in each, and compares its
 * predictions with them. Each area lies about a withheld trace that is near a target.
 */
final class BlindTest {
  /** The group that only the last test sees, so that its score owes nothing to the tuning. */
  static final int SEALED = Withholding.GROUPS - 1;

  /** What all tests of one job share. */
  record Setup(Engine engine, Recordings data, Withholding withholding, Balance balance) {}

  private final Setup setup;
  private final Map<Integer, Set<Position>> areas = new LinkedHashMap<>();

  // Most trials read the traces of the one before. They are let go if memory runs short.
  private final Map<Long, SoftReference<Recorded>> read = new HashMap<>();

  /** At most so many areas, near the targets in their order, among the groups in turn. */
  BlindTest(Setup setup, List<Integer> groups, List<Position> targets, Reach aperture, int most) {
    this.setup = setup;
    int count = 0;
    for (int round = 0; round < groups.size(); round++) {
      for (int i = 0; i < targets.size() && count < most; i++) {
        Position target = targets.get(i);
        int group = groups.get((count + round) % groups.size());
        List<Position> nearest =
            setup.data.spool().near(List.of(target), unused -> aperture).stream()
                .map(Entry::position)
                .filter(at -> setup.withholding.groupOf(at) == group)
                .min(Comparator.comparingDouble(at -> Withholding.distance(at, target)))
                .stream()
                .toList();
        if (!nearest.isEmpty()
            && areas.computeIfAbsent(group, unused -> new LinkedHashSet<>()).addAll(nearest)) {
          count++;
        }
      }
    }
  }

  Outcome run(LatticeMethod method) {
    Map<Long, Witness> witnesses = new LinkedHashMap<>();
    List<NodeEvents> events = new ArrayList<>();
    areas.forEach((group, centres) -> events.addAll(run(method, group, centres, witnesses)));
    return new Outcome(method, witnesses, events);
  }

  private List<NodeEvents> run(
      LatticeMethod method, int group, Set<Position> centres, Map<Long, Witness> witnesses) {
    List<Position> places = Lattice.nodes(method, centres::forEach);
    Reach search = method.searchReach(0);
    Reach stack = method.stackReach(0);
    Reach reach =
        new Reach(
            Math.max(search.midpoint(), stack.midpoint()),
            Math.max(search.halfOffset(), stack.halfOffset()));
    List<Recorded> seen = new ArrayList<>();
    Map<Entry, Double> withheld = new LinkedHashMap<>();
    for (Entry entry : setup.data.spool().near(places, unused -> reach)) {
      int own = setup.withholding.groupOf(entry.position());
      if (own == group) {
        withheld.put(entry, nearness(method, places, entry.position()));
      } else if (own != SEALED) {
        seen.add(read(entry));
      }
    }
    withheld.values().removeIf(nearness -> nearness < 0.01);
    if (seen.isEmpty() || withheld.isEmpty()) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    places.forEach(place -> nodes.add(new Node(nodes.size(), place)));
    Engine engine = setup.engine;
    Gather gather = new Gather(seen);
    List<NodeEvents> events = engine.estimate(method, gather, nodes);
    List<Entry> entries = List.copyOf(withheld.keySet());
    List<Reconstruction> predictions =
        engine.spread(
            method,
            engine.stack(method, gather, events),
            entries.stream().map(Entry::position).toList());
    List<Recorded> truths = entries.stream().map(this::read).toList();
    Screen screen = setup.balance.screen(seen);
    for (int i = 0; i < entries.size(); i++) {
      WorkingTrace truth = setup.balance.measured(truths.get(i));
      // A burst would drown the others' evidence.
      if (screen.burstIn(truth).end() == 0) {
        witnesses.put(
            entries.get(i).address(),
            Witness.of(
                setup.withholding.unitOf(truth.position()),
                withheld.getOrDefault(entries.get(i), 0.0),
                predictions.get(i).fold(),
                setup.balance.apply(truth.samples(), truth),
                setup.balance.apply(predictions.get(i).samples(), truth)));
      }
    }
    return events;
  }

  private Recorded read(Entry entry) {
    SoftReference<Recorded> kept = read.get(entry.address());
    Recorded trace = kept == null ? null : kept.get();
    if (trace == null) {
      trace = setup.data.read(entry);
      read.put(entry.address(), new SoftReference<>(trace));
    }
    return trace;
  }

  // An output trace is never far from a node, so neither are the withheld traces that count most.
  private static double nearness(LatticeMethod method, List<Position> nodes, Position at) {
    double nearness = 0;
    for (Position node : nodes) {
      Position facing = Lattice.facing(node, at, method.reciprocity());
      nearness = Math.max(nearness, Lattice.weight(node, facing, method.spread()));
    }
    return nearness * nearness;
  }
}
