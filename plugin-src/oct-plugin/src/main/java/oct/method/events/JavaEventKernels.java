package oct.method.events;

import static oct.method.events.SearchPlan.PHASES;
import static oct.method.events.Windows.LENGTH;

import java.util.Arrays;
import java.util.function.Consumer;
import oct.device.Loops;
import oct.kinematics.Traveltime;

/** The twins of the kernels in cpu/model.cl, on the calling thread. */
final class JavaEventKernels extends CpuEventKernels {
  private static final float[] TAPS = Taps.sincs();
  private static final float[] TAPERS = Taps.shiftedTapers();

  /** The traces whose windows are held in the first-level cache at once. */
  private static final int RUN = 64;

  private final EventLoops loops;
  private float[] residual = new float[0];
  private float[] phases = new float[0];

  JavaEventKernels(Loops loops) {
    this.loops = loops.choose(EventLoops.class, PlainEventLoops::new);
  }

  @Override
  int batchSamples() {
    return 1;
  }

  @Override
  void hold(Batch batch, Consumer<float[]> samples) {
    residual = Batch.zeros(residual, batch.length());
    samples.accept(residual);
  }

  @Override
  public float[] search(SearchPlan plan, float[] events) {
    Batch batch = batch();
    oversample(batch);
    WindowSearch search = new WindowSearch(loops, batch, plan, phases);
    float[] earlier = events;
    for (int sweep = 0; sweep < SearchPlan.SWEEPS; sweep++) {
      float[] later = earlier.clone();
      for (int job = 0; job < plan.jobs(); job++) {
        search.visit(job, sweep, earlier, later);
      }
      earlier = later;
    }
    return earlier;
  }

  private void oversample(Batch batch) {
    int stride = batch.stride;
    if (phases.length < PHASES * batch.length()) {
      phases = new float[PHASES * batch.length()];
    }
    for (int row = 0; row < PHASES * batch.traces; row++) {
      int tap = row % PHASES * (Taps.FRACTIONS / PHASES) * Taps.LENGTH;
      int from = row / PHASES * stride + LENGTH - Taps.BEFORE;
      Arrays.fill(phases, row * stride, row * stride + LENGTH, 0);
      loops.filter(residual, from, TAPS, tap, phases, row * stride + LENGTH, stride - 2 * LENGTH);
      Arrays.fill(phases, (row + 1) * stride - LENGTH, (row + 1) * stride, 0);
    }
  }

  @Override
  float[] stack(Windows windows, float[] weights, int[] used) {
    Batch batch = batch();
    float[] sums = new float[windows.count * Windows.SUMS];
    float[] read = new float[RUN * LENGTH];
    inRuns(
        batch,
        windows,
        (first, count, firstWindow, starts) -> {
          for (int w = 0; w < starts.length; w++) {
            int row = windows.zones[firstWindow + w] * batch.traces + first;
            int at = (firstWindow + w) * Windows.SUMS;
            loops.read(residual, first * batch.stride, batch.stride, starts[w], count, TAPS, read);
            loops.accumulate(read, count, weights, row, batch.monomials, first, sums, at);
          }
        });
    return sums;
  }

  @Override
  void spread(Windows windows, float factor) {
    Batch batch = batch();
    float[] wavelets = windows.wavelets();
    float[] gates = windows.gates();
    // Each wavelet lies between zeros, so that it can be shifted.
    float[] evaluated = new float[(2 * windows.count + 1) * LENGTH];
    float[] sum = new float[batch.stride];
    float[] cover = new float[batch.stride];
    inRuns(
        batch,
        windows,
        (first, count, firstWindow, starts) -> {
          for (int trace = first; trace < first + count; trace++) {
            for (int w = 0; w < starts.length; w++) {
              int wavelet = (firstWindow + w) * Windows.SUMS;
              loops.evaluate(
                  wavelets, wavelet, batch.monomials, trace, evaluated, (2 * w + 1) * LENGTH);
            }
            for (int w = 0; w < starts.length; w++) {
              float start = starts[w][trace - first];
              int at = (int) (start + 0.5f);
              int fine = (int) ((at - start + 1) * Taps.FRACTIONS + 0.5f);
              int from = (2 * w + 1) * LENGTH - 1 + fine / Taps.FRACTIONS - Taps.BEFORE;
              loops.addFiltered(
                  evaluated, from, TAPS, fine % Taps.FRACTIONS * Taps.LENGTH, sum, at);
              loops.addScaled(TAPERS, fine * LENGTH, gates[firstWindow + w], cover, at, LENGTH);
            }
            addLive(batch, trace, sum, cover, factor);
          }
        });
  }

  private void addLive(Batch batch, int trace, float[] sum, float[] cover, float factor) {
    loops.uncover(sum, cover);
    int muted = 0;
    for (int run = batch.firstLive[trace]; run < batch.firstLive[trace + 1]; run += 2) {
      Arrays.fill(sum, muted, batch.live[run], 0);
      muted = batch.live[run + 1];
    }
    Arrays.fill(sum, muted, sum.length, 0);
    loops.addScaled(sum, 0, factor, residual, trace * batch.stride, sum.length);
    Arrays.fill(sum, 0);
    Arrays.fill(cover, 0);
  }

  @Override
  float[] residual() {
    return residual;
  }

  private interface Run {
    /** Works on so many traces of one node, given where each of its windows starts in each. */
    void on(int first, int count, int firstWindow, float[][] starts);
  }

  private void inRuns(Batch batch, Windows windows, Run run) {
    float shift = batch.zero - (LENGTH - 1) / 2f;
    for (int node = 0; node < batch.nodes(); node++) {
      int firstWindow = windows.starts[node];
      float[][] surfaces =
          new float[windows.starts[node + 1] - firstWindow][Traveltime.COEFFICIENTS];
      float[][] starts = new float[surfaces.length][RUN];
      for (int w = 0; w < surfaces.length; w++) {
        windows.surface(firstWindow + w, surfaces[w]);
      }
      for (int first = batch.starts[node];
          first < batch.starts[node + 1] && starts.length > 0;
          first += RUN) {
        int count = Math.min(RUN, batch.starts[node + 1] - first);
        for (int w = 0; w < surfaces.length; w++) {
          loops.starts(surfaces[w], batch, first, count, shift, starts[w]);
        }
        run.on(first, count, firstWindow, starts);
      }
    }
  }
}
