package oct.method.paper;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import oct.device.Buffer;
import oct.device.Kernel;
import oct.device.Program;
import oct.device.Session;
import oct.device.Shape;
import oct.method.paper.PaperKernels.Sums;

/** The published method's kernels on a device, with a team for each node or target. */
public final class OpenClPaperKernels implements PaperKernels {
  private final Session session;
  private final Program program;

  public static Program program(Shape shape) {
    return new Program(
        OpenClPaperKernels.class,
        List.of(
            "/oct/device/random.cl",
            "/oct/kinematics/operator.cl",
            "traces.cl",
            "fitness.cl",
            shape == Shape.WORK_GROUP ? "gpu.cl" : "cpu.cl",
            "search.cl",
            "stack.cl",
            "spread.cl"),
        Map.ofEntries(
            entry("FINE", Oversampled.FINE),
            entry("WINDOW", Oversampled.WINDOW),
            entry("BLOCK", TraceLists.BLOCK),
            entry("FIELDS", TraceLists.FIELDS),
            entry("MIDPOINT_X", TraceLists.MIDPOINT_X),
            entry("MIDPOINT_Y", TraceLists.MIDPOINT_Y),
            entry("HALF_OFFSET_X", TraceLists.HALF_OFFSET_X),
            entry("HALF_OFFSET_Y", TraceLists.HALF_OFFSET_Y),
            entry("OFFSET_MISS2", TraceLists.OFFSET_MISS2),
            entry("FIRST_TIME", TraceLists.FIRST_TIME),
            entry("LAST_TIME", TraceLists.LAST_TIME),
            entry("EVENT", EVENT),
            entry("SLOPE_X", SLOPE_X),
            entry("SLOPE_Y", SLOPE_Y),
            entry("SLOWNESS", SLOWNESS),
            entry("SEMBLANCE", SEMBLANCE),
            entry("FOLD", FOLD),
            entry("POPULATION", EvolutionPlan.POPULATION),
            entry("DONORS", EvolutionPlan.DONORS),
            entry("PATH", SpreadPlan.PATH),
            entry("Q_X", SpreadPlan.Q_X),
            entry("Q_Y", SpreadPlan.Q_Y),
            entry("ZERO_OFFSET_X", SpreadPlan.ZERO_OFFSET_X),
            entry("ZERO_OFFSET_Y", SpreadPlan.ZERO_OFFSET_Y),
            entry("ZERO_OFFSET_TIME2", SpreadPlan.ZERO_OFFSET_TIME2),
            entry("PATH_SLOWNESS", SpreadPlan.PATH_SLOWNESS),
            entry("WEIGHT", SpreadPlan.WEIGHT),
            entry("LINK", SpreadPlan.LINK)));
  }

  public OpenClPaperKernels(Session session) {
    this.session = session;
    program = program(session.shape());
  }

  @Override
  public Found search(TraceLists lists, EvolutionPlan plan) {
    int size = lists.nodes() * lists.samples() * EVENT;
    int individuals = lists.nodes() * EvolutionPlan.POPULATION;
    Buffer earlier = session.buffer("earlier").clear(size);
    Buffer later = session.buffer("events").clear(size);
    Buffer tallies = session.buffer("tallies");
    Kernel kernel =
        withLists("paperSearch", lists)
            .set("trading", plan.trading() ? 1 : 0)
            .set("maxSlope", plan.maxSlope())
            .set("slownesses", plan.slownesses())
            .set("slopePrice", plan.slopePrice())
            .set("window", plan.window())
            .set("keys", plan.keys())
            .set("midpoints", plan.midpoints())
            .set("freedom", plan.freedom())
            .set("donors", plan.donors())
            .set("fairFolds", plan.fairFolds())
            .set("tallies", tallies.clear(2 * individuals));
    long semblances = 0;
    long traceEvaluations = 0;
    for (EvolutionPlan.Pass pass : plan.passes()) {
      Buffer spare = earlier;
      earlier = later;
      later = spare;
      kernel
          .set("forward", pass.forward() ? 1 : 0)
          .set("spent", pass.spent())
          .set("evaluations", pass.evaluations())
          .set("earlier", earlier)
          .set("events", later)
          .run(lists.nodes(), node -> steps(lists, node) * pass.evaluations());
      int[] counts = tallies.readInts(2 * individuals);
      for (int i = 0; i < individuals; i++) {
        semblances += Integer.toUnsignedLong(counts[2 * i]);
        traceEvaluations += Integer.toUnsignedLong(counts[2 * i + 1]);
      }
    }
    return new Found(later.readFloats(size), semblances, traceEvaluations);
  }

  @Override
  public Sums stack(TraceLists lists, float[] events) {
    int size = lists.nodes() * lists.samples();
    withSums(withLists("paperStack", lists), size)
        .set("events", events)
        .run(lists.nodes(), node -> steps(lists, node));
    return sums(size);
  }

  @Override
  public Sums spread(SpreadPlan plan) {
    int size = plan.targets() * plan.samples();
    int[] firstLinks = plan.firstLinks();
    withSums(withTraces("paperSpread", plan.traces()), size)
        .set("samples", plan.samples())
        .set("startTime", plan.startTime())
        .set("radii", plan.radii())
        .set("halfOffsets", plan.halfOffsets())
        .set("onsets", plan.onsets())
        .set("pathRow", plan.row())
        .set("paths", plan.paths())
        .set("stackFolds", plan.folds())
        .set("firstLinks", firstLinks)
        .set("stacks", plan.stacks())
        .set("links", plan.links())
        .set("weights", session.buffer("weights").clear(size))
        .run(plan.targets(), i -> (long) (firstLinks[i + 1] - firstLinks[i]) * plan.samples());
    return sums(size);
  }

  private static long steps(TraceLists lists, int node) {
    return (long) lists.blocksOf(node) * TraceLists.BLOCK * lists.samples();
  }

  private Kernel withTraces(String kernel, Oversampled traces) {
    return session
        .kernel(program, kernel)
        .set("values", traces.values())
        .set("phases", traces.phases())
        .set("row", traces.row());
  }

  private Kernel withLists(String kernel, TraceLists lists) {
    return withTraces(kernel, lists.traces())
        .set("samples", lists.samples())
        .set("startTime", lists.startTime())
        .set("radii", lists.radii())
        .set("halfOffsets", lists.halfOffsets())
        .set("lines", lists.lines())
        .set("onsets", lists.onsets())
        .set("firstBlocks", lists.firstBlocks())
        .set("leastQ", lists.leastQ())
        .set("geometry", lists.geometry())
        .set("starts", lists.starts());
  }

  private Kernel withSums(Kernel kernel, int size) {
    return kernel
        .set("sums", session.buffer("sums").clear(size))
        .set("folds", session.buffer("folds").clear(size));
  }

  private Sums sums(int size) {
    return new Sums(
        session.buffer("sums").readFloats(size), session.buffer("folds").readFloats(size));
  }
}
