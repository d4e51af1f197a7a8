package oct.method.events;

import static oct.method.events.SearchPlan.PHASES;
import static oct.method.events.Windows.LENGTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import oct.device.Loops;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * The default method's loops that read windows, on sines that start where their windows do. An
 * operation is one trace.
 */
@State(Scope.Thread)
@OperationsPerInvocation(EventLoopsBenchmark.TRACES)
public class EventLoopsBenchmark {
  static final int TRACES = 256;

  private static final int STRIDE = 176;

  @Param public Loops form;

  private EventLoops loops;
  private final float[] traces = new float[TRACES * STRIDE];
  private final float[] phases = new float[PHASES * TRACES * STRIDE];
  private final float[] starts = new float[TRACES];
  private final int[] addresses = new int[TRACES];
  private final float[] weights = new float[TRACES];
  private final float[] taps = Taps.sincs();
  private final float[] wavelet = new float[LENGTH];
  private final float[] sums = new float[LENGTH];
  private final float[] squares = new float[LENGTH];
  private final float[] products = new float[TRACES];
  private final float[] windows = new float[TRACES * LENGTH];

  @Setup
  public void model() {
    loops = form.choose(EventLoops.class, PlainEventLoops::new);
    var random = new Random(1);
    for (int i = 0; i < TRACES; i++) {
      starts[i] = (float) random.nextInt(16 * PHASES, 128 * PHASES) / PHASES;
      for (int point = 0; point < PHASES * STRIDE; point++) {
        phases[(i * PHASES + point % PHASES) * STRIDE + point / PHASES] =
            sine((double) point / PHASES - starts[i]);
      }
      System.arraycopy(phases, i * PHASES * STRIDE, traces, i * STRIDE, STRIDE);
    }
    for (int s = 0; s < LENGTH; s++) {
      wavelet[s] = sine(s);
    }
    Arrays.fill(weights, 1f / TRACES);
    addresses();
    sum();
    project();
    read();
  }

  @Benchmark
  public int[] addresses() {
    loops.addresses(starts, TRACES, 0, STRIDE, addresses);
    return addresses;
  }

  @Benchmark
  public float[] sum() {
    loops.sum(phases, addresses, TRACES, 0, weights, sums, squares);
    return sums;
  }

  @Benchmark
  public float[] project() {
    loops.project(phases, addresses, TRACES, wavelet, products);
    return products;
  }

  @Benchmark
  public float[] read() {
    loops.read(traces, 0, STRIDE, starts, TRACES, taps, windows);
    return windows;
  }

  @TearDown
  public void check() {
    assertThat(sums).as("the mean window").containsExactly(wavelet, within(1e-4f));
    for (int s = 0; s < LENGTH; s++) {
      assertThat(squares[s]).isCloseTo(wavelet[s] * wavelet[s], within(1e-4f));
    }
    for (int i = 0; i < TRACES; i++) {
      assertThat(phases[addresses[i] + 1]).isEqualTo(wavelet[1]);
      // A squared sine has a mean of a half.
      assertThat(products[i]).isCloseTo(LENGTH / 2f, within(1e-4f));
      assertThat(Arrays.copyOfRange(windows, i * LENGTH, (i + 1) * LENGTH))
          .containsExactly(wavelet, within(0.01f));
    }
  }

  /** Two periods to a window. */
  private static float sine(double sample) {
    return (float) Math.sin(4 * Math.PI * sample / LENGTH);
  }
}
