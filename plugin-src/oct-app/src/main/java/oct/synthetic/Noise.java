package oct.synthetic;

import edu.mines.jtk.dsp.FftReal;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import oct.survey.TimeAxis;

/** Gaussian noise that is unrelated from trace to trace. */
public interface Noise {
  Noise NONE = (samples, random) -> {};

  void addTo(float[] samples, RandomGenerator random);

  static Noise white(double deviation) {
    return deviation == 0
        ? NONE
        : (samples, random) -> {
          for (int i = 0; i < samples.length; i++) {
            samples[i] += (float) (deviation * random.nextGaussian());
          }
        };
  }

  /** Noise with the spectrum of a Ricker wavelet, which no filter can tell from the signal. */
  static Noise inBand(double deviation, double peakFrequency, TimeAxis time) {
    if (deviation == 0) {
      return NONE;
    }
    // The transform spans a few periods even of a short trace, so that it has lines in the band.
    int period = (int) Math.ceil(1 / (peakFrequency * time.interval()));
    int length = FftReal.nfftFast(Math.max(time.count(), 8 * period));
    double peakLine = peakFrequency * time.interval() * length;
    double[] spectrum = new double[(int) Math.min(length / 2.0, 4 * peakLine)];
    Arrays.setAll(spectrum, k -> Math.pow(k / peakLine, 2) * Math.exp(-Math.pow(k / peakLine, 2)));
    // Each line has two parts, and a twin at the negative frequency.
    double scale = deviation / Math.sqrt(4 * Arrays.stream(spectrum).map(a -> a * a).sum());
    FftReal fft = new FftReal(length);
    return (samples, random) -> {
      float[] noise = new float[length + 2];
      for (int i = 0; i < 2 * spectrum.length; i++) {
        noise[i] = (float) (scale * spectrum[i / 2] * random.nextGaussian());
      }
      fft.complexToReal(1, noise, noise);
      for (int i = 0; i < samples.length; i++) {
        samples[i] += noise[i];
      }
    };
  }
}
