package oct.qc;

import edu.mines.jtk.dsp.Conv;
import java.util.Arrays;
import java.util.Optional;
import oct.survey.TimeAxis;

/**
 * The sums from which the {@link Likeness} of two traces follows. Those of many pairs add up to the
 * sums of one long pair.
 */
final class Correlations {
  /** In seconds. It spans the main lobes of a wavelet's autocorrelation. */
  private static final double PREDICTION_LAG = 0.04;

  /** In seconds. A shift beyond it would show as that of a side lobe, so it is generous. */
  private static final double LONGEST_SHIFT = 0.1;

  /** Three standard deviations of the correlation of one second of noise in a band of 30 Hz. */
  private static final double CHANCE = 0.4;

  private final double interval;
  private final int lags;
  private final int reach;

  /** By lag from 0. */
  private final double[] autoA;

  private final double[] autoB;

  /** By lag from -reach, as are the energies of the samples that overlap at that lag. */
  private final double[] cross;

  private final double[] overlapA;
  private final double[] overlapB;
  private double differenceEnergy;
  private double seconds;

  /** The sums of no traces. */
  Correlations(TimeAxis time) {
    interval = time.interval();
    // Over all the lags of a window, any two traces have a predictability of 100%.
    lags = (int) Math.min(Math.round(PREDICTION_LAG / interval), time.count() / 10);
    reach = (int) Math.min(Math.round(LONGEST_SHIFT / interval), time.count() / 4);
    autoA = new double[lags + 1];
    autoB = new double[lags + 1];
    cross = new double[2 * reach + 1];
    overlapA = new double[cross.length];
    overlapB = new double[cross.length];
  }

  /** The sums of two traces, unless one is silent or holds NaN or infinity. */
  static Optional<Correlations> of(float[] a, float[] b, TimeAxis time) {
    double[] energyA = energyBefore(a);
    double[] energyB = energyBefore(b);
    int n = a.length;
    double normA = Math.sqrt(energyA[n]);
    double normB = Math.sqrt(energyB[n]);
    if (normA == 0 || normB == 0 || !Double.isFinite(normA + normB)) {
      return Optional.empty();
    }
    Correlations sums = new Correlations(time);
    // The products are floats, which the data's own scale could overflow.
    float[] unitA = scaled(a, 1 / normA);
    float[] unitB = scaled(b, 1 / normB);
    correlate(unitA, unitA, 0, energyA[n], sums.autoA);
    correlate(unitB, unitB, 0, energyB[n], sums.autoB);
    correlate(unitA, unitB, -sums.reach, normA * normB, sums.cross);
    for (int lag = -sums.reach; lag <= sums.reach; lag++) {
      int late = Math.max(0, lag);
      int early = Math.max(0, -lag);
      sums.overlapA[sums.reach + lag] = energyA[n - late] - energyA[early];
      sums.overlapB[sums.reach + lag] = energyB[n - early] - energyB[late];
    }
    for (int i = 0; i < n; i++) {
      double difference = (double) a[i] - b[i];
      sums.differenceEnergy += difference * difference;
    }
    sums.seconds = n * time.interval();
    return Optional.of(sums);
  }

  private static double[] energyBefore(float[] samples) {
    double[] energy = new double[samples.length + 1];
    for (int i = 0; i < samples.length; i++) {
      energy[i + 1] = energy[i] + (double) samples[i] * samples[i];
    }
    return energy;
  }

  private static float[] scaled(float[] samples, double factor) {
    float[] scaled = new float[samples.length];
    for (int i = 0; i < samples.length; i++) {
      scaled[i] = (float) (factor * samples[i]);
    }
    return scaled;
  }

  private static void correlate(float[] a, float[] b, int firstLag, double scale, double[] into) {
    float[] sums = new float[into.length];
    Conv.xcor(a.length, 0, a, b.length, 0, b, sums.length, firstLag, sums);
    Arrays.setAll(into, i -> scale * sums[i]);
  }

  void add(Correlations other) {
    add(autoA, other.autoA);
    add(autoB, other.autoB);
    add(cross, other.cross);
    add(overlapA, other.overlapA);
    add(overlapB, other.overlapB);
    differenceEnergy += other.differenceEnergy;
    seconds += other.seconds;
  }

  private static void add(double[] sums, double[] more) {
    Arrays.setAll(sums, i -> sums[i] + more[i]);
  }

  /** The longest lag of the predictability, in ms. */
  double longestLag() {
    return 1000 * interval * lags;
  }

  /** The longest lag at which a shift is sought, in ms. */
  double longestShift() {
    return 1000 * interval * reach;
  }

  Likeness likeness() {
    double norms = Math.sqrt(overlapA[reach]) + Math.sqrt(overlapB[reach]);
    return new Likeness(200 * Math.sqrt(differenceEnergy) / norms, predictability(), shift());
  }

  private double predictability() {
    double shared = 0;
    double own = 0;
    for (int lag = -lags; lag <= lags; lag++) {
      shared += cross[reach + lag] * cross[reach + lag];
      own += autoA[Math.abs(lag)] * autoB[Math.abs(lag)];
    }
    // Cutting the lags short lets the ratio pass 1 a little.
    return own > 0 ? 100 * Math.min(1, shared / own) : Double.NaN;
  }

  /** The lag of the strongest correlation of either sign, if it is a peak and beats chance. */
  private double shift() {
    int best = 0;
    for (int i = 1; i < cross.length; i++) {
      best = Math.abs(cross[i]) > Math.abs(cross[best]) ? i : best;
    }
    if (best == 0
        || best == 2 * reach
        || Math.abs(coefficient(best)) < Math.min(0.8, CHANCE / Math.sqrt(seconds))) {
      return Double.NaN;
    }
    // A cosine through three values. A parabola would draw the peak towards a whole sample.
    double before = coefficient(best - 1) / coefficient(best);
    double after = coefficient(best + 1) / coefficient(best);
    double step = Math.acos((before + after) / 2);
    double fraction = Math.atan((after - before) / (2 * Math.sin(step))) / step;
    return Math.abs(fraction) <= 1 ? 1000 * interval * (best - reach + fraction) : Double.NaN;
  }

  // Fewer samples overlap at a longer lag, which would draw the plain sum's peak towards zero.
  private double coefficient(int index) {
    return cross[index] / Math.sqrt(overlapA[index] * overlapB[index]);
  }
}
