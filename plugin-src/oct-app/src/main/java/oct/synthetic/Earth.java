package oct.synthetic;

import java.util.List;
import oct.survey.Position;
import oct.survey.TimeAxis;

/**
 * Scatterers in a constant velocity, seen through a Ricker wavelet. Amplitudes do not decay.
 *
 * @param frequency the wavelet's peak, in hertz
 */
public record Earth(double velocity, double frequency, List<Scatterer> scatterers) {
  /** Beyond this many periods from its centre the wavelet is below a float's precision. */
  private static final double WAVELET_PERIODS = 1.5;

  public Earth {
    scatterers = List.copyOf(scatterers);
  }

  /** The wavelet is evaluated at each sample's own time, so nothing is interpolated. */
  public float[] trace(Position position, TimeAxis time) {
    float[] samples = new float[time.count()];
    for (Scatterer scatterer : scatterers) {
      double arrival = scatterer.pathLength(position) / velocity;
      double first = Math.max(0, Math.ceil(time.indexOf(arrival - WAVELET_PERIODS / frequency)));
      double last = Math.min(time.count() - 1, time.indexOf(arrival + WAVELET_PERIODS / frequency));
      for (int i = (int) first; i <= last; i++) {
        double phase = Math.PI * frequency * (time.timeAt(i) - arrival);
        double square = phase * phase;
        samples[i] += (float) (scatterer.amplitude() * (1 - 2 * square) * Math.exp(-square));
      }
    }
    return samples;
  }
}
