package oct.plan;

import edu.mines.jtk.util.ArrayMath;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.Faults;
import oct.device.Engine;
import oct.flow.ModuleContext;
import oct.predictor.Gather;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Predictor;
import oct.spool.Halos;
import oct.spool.Recordings;
import oct.stored.ParameterDataset;
import oct.survey.Hash;
import oct.survey.HashSample;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import org.apache.logging.log4j.LogManager;

/**
 * Whether parameters that were estimated on other data leave coherent energy out of these. At some
 * nodes the events are sought afresh, and both sets are fitted to the traces. A set that lacks an
 * event leaves more of some stretch of time.
 */
final class Audit {
  /** The note that holds the digest of the traces that a parameter dataset was estimated on. */
  static final String INPUT = "input-digest";

  private static final int FEWEST_NODES = 24;
  private static final int MOST_NODES = 256;

  /** Between those limits, one node in so many is audited. */
  private static final int ONE_IN = 10;

  private static final int TRACES = 128;

  /** Of what the fresh events leave. Two searches of the same traces differ by less. */
  private static final double BEYOND_CHANCE = 0.5;

  /** Of the traces' energy in that stretch. A strong event may be fitted a little worse. */
  private static final double NEGLIGIBLE = 0.02;

  /** The share of its traces' energy that a node leaves out about a time, in seconds. */
  private record Omission(Position node, double time, double share) {}

  private final Predictor<?> predictor;
  private final HashSample<NodeEvents> sample;

  Audit(Predictor<?> predictor, long nodes) {
    this.predictor = predictor;
    sample = new HashSample<>((int) Math.max(FEWEST_NODES, Math.min(MOST_NODES, nodes / ONE_IN)));
  }

  /** Whether the dataset is known to be of other traces than these. */
  static boolean isCalledFor(ParameterDataset parameters, Recordings data) {
    return parameters
            .notes()
            .text(INPUT)
            .filter(digest -> !digest.equals(Long.toString(data.spool().digest())))
            .isPresent()
        && parameters.settings().predictor().isCoarse();
  }

  void offer(NodeEvents node) {
    sample.offer(Hash.of(0, node.position()), () -> node);
  }

  /** Audits the nodes that it has drawn, and tells the user. */
  void run(Flattened data, Engine engine, ModuleContext context, String parameters) {
    List<NodeEvents> nodes = List.copyOf(sample.members());
    List<Omission> found =
        data
            .halos(predictor.searchReach().or(predictor.stackReach()), engine)
            .work(
                nodes,
                new Halos.Step<Recorded, NodeEvents, Optional<Omission>>(
                    NodeEvents::position,
                    (traces, some) -> audit(predictor, engine, new Gather(traces), some),
                    node -> Optional.empty()))
            .stream()
            .flatMap(Optional::stream)
            .toList();
    context.report(
        "Other data",
        Faults.text(
            "the parameters leave coherent energy out at %,d of the %,d nodes that were checked",
            found.size(), nodes.size()));
    found.stream()
        .max(Comparator.comparingDouble(Omission::share))
        .ifPresent(
            worst ->
                LogManager.getLogger(Audit.class)
                    .warn(
                        Faults.text(
                            "These traces hold coherent energy that the events of %s leave out, at %,d of %,d nodes checked. The most is %.0f %% of the energy at about %.0f ms and the midpoint %s. For repeated surveys, estimate on all of them at once, with --vintages.",
                            parameters,
                            found.size(),
                            nodes.size(),
                            100 * worst.share,
                            1000 * worst.time,
                            Numbers.coordinates(
                                ",",
                                Math.rint(worst.node.midpoint().x()),
                                Math.rint(worst.node.midpoint().y())))));
  }

  private <M> List<Optional<Omission>> audit(
      Predictor<M> own, Engine engine, Gather traces, List<NodeEvents> stored) {
    List<NodeStack<M>> old = own.stack(engine, traces, stored);
    List<NodeStack<M>> fresh =
        own.stack(
            engine,
            traces,
            own.estimate(
                engine,
                traces,
                stored.stream()
                    .map(node -> new Node(0, node.position(), node.position()))
                    .toList()));
    return IntStream.range(0, stored.size())
        .mapToObj(
            i -> {
              Position node = stored.get(i).position();
              List<Recorded> near =
                  traces.traces().stream()
                      .filter(trace -> own.nearness(node, trace.position()) > 0)
                      .sorted(
                          Comparator.comparingDouble(
                              trace -> -own.nearness(node, trace.position())))
                      .limit(TRACES)
                      .toList();
              Function<NodeStack<M>, double[]> left =
                  stack ->
                      left(
                          near,
                          own.spread(
                              engine,
                              stack.model().stream().toList(),
                              Recorded.positions(near),
                              Recorded.depths(near)));
              return near.isEmpty()
                  ? Optional.<Omission>empty()
                  : omission(node, near, left.apply(old.get(i)), left.apply(fresh.get(i)));
            })
        .toList();
  }

  /** At each time, the energy that predictions leave of some traces. */
  private double[] left(List<Recorded> traces, List<Reconstruction> predictions) {
    double[] energy = new double[predictor.time().count()];
    for (int i = 0; i < traces.size(); i++) {
      for (int s = 0; s < energy.length; s++) {
        energy[s] += Math.pow(traces.get(i).samples()[s] - predictions.get(i).samples()[s], 2);
      }
    }
    return energy;
  }

  private Optional<Omission> omission(
      Position node, List<Recorded> traces, double[] byStored, double[] byFresh) {
    double[] whole =
        left(traces, Collections.nCopies(traces.size(), Reconstruction.dead(byStored.length)));
    int length =
        (int)
            Math.min(
                byStored.length,
                Math.ceil(predictor.tracks().period() / predictor.time().interval()));
    return IntStream.rangeClosed(0, byStored.length - length)
        .boxed()
        .flatMap(
            first -> {
              double least = ArrayMath.sum(ArrayMath.copy(length, first, byFresh));
              double more = ArrayMath.sum(ArrayMath.copy(length, first, byStored)) - least;
              return Stream.of(
                      new Omission(
                          node,
                          predictor.time().timeAt(first + length / 2.0),
                          more / ArrayMath.sum(ArrayMath.copy(length, first, whole))))
                  .filter(one -> more > BEYOND_CHANCE * least && one.share > NEGLIGIBLE);
            })
        .max(Comparator.comparingDouble(Omission::share));
  }
}
