package oct.method.events;

import static oct.kinematics.Traveltime.PARAMETERS;

import java.util.List;
import java.util.stream.IntStream;
import oct.kinematics.Traveltime;
import oct.method.events.Estimation.Site;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/**
 * One search of every window of a batch. A first sweep scouts at random on the nearest traces, and
 * refines the best scout by Gauss-Newton steps on more and more of them. Later sweeps try the
 * events that the neighbouring windows held after the sweep before, and refine again.
 */
public final class SearchPlan {
  // What is kept of an event after its parameters and its side.
  public static final int SEMBLANCE = PARAMETERS + 1;
  public static final int SETTLED = PARAMETERS + 2;
  public static final int EVENT = PARAMETERS + 3;

  // A window's task. It starts with how much each parameter's term varies across the aperture.
  public static final int TIME = PARAMETERS;
  public static final int HALF_OFFSET = PARAMETERS + 1;
  public static final int MOST_SLOWNESS = PARAMETERS + 2;
  public static final int LIKELY_SLOWNESS = PARAMETERS + 3;
  public static final int FOLD = PARAMETERS + 4;
  public static final int LEAST_SLOWNESS = PARAMETERS + 5;
  public static final int DEPTH = PARAMETERS + 6;
  public static final int WATER = PARAMETERS + 7;
  public static final int TASK = PARAMETERS + 8;

  // Where a window's traces are. There are none if it is not to be searched.
  public static final int FIRST_TRACE = 0;
  public static final int TRACE_COUNT = 1;
  public static final int FIRST_WEIGHT = 2;
  public static final int KEY = 3;
  public static final int PLACE = 4;

  // The rows of the limits, each with a value for every parameter.
  public static final int LOW = 0;
  public static final int HIGH = PARAMETERS;

  /** The phases in which the residual is oversampled, so that any window is one load. */
  public static final int PHASES = 4;

  /** The traces that the scouts see. Being the nearest, they give each event a wide basin. */
  public static final int SCOUTED = 192;

  public static final int SWEEPS = 3;

  /**
   * What a settled event's mark becomes when a sweep leaves it as it was. Its neighbours have tried
   * it.
   */
  public static final int STALE = 2;

  /** In thousandths of the semblance that a window holds. A rough scout with less is given up. */
  public static final int HOPELESS = 600;

  public final int windows;
  public final float[] taper;
  public final int parameters;
  public final float maxSlope;

  /** The semblance, times the fold, below which an event is not worth refining. */
  public final float faint;

  /** The bounds of S0's and the curvature's terms. */
  public final float[] limits;

  public final float[] tasks;
  public final int[] places;

  private final List<Site> sites;
  private final Batch batch;
  private final TimeAxis working;
  private int scouts;
  private int[] active = {};

  SearchPlan(EventPredictor predictor, List<Site> sites, Batch batch, EventKernels kernels) {
    working = predictor.workingTimes();
    this.sites = sites;
    this.batch = batch;
    windows = predictor.eventTimes().count();
    taper =
        Taps.taper(
            windowSamples(predictor), predictor.settings().windowSeconds() / working.interval());
    parameters = predictor.settings().operator();
    maxSlope = (float) (predictor.settings().maxSlope() / working.interval());
    // Semblance times fold is about the power that the gate will see. Refining raises it, so the
    // bar lies below a high gate.
    faint = (float) Math.min(predictor.settings().gate(), 1 + 0.4 * predictor.settings().gate());
    // They have no unit. S0 may vary by about 15 % in velocity with azimuth, and the curvature runs
    // from a bowl to beyond a diffraction. The slopes and the velocity have limits of their own.
    limits =
        new float[] {
          0, 0, 0, -0.3f, -0.3f, -1, -0.7f, -1, //
          0, 0, 0, 0.3f, 0.3f, 1.5f, 0.7f, 1.5f
        };
    tasks = new float[sites.size() * windows * TASK];
    places = new int[sites.size() * windows * PLACE];
    kernels.forEachNode(sites.size(), this::describe);
  }

  /** The semblance window, filled up to whole vectors. */
  static int windowSamples(EventPredictor predictor) {
    return Batch.wholeBlocks(
        (int)
            Math.ceil(
                predictor.settings().windowSeconds() / predictor.workingTimes().interval() - 0.5));
  }

  /** 4/V², in working samples. */
  static float slowness(double velocity, TimeAxis working) {
    return (float) Math.pow(2 / (velocity * working.interval()), 2);
  }

  public int jobs() {
    return sites.size() * windows;
  }

  /** The random events that each window tries. */
  public int scouts() {
    return scouts;
  }

  /** The traces that all the scouts will read. */
  long scoutedTraces() {
    return IntStream.range(0, jobs())
        .mapToLong(job -> (long) scouts * Math.min(SCOUTED, places[job * PLACE + TRACE_COUNT]))
        .sum();
  }

