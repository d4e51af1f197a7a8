package oct.modules.companions;

import edu.mines.jtk.dsp.SincInterpolator;
import java.util.Arrays;
import oct.survey.TimeAxis;
import oct.survey.VelocityFunction;

/** Hyperbolic moveout, t² = t0² + x²/V(t0)², by a sinc. Amplitudes are not scaled. */
public final class Moveout {
  /** For {@link #correct}: mute nothing. */
  public static final double ANY_STRETCH = Double.POSITIVE_INFINITY;

  private static final SincInterpolator SINC = SincInterpolator.fromErrorAndFrequency(0.003, 0.4);

  private final TimeAxis time;
  private final float[] velocities;

  /** For the traces of one midpoint. */
  public Moveout(TimeAxis time, VelocityFunction stacking) {
    this.time = time;
    this.velocities = stacking.sampled(time);
  }

  /**
   * A recorded trace of that full offset, moved to zero-offset time.
   *
   * @param stretch the share by which a wavelet may be lengthened; earlier samples are muted
   */
  public float[] correct(float[] samples, double offset, double stretch) {
    double[] arrivals = arrivals(offset);
    for (int i = 0; i < arrivals.length && stretch < ANY_STRETCH; i++) {
      int next = Math.min(i + 1, arrivals.length - 1);
      if (next == 0 || (arrivals[next] - arrivals[next - 1]) * (1 + stretch) >= 1) {
        break;
      }
      arrivals[i] = Double.NaN;
    }
    return read(samples, arrivals);
  }

  /**
   * A corrected trace, moved back to its recorded times. Where hyperbolas cross, the deeper wins.
   */
  public float[] restore(float[] samples, double offset) {
    double[] arrivals = arrivals(offset);
    double[] origins = new double[arrivals.length];
    Arrays.fill(origins, Double.NaN);
    int recorded = arrivals.length - 1;
    for (int i = arrivals.length - 2; i >= 0; i--) {
      for (; recorded >= 0 && recorded >= arrivals[i]; recorded--) {
        origins[recorded] = i + (recorded - arrivals[i]) / (arrivals[i + 1] - arrivals[i]);
      }
    }
    return offset == 0 ? samples.clone() : read(samples, origins);
  }

  /** The recorded sample number of each zero-offset sample. Before time zero there is none. */
  private double[] arrivals(double offset) {
    double[] arrivals = new double[time.count()];
    for (int i = 0; i < arrivals.length; i++) {
      double t0 = time.timeAt(i);
      double across = offset / velocities[i];
      boolean early = t0 < -1e-6 * time.interval();
      double recorded = early ? Double.NaN : time.indexOf(Math.sqrt(t0 * t0 + across * across));
      arrivals[i] = offset == 0 ? i : recorded;
    }
    return arrivals;
  }

  private static float[] read(float[] samples, double[] places) {
    float[] moved = new float[samples.length];
    for (int i = 0; i < moved.length; i++) {
      double place = places[i];
      // The sinc must not ring into a mute, which later steps know by its exact zeros.
      if (place >= 0
          && place <= samples.length - 1
          && (samples[(int) place] != 0 || samples[(int) Math.ceil(place)] != 0)) {
        moved[i] = SINC.interpolate(samples.length, 1, 0, samples, place);
      }
    }
    return moved;
  }
}
