package oct.method.paper;

import java.util.concurrent.atomic.LongAdder;
import oct.device.Loops;
import oct.device.Workers;

/** The published method's kernels in Java, with a job for each node or target. */
public final class JavaPaperKernels implements PaperKernels {
  private final Workers workers;
  private final PaperLoops loops;

  public JavaPaperKernels(Workers workers, Loops loops) {
    this.workers = workers;
    this.loops = loops.choose(PaperLoops.class, PlainPaperLoops::new);
  }

  @Override
  public Found search(TraceLists lists, EvolutionPlan plan) {
    var semblances = new LongAdder();
    var traceEvaluations = new LongAdder();
    float[] events = new float[0];
    for (EvolutionPlan.Pass pass : plan.passes()) {
      float[] earlier = events;
      float[] later = new float[lists.nodes() * lists.samples() * EVENT];
      workers.forEach(
          lists.nodes(),
          node -> {
            var search = new PaperSearch(lists, plan, pass, node, earlier, loops);
            search.sweep(later);
            semblances.add(search.semblances);
            traceEvaluations.add(search.traceEvaluations);
          });
      events = later;
    }
    return new Found(events, semblances.sum(), traceEvaluations.sum());
  }

  @Override
  public Sums stack(TraceLists lists, float[] events) {
    Sums sums = Sums.zeros(lists.nodes() * lists.samples());
    workers.forEach(lists.nodes(), node -> PaperStack.stack(lists, events, node, loops, sums));
    return sums;
  }

  @Override
  public Sums spread(SpreadPlan plan) {
    Sums sums = Sums.zeros(plan.targets() * plan.samples());
    workers.forEach(plan.targets(), target -> new PaperSpread(plan, target, sums).gather(loops));
    return sums;
  }
}
