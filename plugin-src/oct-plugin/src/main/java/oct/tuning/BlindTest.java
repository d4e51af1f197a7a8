package oct.tuning;

import java.lang.ref.SoftReference;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.predictor.Stacker;
import oct.predictor.WorkingTrace;
import oct.spool.Entry;
import oct.spool.Recordings;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.Recorded;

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
      Ground ground,
      Map<Long, SoftReference<Recorded>> known) {
    Setup(Engine engine, Recordings data, Guide guide, Withholding withholding, Balance balance) {
      this(engine, data, guide, withholding, balance, Ground.NONE, new HashMap<>());
    }

    Setup on(Ground other) {
      return new Setup(engine, data, guide, withholding, balance, other, new HashMap<>());
    }

    /** A trace as the predictors see it, without the surface. */
    Recorded read(Entry entry) {
      SoftReference<Recorded> kept = known.get(entry.address());
      Recorded trace = kept == null ? null : kept.get();
      if (trace == null) {
        trace = ground.whole.takeOut(data.read(entry), balance.time);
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
        IntStream.range(0, Math.min(setup.withholding.groups(), places / 2))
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
    Outcome outcome = new Outcome();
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
      if (!withheldNear(predictor, places, traces.get()).isEmpty()) {
        outcome
            .found()
            .put(
                area,
                predictor.estimate(
                    setup.engine, traces.get().seen(), Node.at(places, 0, predictor)));
        predict(
            predictor,
            area,
            Objects.requireNonNull(outcome.found().get(area)),
            traces.get(),
            outcome);
      }
    } else {
      halves.computeIfAbsent(area, Area::halves).forEach(half -> run(predictor, half, outcome));
    }
  }

  /**
   * Runs a second predictor along the events of another's test, on that one's withheld traces.
   * Where it has nothing, the other's prediction stands in for it, as it would in their blend.
   */
  Outcome follow(Stacker<?> second, Outcome first, Referee referee) {
    Outcome outcome = new Outcome();
    int done = 0;
    for (Map.Entry<Area, List<NodeEvents>> found : first.found().entrySet()) {
      if (done > 0 && referee.isHopeless(outcome, (double) done / first.found().size())) {
        break;
      }
      done++;
      Area area = found.getKey();
      area.around(found.getValue().stream().map(NodeEvents::position).toList(), second.stackReach())
          .ifPresent(traces -> predict(second, area, found.getValue(), traces, outcome));
      outcome.witnesses().keySet().retainAll(first.witnesses().keySet());
      outcome
          .witnesses()
          .replaceAll(
              (address, own) ->
                  own.prediction().isDead()
                      ? own.predictedAs(
                          Objects.requireNonNull(first.witnesses().get(address)).predicted())
                      : own);
    }
    return outcome;
  }

  private static List<Entry> withheldNear(
      Stacker<?> predictor, List<Position> places, Area.Traces traces) {
    return traces.withheld().stream()
        .filter(entry -> nearness(predictor, places, entry.position()) >= 0.01)
        .toList();
  }

  private <M> void predict(
      Stacker<M> predictor,
      Area area,
      List<NodeEvents> events,
      Area.Traces traces,
      Outcome outcome) {
    List<Position> places = events.stream().map(NodeEvents::position).toList();
    List<Entry> withheld = withheldNear(predictor, places, traces);
    List<M> models =
        predictor.stack(setup.engine, traces.seen(), events).stream()
            .flatMap(stack -> stack.model().stream())
            .toList();
    List<Recorded> recorded = withheld.stream().map(setup.data::read).toList();
    List<Reconstruction> predictions =
        predictor.spread(
            setup.engine, models, Recorded.positions(recorded), Recorded.depths(recorded));
    for (int i = 0; i < withheld.size(); i++) {
      WorkingTrace truth = setup.balance.measured(recorded.get(i));
      // A burst would drown the others' evidence.
      if (traces.screen().burstIn(truth).length() == 0) {
        Position at = truth.position();
        float[] predicted =
            setup
                .ground
                .without(area.group)
                .asRecorded(at, predictions.get(i).samples(), setup.balance.time);
        outcome
            .witnesses()
            .merge(
                withheld.get(i).address(),
                Witness.of(
                    at,
                    nearness(predictor, places, at),
                    setup.balance.apply(truth.samples(), truth),
                    predictions.get(i).with(setup.balance.apply(predicted, truth))),
                (one, other) -> one.weight() >= other.weight() ? one : other);
      }
    }
  }

  // An output trace is never far from a node, so neither are the withheld traces that count most.
  private static double nearness(Stacker<?> predictor, List<Position> nodes, Position at) {
    double nearness =
        nodes.stream().mapToDouble(node -> predictor.nearness(node, at)).max().orElse(0);
    return nearness * nearness;
  }
}