  /** Readies the next search, with random numbers of its own, at the nodes that want it. */
  void next(int round, int scouts, boolean[] wanted) {
    this.scouts = scouts;
    for (int job = 0; job < jobs(); job++) {
      int node = job / windows;
      boolean possible =
          tasks[job * TASK + MOST_SLOWNESS] >= tasks[job * TASK + LEAST_SLOWNESS]
              && tasks[job * TASK + FOLD] > 0;
      places[job * PLACE + TRACE_COUNT] = wanted[node] && possible ? batch.count(node) : 0;
      places[job * PLACE + KEY] =
          Long.hashCode((sites.get(node).node().number() * 64 + round) * 0x9e3779b97f4a7c15L);
    }
    active =
        IntStream.range(0, jobs()).filter(job -> places[job * PLACE + TRACE_COUNT] > 0).toArray();
  }

  /** Sends half of the later scouts near the velocities of a node's most coherent events. */
  void follow(int node, Layer strongest) {
    for (int j = 0; j < windows; j++) {
      double sum = 0;
      double weights = 0;
      for (int k = 0; k < windows; k++) {
        double nearness = strongest.semblance(k) / (1 + 0.25 * (j - k) * (j - k));
        double weight = strongest.gates[k] * nearness * nearness;
        sum += weight * strongest.events[k * EVENT + Traveltime.SLOWNESS];
        weights += weight;
      }
      tasks[(node * windows + j) * TASK + LIKELY_SLOWNESS] =
          weights > 0 ? (float) (sum / weights) : 0;
    }
  }

  /** The windows that are to be searched. */
  int[] active() {
    return active;
  }

  /** Whether a search found an event worth stacking. */
  public boolean isFound(int job, float[] events) {
    return places[job * PLACE + TRACE_COUNT] > 0
        && events[job * EVENT + SEMBLANCE] * tasks[job * TASK + FOLD] > faint;
  }

  private void describe(int node) {
    Patch patch = sites.get(node).patch();
    for (int j = 0; j < windows; j++) {
      int zone = patch.zones.ofWindow()[j];
      int job = node * windows + j;
      int at = job * TASK;
      if (j > 0 && zone == patch.zones.ofWindow()[j - 1]) {
        System.arraycopy(tasks, at - TASK, tasks, at, TASK);
      } else {
        measure(patch, zone, at);
      }
      tasks[at + HALF_OFFSET] = patch.frame.halfOffset;
      tasks[at + DEPTH] = patch.frame.depth;
      tasks[at + WATER] = patch.frame.water;
      place(node, j, Windows.time(j, working));
      places[job * PLACE + FIRST_TRACE] = batch.starts[node];
      places[job * PLACE + FIRST_WEIGHT] = zone * batch.traces + batch.starts[node];
    }
  }

  /** Has a window searched about that time. */
  void place(int node, int window, float t0) {
    int at = (node * windows + window) * TASK;
    float h0 = tasks[at + HALF_OFFSET];
    VelocityRange velocities = sites.get(node).corridor().get(window);
    tasks[at + TIME] = t0;
    tasks[at + LEAST_SLOWNESS] = slowness(velocities.fastest(), working);
    // No reflection precedes the direct wave.
    tasks[at + MOST_SLOWNESS] =
        t0 < 0
            ? 0
            : Math.min(
                slowness(velocities.slowest(), working), 0.97f * t0 * t0 / (h0 * h0 + 1e-9f));
  }

  private void measure(Patch patch, int zone, int at) {
    double[] sums = new double[PARAMETERS];
    double[] squares = new double[PARAMETERS];
    double total = Double.MIN_NORMAL;
    for (int i = 0; i < patch.size(); i++) {
      double x = patch.members.get(i).at().midpoint().x();
      double y = patch.members.get(i).at().midpoint().y();
      double u = patch.members.get(i).at().halfOffset().x();
      double v = patch.members.get(i).at().halfOffset().y();
      double[] terms = {x, y, u * u + v * v, 2 * u * v, v * v, x * x, 2 * x * y, y * y};
      double weight = patch.weights[zone][i];
      total += weight;
      for (int k = 0; k < PARAMETERS; k++) {
        sums[k] += weight * terms[k];
        squares[k] += weight * terms[k] * terms[k];
      }
    }
    for (int k = 0; k < PARAMETERS; k++) {
      double variance = squares[k] / total - Math.pow(sums[k] / total, 2);
      tasks[at + k] = (float) Math.sqrt(Math.max(0, variance));
    }
    // A 2D line says nothing about the slope across it, though rounding gives it some width.
    for (int k = Traveltime.SLOPE_X; k <= Traveltime.SLOPE_Y; k++) {
      tasks[at + k] = tasks[at + k] * maxSlope < 0.05 ? 0 : tasks[at + k];
    }
    tasks[at + FOLD] = patch.fold(zone);
  }
}
