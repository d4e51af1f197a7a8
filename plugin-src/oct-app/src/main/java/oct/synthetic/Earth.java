package oct.synthetic;

import java.util.List;
import java.util.function.ToDoubleFunction;
import oct.survey.Position;
import oct.survey.TimeAxis;

/** Scatterers in a medium, seen through a Ricker wavelet. Amplitudes do not decay. */
public final class Earth implements Response {
  /** Beyond this many periods from its centre the wavelet is below a float's precision. */
  private static final double WAVELET_PERIODS = 1.5;

  private record Echo(ToDoubleFunction<Position> traveltimes, double amplitude) {}

  private final double frequency;
  private final List<Echo> echoes;

  /** The frequency is the wavelet's peak, in hertz. */
  public Earth(Medium medium, double frequency, List<Scatterer> scatterers) {
    this.frequency = frequency;
    echoes =
        scatterers.stream().map(s -> new Echo(s.traveltimesIn(medium), s.amplitude())).toList();
  }

  /** An earth of constant velocity. */
  public Earth(double velocity, double frequency, List<Scatterer> scatterers) {
    this(new Medium(velocity, 0), frequency, scatterers);
  }

  /** The wavelet is evaluated at each sample's own time, so nothing is interpolated. */
  @Override
  public float[] trace(Position position, TimeAxis time) {
    float[] samples = new float[time.count()];
    for (Echo echo : echoes) {
      addWavelet(samples, time, echo.traveltimes.applyAsDouble(position), echo.amplitude);
    }
    return samples;
  }

  private void addWavelet(float[] samples, TimeAxis time, double arrival, double amplitude) {
    double reach = WAVELET_PERIODS / frequency;
    int first = (int) Math.max(0, Math.ceil(time.indexOf(arrival - reach)));
    int last = (int) Math.min(time.count() - 1, Math.floor(time.indexOf(arrival + reach)));
    if (first > last) {
      return;
    }
    double step = Math.PI * frequency * time.interval();
    double phase = Math.PI * frequency * (time.timeAt(first) - arrival);
    // A Gaussian's ratio from sample to sample is itself geometric, which spares an exp for each.
    double gaussian = amplitude * Math.exp(-phase * phase);
    double ratio = Math.exp(-step * (2 * phase + step));
    double ratioOfRatios = Math.exp(-2 * step * step);
    for (int i = first; i <= last; i++) {
      samples[i] += (float) ((1 - 2 * phase * phase) * gaussian);
      phase += step;
      gaussian *= ratio;
      ratio *= ratioOfRatios;
    }
  }
}
