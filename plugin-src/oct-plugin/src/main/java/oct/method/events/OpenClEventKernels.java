package oct.method.events;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import oct.device.Buffer;
import oct.device.Kernel;
import oct.device.Session;
import oct.device.Shape;
import oct.kinematics.Traveltime;
import org.jspecify.annotations.Nullable;

/** The default method's kernels on one queue of a device, where the residual stays between them. */
public final class OpenClEventKernels implements EventKernels {
  private static final Session.Source ON_ONE_DATUM = source(Traveltime.ON_ONE_DATUM);
  private static final Session.Source ON_TWO_DATUMS = source(Traveltime.COEFFICIENTS);

  /** About the traces that a window's search reads in a sweep, for each trace of its node. */
  private static final int SEARCH_STEPS = 100;

  private final Session session;
  private @Nullable Batch loaded;
  private float[] samples = new float[0];

  public OpenClEventKernels(Session session) {
    this.session = session;
    session.buffer("taps").write(Taps.sincs());
    session.buffer("tapers").write(Taps.shiftedTapers());
  }

  private static Session.Source source(int coefficients) {
    Map<String, Integer> all =
        new HashMap<>(
            Session.Source.constantsOf(
                Traveltime.class, Batch.class, SearchPlan.class, Windows.class));
    all.putAll(
        Map.of(
            "FRACTIONS",
            Taps.FRACTIONS,
            "TAPS",
            Taps.LENGTH,
            "TAPS_BEFORE",
            Taps.BEFORE,
            "LONGEST",
            EventSettings.LONGEST_WINDOW));
    all.put("COEFFICIENTS", coefficients);
    return new Session.Source(
        OpenClEventKernels.class,
        List.of(
            "/oct/kinematics/operator.cl",
            "/oct/device/random.cl",
            "surface.cl",
            "model.cl",
            "fitness.cl",
            "polish.cl",
            "scouts.cl",
            "search.cl"),
        all);
  }

  private Kernel kernel(String name, Batch batch) {
    return session.kernel(batch.hasDepths ? ON_TWO_DATUMS : ON_ONE_DATUM, name);
  }

  // A CPU is fastest on what its caches hold, and a GPU needs thousands of windows at once.
  @Override
  public int batchSamples() {
    return session.shape() == Shape.WORK_ITEM ? 1 << 24 : 1 << 19;
  }

  @Override
  public void workAmong(int sets) {
    session.workAmong(sets);
  }

  @Override
  public void load(Batch batch, Consumer<float[]> residual) {
    loaded = batch;
    samples = Batch.zeros(samples, batch.length());
    residual.accept(samples);
    session.buffer("residual").write(samples, batch.length());
    session.buffer("geometry").write(batch.geometry);
    session.buffer("weights").write(batch.weights);
    session.buffer("monomials").write(batch.monomials);
    session.buffer("firstLive").write(batch.firstLive);
    session.buffer("live").write(batch.live);
    session.buffer("starts").write(batch.starts);
    int[] blockNodes = new int[blocks(batch)];
    for (int node = 0; node < batch.nodes(); node++) {
      Arrays.fill(
          blockNodes, batch.starts[node] / Batch.BLOCK, batch.starts[node + 1] / Batch.BLOCK, node);
    }
    session.buffer("blockNodes").write(blockNodes);
  }

  @Override
  public float[] search(SearchPlan plan, float[] events) {
    Batch batch = Objects.requireNonNull(loaded);
    session.buffer("phases").reserve(Math.multiplyExact(SearchPlan.PHASES, batch.length()));
    kernel("eventOversample", batch)
        .set("stride", batch.stride)
        .use("residual", "taps", "phases")
        .run(blocks(batch), job -> batch.stride);
    Buffer earlier = session.buffer("earlier").write(events);
    Buffer later = session.buffer("later").reserve(events.length);
    Kernel kernel =
        withLayout("eventSearch", batch)
            .use("phases", "weights")
            .set("taper", plan.taper)
            .set("samples", plan.taper.length)
            .set("limits", plan.limits)
            .set("parameters", plan.parameters)
            .set("maxSlope", plan.maxSlope)
            .set("faint", plan.faint)
            .set("tasks", plan.tasks)
            .set("places", plan.places)
            .set("jobs", plan.jobs())
            .set("windows", plan.windows)
            .set("scouts", plan.scouts());
    int team = session.shape().team();
    for (int sweep = 0; sweep < SearchPlan.SWEEPS; sweep++) {
      kernel
          .set("sweep", sweep)
          .set("earlier", earlier)
          .set("later", later)
          .run(
              (plan.jobs() + team - 1) / team,
              job -> (long) SEARCH_STEPS * team * batch.count(job * team / plan.windows));
      Buffer written = later;
      later = earlier;
      earlier = written;
    }
    return earlier.readFloats(events.length);
  }

  @Override
  public float[] stack(Windows windows, float[] weights) {
    Batch batch = Objects.requireNonNull(loaded);
    Buffer sums = session.buffer("sums").reserve(windows.count * Windows.SUMS);
    withLayout("eventStack", batch)
        .use("residual", "monomials", "taps", "starts", "sums")
        .set(
            "weights",
            weights == batch.weights
                ? session.buffer("weights")
                : session.buffer("otherWeights").write(weights))
        .set("nodes", windows.nodes)
        .set("zones", windows.zones)
        .set("surfaces", windows.surfaces)
        .set("row", windows.row)
        .run(windows.count, job -> (long) Batch.TERMS * batch.count(windows.nodes[job]));
    return sums.readFloats(windows.count * Windows.SUMS);
  }

  @Override
  public void spread(Windows windows, float factor) {
    Batch batch = Objects.requireNonNull(loaded);
    session.buffer("scratch").reserve(blocks(batch) * session.shape().team() * 2 * batch.stride);
    withLayout("eventSpread", batch)
        .use(
            "residual", "firstLive", "live", "monomials", "taps", "tapers", "blockNodes", "scratch")
        .set("windowStarts", windows.starts)
        .set("surfaces", windows.surfaces)
        .set("row", windows.row)
        .set("wavelets", windows.wavelets())
        .set("gates", windows.gates())
        .set("factor", factor)
        .run(
            blocks(batch), job -> (long) Batch.BLOCK * Batch.TERMS * windows.count / batch.nodes());
  }

  @Override
  public float[] residual() {
    session.buffer("residual").read(samples, Objects.requireNonNull(loaded).length());
    return samples;
  }

  private Kernel withLayout(String name, Batch batch) {
    return kernel(name, batch)
        .use("geometry")
        .set("traces", batch.traces)
        .set("stride", batch.stride)
        .set("zero", batch.zero)
        .set("earliest", batch.earliest())
        .set("latest", batch.latest());
  }

  private static int blocks(Batch batch) {
    return batch.traces / Batch.BLOCK;
  }
}
