package oct.method.events;

import java.nio.FloatBuffer;
import java.util.Arrays;
import oct.kinematics.Traveltime;

/** How a GPU holds fitted windows, and the polynomials that they are fitted with. */
public final class FittedWindows {
  // A window's record starts with a wavelet for each monomial.
  public static final int SURFACE = Windows.SQUARES;
  public static final int GATE = SURFACE + Traveltime.COEFFICIENTS;
  public static final int RECORD = Windows.SUMS;

  // What the host hears of a window after each fit.
  public static final int OPENING = 0;
  public static final int NOISE = 1;
  public static final int PEAK = 2;
  public static final int VERDICT = 3;

  // A basis has a row for each term: its coefficients, and then its exposure. Two numbers follow.
  public static final int EXPOSURE = Amplitudes.MONOMIALS;
  public static final int TERM_COUNT = Amplitudes.MONOMIALS * Batch.TERMS;
  public static final int TOTAL_WEIGHT = TERM_COUNT + 1;
  public static final int BASIS = TOTAL_WEIGHT + 1;

  private FittedWindows() {}

  /** The records of some windows whose wavelets the host has. */
  static FloatBuffer recordsOf(Windows windows) {
    float[] records = windows.wavelets();
    float[] gates = windows.gates();
    float[] surface = new float[Traveltime.COEFFICIENTS];
    for (int w = 0; w < windows.count; w++) {
      windows.surface(w, surface);
      System.arraycopy(surface, 0, records, w * RECORD + SURFACE, surface.length);
      records[w * RECORD + GATE] = gates[w];
    }
    return FloatBuffer.wrap(records);
  }

  /** Tells the windows' layers how their fits came out. */
  static void tell(Windows windows, float[] verdicts) {
    for (int w = 0; w < windows.count; w++) {
      Layer layer = windows.layerOf(w);
      layer.gates[windows.numbers[w]] = verdicts[w * VERDICT + OPENING];
      layer.noises[windows.numbers[w]] = verdicts[w * VERDICT + NOISE];
      layer.peaks[windows.numbers[w]] = verdicts[w * VERDICT + PEAK];
    }
  }

  /** Gives the windows' layers the wavelets of their records. */
  static void unpack(Windows windows, float[] records) {
    for (int w = 0; w < windows.count; w++) {
      windows.layerOf(w).wavelets[windows.numbers[w]] =
          Arrays.copyOfRange(records, w * RECORD, w * RECORD + SURFACE);
    }
  }
}
