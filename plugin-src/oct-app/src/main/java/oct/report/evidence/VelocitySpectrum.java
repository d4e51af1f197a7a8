package oct.report.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.report.figure.Raster;
import oct.survey.LengthUnit;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;

/** A velocity spectrum: the semblance of a gather along hyperbolas, against time and velocity. */
public final class VelocitySpectrum {
  private static final int VELOCITIES = 100;

  /** Any few traces look alike, so fewer than these count as that many. */
  private static final int FEWEST = 6;

  private final TimeAxis time;
  private final VelocityRange range;
  private final List<float[]> columns;

  public VelocitySpectrum(List<Recorded> gather, TimeAxis time, VelocityRange range) {
    this.time = time;
    this.range = range;
    columns = IntStream.range(0, VELOCITIES).mapToObj(i -> scan(gather, velocity(i))).toList();
  }

  private double velocity(int column) {
    return range.slowest() + (column + 0.5) * (range.fastest() - range.slowest()) / VELOCITIES;
  }

  private float[] scan(List<Recorded> gather, double velocity) {
    int count = time.count();
    double[] sums = new double[count];
    double[] squares = new double[count];
    int[] folds = new int[count];
    for (Recorded trace : gather) {
      double lag = trace.position().offset() / velocity;
      for (int i = 0; i < count; i++) {
        double value = StackRecipe.onHyperbola(trace.samples(), time, time.timeAt(i), lag);
        sums[i] += value;
        squares[i] += value * value;
        folds[i] += value != 0 ? 1 : 0;
      }
    }
    // A record is seldom much more than a hundred periods long.
    int half = Math.max(4, count / 120);
    double[] coherent = new double[count];
    double[] total = new double[count];
    for (int i = 0; i < count; i++) {
      for (int k = Math.max(0, i - half); k <= Math.min(count - 1, i + half); k++) {
        coherent[i] += sums[k] * sums[k];
        total[i] += Math.max(folds[k], Math.min(FEWEST, 2 * gather.size())) * squares[k];
      }
    }
    // Without a floor, the faint tails of a clean event would be as bright as its peak.
    double floor = 0.02 * Arrays.stream(total).average().orElseThrow() + Double.MIN_NORMAL;
    float[] semblance = new float[count];
    for (int i = 0; i < count; i++) {
      semblance[i] = (float) (coherent[i] / (total[i] + floor));
    }
    return semblance;
  }

  public Raster raster() {
    return Raster.ofTraces(columns.stream().map(Optional::of).toList());
  }

  /** The velocities to scan where nothing is known of them. */
  public static VelocityRange usualRange(LengthUnit unit) {
    return new VelocityRange(unit.fromMetres(1300), unit.fromMetres(6000));
  }

  /** The velocity of the highest semblance in each of a few spans of time that has a clear one. */
  public VelocityFunction picks() {
    record Peak(int sample, int column, float height) {}
    int spans = Math.min(8, time.count());
    List<Peak> peaks = new ArrayList<>();
    for (int span = 0; span < spans; span++) {
      Peak peak = new Peak(span * time.count() / spans, VELOCITIES / 2, 0);
      for (int i = peak.sample; i < (span + 1) * time.count() / spans; i++) {
        for (int column = 0; column < VELOCITIES; column++) {
          float height = columns.get(column)[i];
          peak = height > peak.height ? new Peak(i, column, height) : peak;
        }
      }
      peaks.add(peak);
    }
    double highest = peaks.stream().mapToDouble(Peak::height).max().orElseThrow();
    peaks.removeIf(peak -> peak.height < 0.6 * highest);
    return new VelocityFunction(
        peaks.stream().mapToDouble(peak -> time.timeAt(peak.sample)).toArray(),
        peaks.stream().mapToDouble(peak -> velocity(peak.column)).toArray());
  }
}
