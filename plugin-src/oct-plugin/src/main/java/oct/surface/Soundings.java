package oct.surface;

import edu.mines.jtk.util.ArrayMath;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import oct.survey.Recorded;
import oct.survey.TimeAxis;

/**
 * What one node's traces say of the near surface: how each differs from the node's fit. They are
 * kept as one row of numbers.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Soundings(float[] row) {
  public static final Soundings NONE = new Soundings(new float[0]);

  // The numbers of each trace. The last four are its coordinates from the node, in reaches.
  static final int SOURCE = 0;
  static final int RECEIVER = 1;
  static final int WEIGHT = 2;
  static final int DELAY = 3;
  static final int GAIN = 4;
  static final int EXPLAINED = 5;

  /**
   * Of the trace as it was recorded, with its fit. The delay and gain are those of the trace turned
   * to agree.
   */
  static final int CORRELATION = 6;

  static final int PLACE = 7;
  static final int EACH = 11;

  /** Keys the checkpoints, so that rows of another form are never taken for these. */
  public static final String FORM = EACH + " numbers a sounding";

  /** No trace counts as more than this many times as clean as one that is half noise. */
  private static final double CLEANEST = 10;

  /**
   * A trace without the surface so far, and its prediction.
   *
   * @param weight from 0 to 1
   * @param place its four coordinates from the node, in reaches
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Pair(Recorded recorded, float[] predicted, double weight, double[] place) {}

  /** The whole delays and gains: those of the surface so far, and what the traces still show. */
  public static Soundings of(List<Pair> pairs, Surface soFar, TimeAxis time) {
    float[] balance = balance(pairs, time.count());
    FloatBuffer row = FloatBuffer.allocate(EACH * pairs.size());
    for (Pair pair : pairs) {
      float[] recorded = ArrayMath.mul(balance, pair.recorded.samples());
      float[] predicted = ArrayMath.mul(balance, pair.predicted);
      Mismatch asItIs = Mismatch.of(recorded, predicted);
      Mismatch mismatch =
          asItIs.explained() > 0 ? asItIs : Mismatch.of(ArrayMath.neg(recorded), predicted);
      int sign =
          (asItIs.explained() > 0 ? 1 : -1) * soFar.faults().signAt(pair.recorded.position());
      int source = soFar.numberOf(Station.sourceOf(pair.recorded.position()));
      int receiver = soFar.numberOf(Station.receiverOf(pair.recorded.position()));
      if (mismatch.explained() > 0 && source >= 0 && receiver >= 0) {
        Correction known = soFar.total(source).plus(soFar.total(receiver));
        row.put(source)
            .put(receiver)
            .put(
                (float)
                    (pair.weight
                        * mismatch.explained()
                        / (1 - mismatch.explained() + 1 / CLEANEST)));
        row.put((float) (known.delay() + mismatch.phase() / mismatch.frequency() * time.interval()))
            .put((float) (known.gain() + mismatch.gain()));
        row.put((float) mismatch.explained())
            .put((float) (sign * Math.cos(mismatch.phase()) * Math.sqrt(mismatch.explained())));
        DoubleStream.of(pair.place).forEach(coordinate -> row.put((float) coordinate));
      }
    }
    return new Soundings(Arrays.copyOf(row.array(), row.position()));
  }

  int count() {
    return row.length / EACH;
  }

  float get(int trace, int field) {
    return row[EACH * trace + field];
  }

  /** A gain with time, so that the strong early samples do not speak for the whole trace. */
  private static float[] balance(List<Pair> pairs, int samples) {
    double[] sums = new double[samples + 1];
    for (Pair pair : pairs) {
      float[] trace = pair.recorded.samples();
      for (int s = 0; s < samples; s++) {
        sums[s + 1] += Math.abs(trace[s]);
      }
    }
    for (int s = 0; s < samples; s++) {
      sums[s + 1] += sums[s];
    }
    float[] gains = new float[samples];
    for (int s = 0; s < samples; s++) {
      int first = Math.max(0, s - samples / 10);
      int end = Math.min(samples, s + samples / 10 + 1);
      gains[s] =
          (float)
              (1
                  / ((sums[end] - sums[first]) / (end - first)
                      + 0.3 * sums[samples] / samples
                      + Float.MIN_NORMAL));
    }
    return gains;
  }
}
