package oct.view;

import edu.mines.jtk.dsp.FftReal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/**
 * The root mean square amplitude spectrum of a window of some traces.
 *
 * @param step in Hz, from one amplitude to the next
 */
public record WindowSpectrum(double step, List<Double> amplitudes) {
  /** The share of the window that is tapered at each end. */
  private static final double TAPER = 0.1;

  /** Trace i covers i to i + 1 from left to right, and the times are in ms. */
  public record Window(double left, double right, double top, double bottom) {}

  static WindowSpectrum of(List<Trace> traces, TimeAxis time, Window window) {
    int first = (int) Math.max(0, Math.ceil(time.indexOf(window.top / 1000) - 1e-6));
    int count =
        (int)
            Math.max(
                0,
                Math.min(time.count(), Math.floor(time.indexOf(window.bottom / 1000) + 1e-6) + 1)
                    - first);
    int length = FftReal.nfftSmall(Math.max(256, count));
    FftReal transform = new FftReal(length);
    double[] power = new double[length / 2 + 1];
    List<Trace> inside =
        IntStream.range(0, traces.size())
            .filter(i -> i + 1 > window.left && i < window.right)
            .mapToObj(traces::get)
            .filter(TracePanel::isLive)
            .toList();
    for (Trace trace : inside) {
      float[] samples = Processing.finite(trace.samples());
      float[] values = new float[length + 2];
      for (int s = 0; s < count; s++) {
        double inward = Math.min(1, (Math.min(s, count - 1 - s) + 0.5) / (TAPER * count));
        values[s] = (float) (samples[first + s] * Math.pow(Math.sin(Math.PI / 2 * inward), 2));
      }
      transform.realToComplex(-1, values, values);
      for (int k = 0; k < power.length; k++) {
        power[k] +=
            Math.pow(Math.hypot(values[2 * k], values[2 * k + 1]) * time.interval(), 2)
                / inside.size();
      }
    }
    return new WindowSpectrum(
        1 / (length * time.interval()),
        DoubleStream.of(power)
            .map(Math::sqrt)
            .map(value -> Double.isFinite(value) ? value : 0)
            .boxed()
            .toList());
  }
}
