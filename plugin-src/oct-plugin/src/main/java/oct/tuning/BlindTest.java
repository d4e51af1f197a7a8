package oct.tuning;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.predictor.WorkingTrace;
import oct.spool.Entry;
import oct.spool.Recordings;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.tuning.Outcome.Witness;

/**
 * Runs a predictor at some sample places, with a group of traces withheld at each, and compares its
 * predictions with them. Each place is that of a withheld trace near a target.
 */
final class BlindTest {
  private static final int MOST_KNOWN = 100_000;

  /**
   * What all tests of one job share.
   *
   * @param known the traces that were read, so that the engine too prepares each only once
   */
  record Setup(
      Engine engine,
      Recordings data,
      Guide guide,
      Withholding withholding,
      Balance balance,
      Map<Long, SoftReference<Recorded>> known) {
    Setup(Engine engine, Recordings data, Guide guide, Withholding withholding, Balance balance) {
      this(engine, data, guide, withholding, balance, new HashMap<>());
    }

    Recorded read(Entry entry) {
      SoftReference<Recorded> kept = known.get(entry.address());
      Recorded trace = kept == null ? null : kept.get();
      if (trace == null) {
        trace = data.read(entry);
        if (known.size() >= MOST_KNOWN) {
          known.clear();
        }
        known.put(entry.address(), new SoftReference<>(trace));
      }
      return trace;
    }
  }

  /** Says from part of a test whether the rest is worth running. */
  interface Referee {
    Referee NONE = (soFar, shareDone) -> false;

    boolean isHopeless(Outcome soFar, double shareDone);
  }

  private final Setup setup;
  private final List<Area> areas;
  private final Map<Area, List<Area>> halves = new HashMap<>();

  /** At most so many places, near the targets in their order, among the groups in turn. */
  BlindTest(Setup setup, boolean sealed, List<Position> targets, Reach aperture, int places) {
    this.setup = setup;
    // Two places to a group keep two threads busy.
    areas =
        IntStream.range(0, Math.min(Withholding.GROUPS, places / 2))
            .mapToObj(group -> new Area(setup, group, sealed))
            .toList();
    int count = 0;
    for (int round = 0; round < areas.size(); round++) {
      for (int i = 0; i < targets.size() && count < places; i++) {
        Position target = targets.get(i);
        Area area = areas.get((count + round) % areas.size());
        Optional<Position> nearest =
            setup.data.spool().near(List.of(target), aperture).stream()
                .map(Entry::position)
                .filter(area::testsOn)
                .min(Comparator.comparingDouble(at -> Withholding.distance(at, target)));
        count += nearest.isPresent() && area.centres.add(nearest.get()) ? 1 : 0;
      }
    }
  }

  Outcome run(Predictor<?> predictor, Referee referee) {
    Outcome outcome = new Outcome(new LinkedHashMap<>(), new ArrayList<>());
    for (int done = 0; done < areas.size(); done++) {
      if (done > 0 && referee.isHopeless(outcome, (double) done / areas.size())) {
        break;
      }
      if (!areas.get(done).centres.isEmpty()) {
        run(predictor, areas.get(done), outcome);
      }
    }
    return outcome;
  }

  private void run(Predictor<?> predictor, Area area, Outcome outcome) {
    List<Position> places = predictor.nodes(area.centres::forEach);
    Optional<Area.Traces> traces =
        halves.containsKey(area)
            ? Optional.empty()
            : area.around(places, predictor.searchReach().or(predictor.stackReach()));
    if (traces.isPresent()) {
      predict(predictor, places, traces.get(), outcome);
    } else {
      halves.computeIfAbsent(area, Area::halves).forEach(half -> run(predictor, half, outcome));
    }
  }

  private <M> void predict(
      Predictor<M> predictor, List<Position> places, Area.Traces traces, Outcome outcome) {
    List<Entry> withheld =
        traces.withheld().stream()
            .filter(entry -> nearness(predictor, places, entry.position()) >= 0.01)
            .toList();
    if (withheld.isEmpty()) {
      return;
    }
    Engine engine = setup.engine;
    List<NodeEvents> events =
        predictor.estimate(engine, traces.seen(), Node.at(places, 0, predictor));
    outcome.events().addAll(events);
    List<M> models =
        predictor.stack(engine, traces.seen(), events).stream()
            .flatMap(stack -> stack.model().stream())
            .toList();
    List<Reconstruction> predictions =
        predictor.spread(engine, models, withheld.stream().map(Entry::position).toList());
    for (int i = 0; i < withheld.size(); i++) {
      WorkingTrace truth = setup.balance.measured(setup.read(withheld.get(i)));
      // A burst would drown the others' evidence.
      if (traces.screen().burstIn(truth).length() == 0) {
        outcome
            .witnesses()
            .merge(
                withheld.get(i).address(),
                Witness.of(
                    truth.position().offset(),
                    nearness(predictor, places, truth.position()),
                    predictions.get(i).fold(),
                    setup.balance.apply(truth.samples(), truth),
                    setup.balance.apply(predictions.get(i).samples(), truth)),
                (one, other) -> one.weight() >= other.weight() ? one : other);
      }
    }
  }

  // An output trace is never far from a node, so neither are the withheld traces that count most.
  private static double nearness(Predictor<?> predictor, List<Position> nodes, Position at) {
    double nearness =
        nodes.stream().mapToDouble(node -> predictor.nearness(node, at)).max().orElse(0);
    return nearness * nearness;
  }
}
