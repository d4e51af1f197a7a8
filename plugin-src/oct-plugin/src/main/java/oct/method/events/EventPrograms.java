package oct.method.events;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.device.Buffer;
import oct.device.Kernel;
import oct.device.Program;
import oct.device.Session;
import oct.device.Shape;
import oct.kinematics.Traveltime;

/** The default method's OpenCL programs, and the arguments that their two shapes share. */
public final class EventPrograms {
  private static final List<String> COMMON =
      List.of("/oct/kinematics/operator.cl", "/oct/device/random.cl", "surface.cl", "window.cl");
  private static final List<String> FOR_A_CPU =
      List.of("cpu/model.cl", "cpu/fitness.cl", "cpu/polish.cl", "cpu/scouts.cl", "cpu/search.cl");
  private static final List<String> FOR_A_GPU =
      List.of(
          "gpu/traces.cl",
          "gpu/scouts.cl",
          "gpu/fitness.cl",
          "gpu/search.cl",
          "gpu/stack.cl",
          "gpu/spread.cl");

  /** About the traces that a window's search reads in a sweep, for each trace of its node. */
  static final int SEARCH_STEPS = 100;

  private final Session session;
  private final Program onOneDatum;
  private final Program onTwoDatums;

  EventPrograms(Session session) {
    this.session = session;
    onOneDatum = program(session.shape(), false);
    onTwoDatums = program(session.shape(), true);
    session.buffer("taps").write(Taps.sincs());
    session.buffer("tapers").write(Taps.shiftedTapers());
  }

  public static Program program(Shape shape, boolean hasDepths) {
    Map<String, Integer> constants =
        Program.constantsOf(
            Traveltime.class,
            Batch.class,
            SearchPlan.class,
            Windows.class,
            FittedWindows.class,
            Misfit.class);
    constants.put("COEFFICIENTS", hasDepths ? Traveltime.COEFFICIENTS : Traveltime.ON_ONE_DATUM);
    constants.put("FRACTIONS", Taps.FRACTIONS);
    constants.put("TAPS", Taps.LENGTH);
    constants.put("TAPS_BEFORE", Taps.BEFORE);
    constants.put("LONGEST", EventSettings.LONGEST_WINDOW);
    constants.put("MOST_TRACES", Estimation.MOST_TRACES);
    return new Program(
        EventPrograms.class,
        Stream.concat(COMMON.stream(), (shape.isWide() ? FOR_A_GPU : FOR_A_CPU).stream()).toList(),
        constants);
  }

  /** Sends all of a batch but its samples. */
  void send(Batch batch) {
    session.buffer("geometry").write(batch.geometry);
    session.buffer("weights").write(batch.weights);
    session.buffer("monomials").write(batch.monomials);
    session.buffer("firstLive").write(batch.firstLive);
    session.buffer("live").write(batch.live);
    session.buffer("starts").write(batch.starts);
    session.buffer("blockNodes").write(batch.blockNodes());
  }

  void send(SearchPlan plan) {
    session.buffer("searchTaper").write(plan.taper);
    session.buffer("limits").write(plan.limits);
    session.buffer("tasks").write(plan.tasks);
    session.buffer("places").write(plan.places);
    session.buffer("active").write(plan.active());
    session.buffer("floors").reserve(plan.active().length);
  }

  Kernel kernel(String name, Batch batch) {
    return session
        .kernel(batch.hasDepths ? onTwoDatums : onOneDatum, name)
        .set("stride", batch.stride);
  }

  Kernel withLayout(String name, Batch batch) {
    return kernel(name, batch)
        .use("geometry")
        .set("traces", batch.traces)
        .set("zero", batch.zero)
        .set("earliest", batch.earliest())
        .set("latest", batch.latest());
  }

  /** A kernel of the search whose plan has been sent. */
  Kernel withPlan(String name, Batch batch, SearchPlan plan) {
    return withLayout(name, batch)
        .use("phases", "weights", "limits", "tasks", "places", "active", "floors")
        .set("taper", session.buffer("searchTaper"))
        .set("samples", plan.taper.length)
        .set("parameters", plan.parameters)
        .set("maxSlope", plan.maxSlope)
        .set("faint", plan.faint)
        .set("windows", plan.windows)
        .set("scouts", plan.scouts());
  }

  /** Runs the sweeps of a search. Windows that are not searched keep their events. */
  float[] sweep(Kernel search, Batch batch, SearchPlan plan, float[] events) {
    int[] active = plan.active();
    Buffer earlier = session.buffer("earlier").write(events);
    Buffer later = session.buffer("later").write(events);
    for (int sweep = 0; sweep < SearchPlan.SWEEPS; sweep++) {
      search
          .set("sweep", sweep)
          .set("earlier", earlier)
          .set("later", later)
          .run(active.length, job -> (long) SEARCH_STEPS * batch.count(active[job] / plan.windows));
      Buffer written = later;
      later = earlier;
      earlier = written;
    }
    return earlier.readFloats(events.length);
  }

  /** The stack's kernel, along those windows. */
  Kernel withWindows(Batch batch, Windows windows, float[] weights) {
    return withLayout("eventStack", batch)
        .use("residual", "monomials", "taps", "starts")
        .set(
            "weights",
            weights == batch.weights
                ? session.buffer("weights")
                : session.buffer("otherWeights").write(weights))
        .set("nodes", windows.nodes)
        .set("zones", windows.zones)
        .set("surfaces", windows.surfaces)
        .set("row", windows.row);
  }
}
