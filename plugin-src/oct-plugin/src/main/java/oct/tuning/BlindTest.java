package oct.tuning;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Part;
import oct.predictor.Predictor;
import oct.predictor.Stacker;
import oct.predictor.WorkingTrace;
import oct.spool.Entry;
import oct.spool.Recordings;
import oct.survey.Coherence;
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

  /** The most traces that are expected at one place. */
  private static final int REPEATS = 8;

  /** In bytes: the heap that an area calls for while others are worked beside it. */
  private static final long HEAP_OF_AN_AREA = 512L << 20;

  /** All that the events at some nodes depend on. */
  record Search(int group, boolean sealed, List<Position> places, Record settings) {}

  /** An area, its nodes, and the traces about them. */
  private record Piece(Area area, List<Position> places, Area.Traces traces) {
    <N> Part<N> with(List<N> nodes) {
      return new Part<>(traces.seen(), nodes);
    }

    Search by(Predictor<?> predictor) {
      return new Search(area.group, area.sealed, places, predictor.searchSettings());
    }
  }

  /**
   * What all tests of one job share.
   *
   * @param known the traces that were read, so that the engine too prepares each only once
   * @param found what each search found, for trials that change only the stack
   */
  record Setup(
      Engine engine,
      Recordings data,
      Guide guide,
      Withholding withholding,
      Balance balance,
      Ground ground,
      Map<Long, SoftReference<Recorded>> known,
      Map<Search, SoftReference<List<NodeEvents>>> found) {
    Setup(Engine engine, Recordings data, Guide guide, Withholding withholding, Balance balance) {
      this(
          engine, data, guide, withholding, balance, Ground.NONE, new HashMap<>(), new HashMap<>());
    }

    Setup on(Ground other) {
      return new Setup(
          engine, data, guide, withholding, balance, other, new HashMap<>(), new HashMap<>());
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
  private final Map<Position, Coherence.Pair> errors = new LinkedHashMap<>();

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
    return inTurn(areas, referee, some -> run(predictor, some));
  }

  /**
   * Runs a second predictor along the events of another's test, on that one's withheld traces.
   * Where it has nothing, the other's prediction stands in for it, as it would in their blend.
   */
  Outcome follow(Stacker<?> second, Outcome first, Referee referee) {
    return inTurn(
        List.copyOf(first.found().keySet()), referee, some -> follow(second, first, some));
  }

  /**
   * Tests as many areas at once as fill the engine. The referee still hears of them one by one, so
   * that the outcome is the same on any number of threads.
   */
  private Outcome inTurn(
      List<Area> all, Referee referee, Function<List<Area>, Map<Area, Outcome>> test) {
    // An area has two places or more.
    long wanted = setup.engine.isWide() ? all.size() : setup.engine.threads() / 2;
    int abreast =
        (int) Math.max(1, Math.min(wanted, Runtime.getRuntime().maxMemory() / HEAP_OF_AN_AREA));
    Outcome outcome = new Outcome();
    Map<Area, Outcome> ready = Map.of();
    for (int done = 0; done < all.size(); done++) {
      if (done > 0 && referee.isHopeless(outcome, (double) done / all.size())) {
        break;
      }
      if (done % abreast == 0) {
        ready = test.apply(all.subList(done, Math.min(all.size(), done + abreast)));
      }
      outcome.add(ready.getOrDefault(all.get(done), new Outcome()));
    }
    return outcome;
  }

  private Map<Area, Outcome> run(Predictor<?> predictor, List<Area> some) {
    Map<Area, Outcome> outcomes = new HashMap<>();
    List<Piece> pieces = new ArrayList<>();
    for (Area area : some.stream().filter(area -> !area.centres.isEmpty()).toList()) {
      List<Position> places = predictor.nodes(area.centres::forEach);
      Optional<Area.Traces> traces =
          halves.containsKey(area)
              ? Optional.empty()
              : area.around(places, predictor.searchReach().or(predictor.stackReach()));
      if (traces.isEmpty()) {
        Outcome both = new Outcome();
        halves
            .computeIfAbsent(area, Area::halves)
            .forEach(half -> run(predictor, List.of(half)).values().forEach(both::add));
        outcomes.put(area, both);
      } else if (!withheldNear(predictor, places, traces.get()).isEmpty()) {
        pieces.add(new Piece(area, places, traces.get()));
      }
    }
    Map<Area, List<NodeEvents>> events = search(predictor, pieces);
    predict(predictor, pieces, events)
        .forEach(
            (area, witnesses) ->
                outcomes.put(
                    area,
                    new Outcome(
                        witnesses, Map.of(area, Objects.requireNonNull(events.get(area))))));
    return outcomes;
  }

  private Map<Area, Outcome> follow(Stacker<?> second, Outcome first, List<Area> some) {
    List<Piece> pieces = new ArrayList<>();
    for (Area area : some) {
      List<Position> places =
          Objects.requireNonNull(first.found().get(area)).stream()
              .map(NodeEvents::position)
              .toList();
      area.around(places, second.stackReach())
          .ifPresent(traces -> pieces.add(new Piece(area, places, traces)));
    }
    Map<Area, Outcome> outcomes = new HashMap<>();
    predict(second, pieces, first.found())
        .forEach(
            (area, witnesses) -> {
              witnesses.keySet().retainAll(first.witnesses().keySet());
              witnesses.replaceAll(
                  (address, own) ->
                      own.prediction().isDead()
                          ? own.predictedAs(
                              Objects.requireNonNull(first.witnesses().get(address)).predicted())
                          : own);
              outcomes.put(area, new Outcome(witnesses, Map.of()));
            });
    return outcomes;
  }

  private Map<Area, List<NodeEvents>> search(Predictor<?> predictor, List<Piece> pieces) {
    Map<Area, List<NodeEvents>> events = new HashMap<>();
    for (Piece piece : pieces) {
      Optional.ofNullable(setup.found.get(piece.by(predictor)))
          .map(SoftReference::get)
          .ifPresent(known -> events.put(piece.area, known));
    }
    List<Piece> fresh = pieces.stream().filter(piece -> !events.containsKey(piece.area)).toList();
    List<List<NodeEvents>> found =
        predictor.estimate(
            setup.engine,
            fresh.stream().map(piece -> piece.with(Node.at(piece.places, 0, predictor))).toList());
    for (int i = 0; i < fresh.size(); i++) {
      events.put(fresh.get(i).area, found.get(i));
      setup.found.put(fresh.get(i).by(predictor), new SoftReference<>(found.get(i)));
    }
    return events;
  }

  private <M> Map<Area, Map<Long, Witness>> predict(
      Stacker<M> predictor, List<Piece> pieces, Map<Area, List<NodeEvents>> events) {
    List<List<NodeStack<M>>> stacks =
        predictor.stack(
            setup.engine,
            pieces.stream()
                .map(piece -> piece.with(Objects.requireNonNull(events.get(piece.area))))
                .toList());
    Map<Area, Map<Long, Witness>> witnesses = new HashMap<>();
    for (int i = 0; i < pieces.size(); i++) {
      List<M> models = stacks.get(i).stream().flatMap(stack -> stack.model().stream()).toList();
      witnesses.put(pieces.get(i).area, witnesses(predictor, pieces.get(i), models));
    }
    return witnesses;
  }

  private static List<Entry> withheldNear(
      Stacker<?> predictor, List<Position> places, Area.Traces traces) {
    return traces.withheld().stream()
        .filter(entry -> nearness(predictor, places, entry.position()) >= 0.01)
        .toList();
  }

  private <M> Map<Long, Witness> witnesses(Stacker<M> predictor, Piece piece, List<M> models) {
    List<Entry> withheld = withheldNear(predictor, piece.places, piece.traces);
    List<Entry> all = new ArrayList<>(withheld);
    if (piece.area.sealed) {
      withheld.forEach(entry -> all.add(neighbourOf(entry)));
    }
    List<Recorded> recorded = all.stream().map(setup.data::read).toList();
    List<Reconstruction> predictions =
        predictor.spread(
            setup.engine, models, Recorded.positions(recorded), Recorded.depths(recorded));
    IntFunction<Optional<Witness>> witnessAt =
        i -> witness(predictor, piece, recorded.get(i), predictions.get(i));
    Map<Long, Witness> witnesses = new LinkedHashMap<>();
    for (int i = 0; i < withheld.size(); i++) {
      Entry entry = withheld.get(i);
      Optional<Witness> own = witnessAt.apply(i);
      own.ifPresent(witness -> witnesses.put(entry.address(), witness));
      if (own.isPresent() && piece.area.sealed) {
        witnessAt
            .apply(withheld.size() + i)
            .filter(other -> other.weight() > 0 && !other.at().equals(entry.position()))
            .ifPresent(
                other ->
                    errors.put(
                        entry.position(), new Coherence.Pair(own.get().left(), other.left())));
      }
    }
    return witnesses;
  }

  private Optional<Witness> witness(
      Stacker<?> predictor, Piece piece, Recorded trace, Reconstruction prediction) {
    WorkingTrace truth = setup.balance.measured(trace);
    // A burst would drown the others' evidence.
    if (piece.traces.screen().burstIn(truth).length() > 0) {
      return Optional.empty();
    }
    Position at = truth.position();
    float[] predicted =
        setup
            .ground
            .without(piece.area.group)
            .asRecorded(at, prediction.samples(), setup.balance.time);
    return Optional.of(
        Witness.of(
            at,
            nearness(predictor, piece.places, at),
            setup.balance.apply(truth.samples(), truth),
            prediction.with(setup.balance.apply(predicted, truth))));
  }

  /** The nearest trace at another place, or itself if there is none. */
  private Entry neighbourOf(Entry entry) {
    return setup.data.spool().nearest(entry.position(), REPEATS, 1).stream()
        .filter(other -> !other.position().equals(entry.position()))
        .findFirst()
        .orElse(entry);
  }

  /** What a sealed test has left of its traces, each with what it left of the nearest neighbour. */
  List<Coherence.Pair> errors() {
    return List.copyOf(errors.values());
  }

  // An output trace is never far from a node, so neither are the withheld traces that count most.
  private static double nearness(Stacker<?> predictor, List<Position> nodes, Position at) {
    double nearness =
        nodes.stream().mapToDouble(node -> predictor.nearness(node, at)).max().orElse(0);
    return nearness * nearness;
  }
}
