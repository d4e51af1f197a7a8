package oct.method.paper;

import static oct.method.paper.Oversampled.FINE;
import static oct.method.paper.Oversampled.WINDOW;
import static oct.method.paper.TraceLists.BLOCK;
import static oct.method.paper.TraceLists.FIELDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import oct.device.Loops;
import oct.kinematics.SamplePath;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The published method's loops, on a flat reflector. An operation is one trace, or for {@link
 * #misses} one sample. Times are in samples.
 */
@State(Scope.Thread)
@OperationsPerInvocation(PaperLoopsBenchmark.TRACES)
public class PaperLoopsBenchmark {
  static final int TRACES = 256;

  private static final int SAMPLES = 304;
  private static final int ROW = SAMPLES + WINDOW + 1;
  private static final float ZERO_OFFSET_TIME = 150;
  private static final float SLOWNESS = 0.06f;

  @Param public Loops form;

  PaperLoops loops;

  private final SamplePath flat = SamplePath.through(ZERO_OFFSET_TIME, 0, 0, 0, 0, SLOWNESS);
  private final double[] arrivals = new double[TRACES];
  private final float[] values = new float[TRACES * FINE * ROW];
  private final float[] weights = new float[WINDOW];
  private final float[] paths = new float[SpreadPlan.PATH * TRACES];
  private final float[] misses = new float[TRACES];
  private ApertureScan scan;
  private float coherence;

  @Setup
  public void model() {
    loops = form.choose(PaperLoops.class, PlainPaperLoops::new);
    var random = new Random(1);
    var geometry = new float[TRACES * FIELDS];
    var starts = new int[TRACES];
    for (int i = 0; i < TRACES; i++) {
      int at = i / BLOCK * FIELDS * BLOCK + i % BLOCK;
      float halfOffset = random.nextFloat(600);
      geometry[at + TraceLists.MIDPOINT_X] = random.nextFloat(25);
      geometry[at + TraceLists.HALF_OFFSET_X] = halfOffset;
      geometry[at + TraceLists.LAST_TIME] = SAMPLES - 1;
      starts[i] = i * FINE * ROW;
      arrivals[i] = Math.hypot(ZERO_OFFSET_TIME, Math.sqrt(SLOWNESS) * halfOffset);
      for (int point = 0; point < FINE * SAMPLES; point++) {
        double lag = (double) point / FINE - arrivals[i];
        values[starts[i] + point % FINE * ROW + point / FINE + WINDOW / 2] =
            (float) Math.sin(lag / 2);
      }
    }
    var radii = new float[2 * SAMPLES];
    Arrays.fill(radii, 25 * 25);
    Arrays.fill(weights, 1);
    int blocks = TRACES / BLOCK;
    var traces = new Oversampled(values, FINE, ROW, 0);
    scan =
        new ApertureScan(
            new TraceLists(
                traces,
                SAMPLES,
                0,
                radii,
                new float[2],
                new float[2],
                new int[1],
                new int[] {0, blocks, blocks},
                new float[blocks],
                geometry,
                starts),
            0);
    scan.moveTo(0);
    locate();
    coherence();
    misses();
  }

  @Benchmark
  public int locate() {
    return loops.locate(scan, flat, TRACES / BLOCK);
  }

  @Benchmark
  public float coherence() {
    coherence = loops.coherence(values, scan.windows, TRACES, weights);
    return coherence;
  }

  @Benchmark
  public float[] misses() {
    loops.misses(paths, 0, TRACES, 3, 4, 200, 0, misses);
    return misses;
  }

  /** Judges what the last calls left, which for the measured loop is the compiled code's work. */
  @TearDown
  public void check() {
    for (int i = 0; i < TRACES; i++) {
      assertThat((double) scan.times[i]).isCloseTo(arrivals[i], within(1e-3));
    }
    assertThat(coherence / TRACES).as("the semblance").isCloseTo(1, within(0.005f));
    // A flat event's trajectory stays at its midpoint.
    assertThat(misses).containsOnly(3 * 3 + 4 * 4);
  }
}
