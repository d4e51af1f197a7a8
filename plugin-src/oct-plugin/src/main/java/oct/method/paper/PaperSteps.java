package oct.method.paper;

import static oct.method.paper.Oversampled.FINE;
import static oct.method.paper.PaperKernels.EVENT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.device.Loops;
import oct.device.Session;
import oct.device.Workers;
import oct.method.paper.Sources.Source;
import oct.predictor.Gather;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;

/**
 * The published method on either engine: lays out each batch for the kernels, and reads it back.
 */
public final class PaperSteps {
  static final Engine.Twins<PaperSteps> TWINS =
      new Engine.Twins<>() {
        @Override
        public PaperSteps inJava(Loops loops, Workers workers) {
          return new PaperSteps(new JavaPaperKernels(workers, loops), workers);
        }

        @Override
        public PaperSteps inOpenCl(Session session, Workers workers) {
          return new PaperSteps(new OpenClPaperKernels(session), workers);
        }
      };

  private final PaperKernels kernels;
  private final Workers workers;
  private long semblances;
  private long traceEvaluations;

  public PaperSteps(PaperKernels kernels, Workers workers) {
    this.kernels = kernels;
    this.workers = workers;
  }

  /** The semblances that all searches so far have computed. */
  public long semblances() {
    return semblances;
  }

  /** The windows that they have read for those. */
  public long traceEvaluations() {
    return traceEvaluations;
  }

  public synchronized List<NodeEvents> estimate(
      PaperPredictor predictor, Gather gather, List<Node> nodes) {
    // The fitness already counts a muted trace as silent, so the search can take each one whole.
    Sources traces =
        new Sources(
            predictor,
            gather.traces().stream()
                .map(trace -> Source.whole(trace.position(), trace.samples()))
                .toList(),
            predictor.settings().searchApertures(),
            predictor.searchReach());
    var found =
        new ArrayList<>(nodes.stream().map(n -> new NodeEvents(n.position(), List.of())).toList());
    traces.forEachBatch(
        nodes.stream().map(Node::position).toList(),
        i -> nodes.get(i).leader(),
        FINE,
        workers,
        batch -> {
          var members = batch.members();
          var freedoms = workers.map(members.size(), i -> SlopeFreedom.of(members.get(i), traces));
          var lists =
              TraceLists.of(batch, traces, freedoms, EvolutionPlan.phases(predictor), workers);
          var plan =
              EvolutionPlan.of(predictor, gather.guide(), nodes, batch, traces, freedoms, workers);
          PaperKernels.Found result = kernels.search(lists, plan);
          semblances += result.semblances();
          traceEvaluations += result.traceEvaluations();
          for (int slot = 0; slot < lists.nodes(); slot++) {
            int index = batch.members().get(slot).index();
            found.set(
                index,
                new NodeEvents(
                    nodes.get(index).position(), Tracks.read(result.events(), slot, predictor)));
          }
        });
    return found;
  }

  synchronized List<NodeStack<StackedTrace>> stack(
      PaperPredictor predictor, Gather gather, List<NodeEvents> events) {
    Sources traces =
        new Sources(
            predictor,
            gather.traces().stream()
                .flatMap(trace -> Source.pieces(trace.position(), trace.samples()))
                .toList(),
            predictor.settings().stackApertures(),
            predictor.stackReach());
    int[] live =
        IntStream.range(0, events.size()).filter(i -> !events.get(i).tracks().isEmpty()).toArray();
    List<Reconstruction> sums = blanks(events.size());
    traces.forEachBatch(
        IntStream.of(live).mapToObj(i -> events.get(i).position()).toList(),
        NodeBatch.UNLED,
        FINE,
        workers,
        batch -> {
          // The events may have been found on other traces, so their slopes can point anywhere.
          var freedoms = Collections.nCopies(batch.members().size(), SlopeFreedom.FULL);
          var lists = TraceLists.of(batch, traces, freedoms, FINE, workers);
          int[] indices = batch.members().stream().mapToInt(m -> live[m.index()]).toArray();
          float[] packed = new float[indices.length * lists.samples() * EVENT];
          for (int slot = 0; slot < indices.length; slot++) {
            Tracks.write(events.get(indices[slot]).tracks().get(0), packed, slot, predictor);
          }
          var stacked = kernels.stack(lists, packed);
          for (int slot = 0; slot < indices.length; slot++) {
            sums.set(indices[slot], finish(stacked, slot, lists.samples(), lists.traces()));
          }
        });
    return IntStream.range(0, events.size())
        .mapToObj(i -> stackOf(events.get(i), sums.get(i), predictor.time()))
        .toList();
  }

  synchronized List<Reconstruction> spread(
      PaperPredictor predictor, List<StackedTrace> all, List<Position> targets) {
    List<StackedTrace> live =
        all.stream().filter(s -> !s.trace().isDead() && !s.events().tracks().isEmpty()).toList();
    var stacks =
        new Sources(
            predictor,
            live.stream()
                .map(s -> Source.whole(s.events().position(), s.trace().samples()))
                .toList(),
            predictor.settings().spreadApertures(),
            predictor.spreadReach());
    List<Reconstruction> results = blanks(targets.size());
    stacks.forEachBatch(
        targets,
        NodeBatch.UNLED,
        FINE + SpreadPlan.PATH,
        workers,
        batch -> {
          var plan = SpreadPlan.of(batch, stacks, live, workers);
          var sums = kernels.spread(plan);
          for (int slot = 0; slot < plan.targets(); slot++) {
            int index = batch.members().get(slot).index();
            results.set(index, finish(sums, slot, plan.samples(), plan.traces()));
          }
        });
    return results.stream().map(result -> sized(result, predictor)).toList();
  }

  private static NodeStack<StackedTrace> stackOf(
      NodeEvents events, Reconstruction sum, TimeAxis time) {
    return sum.isDead()
        ? NodeStack.dead(time)
        : new NodeStack<>(sum, Optional.of(new StackedTrace(events, sum)));
  }

  /** A trace's fold is the mean over the samples that have any. */
  private static Reconstruction finish(
      PaperKernels.Sums sums, int slot, int count, Oversampled scale) {
    float[] samples = new float[count];
    double folds = 0;
    int live = 0;
    for (int n = 0; n < count; n++) {
      float fold = sums.folds()[slot * count + n];
      if (fold > 0) {
        samples[n] = scale.restore(sums.samples()[slot * count + n]);
        folds += fold;
        live++;
      }
    }
    return new Reconstruction(samples, (float) (folds / Math.max(1, live)));
  }

  private static List<Reconstruction> blanks(int count) {
    return new ArrayList<>(Collections.nCopies(count, new Reconstruction(new float[0], 0)));
  }

  /** Gives each dead trace zeros of its own. */
  private static Reconstruction sized(Reconstruction result, PaperPredictor predictor) {
    return result.isDead() ? Reconstruction.dead(predictor.time().count()) : result;
  }
}
