package oct.method.fourier;

import edu.mines.jtk.dsp.FftReal;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import oct.survey.TimeAxis;

/**
 * Cuts traces into overlapping slices of time, as spectra, and joins such slices again. Each slice
 * is cut later or earlier to follow the moveout from the node. Unlike NMO, that stretches nothing.
 */
final class Slices {
  /** With fewer frequencies, no dip can be told from its alias. */
  private static final int FEWEST_FREQUENCIES = 4;

  /** The spectra go a little beyond the band, since the taper smears its edge. */
  private static final double BEYOND_BAND = 1.15;

  /** Slices that drift apart leave a gap, which must not be amplified. */
  static final float LEAST_COVER = 0.3f;

  final int count;
  final int frequencies;

  final TimeAxis time;
  final int length;
  private final FftReal fft;
  final float[] taper;

  Slices(TimeAxis time, double seconds, double band) {
    this.time = time;
    double top = BEYOND_BAND * band;
    double held =
        Math.max(FEWEST_FREQUENCIES / top, Math.min(seconds, Pursuit.MOST_FREQUENCIES / top));
    length = FftReal.nfftSmall(Math.max(8, (int) Math.round(held / time.interval())));
    fft = new FftReal(length);
    frequencies =
        Math.min(
            Math.min(length / 2 - 1, Pursuit.MOST_FREQUENCIES),
            (int) Math.round(top * length * time.interval()));
    count = (time.count() - 1) / (length / 2) + 2;
    taper = new float[length];
    for (int s = 0; s < length; s++) {
      taper[s] = (float) Math.sin(Math.PI * (s + 0.5) / length);
    }
  }

  double seconds() {
    return length * time.interval();
  }

  /** The middle of a slice at the node. */
  double timeOf(int slice) {
    return time.start() + slice * seconds() / 2;
  }

  /** Frequencies are numbered from the first above zero. */
  double hertz(int frequency) {
    return (frequency + 1) / seconds();
  }

  /** The sample at which each slice starts at an offset, given each one's 1/V² at the node. */
  double[] starts(double offset, double nodeOffset, float[] slownesses) {
    double[] starts = new double[count];
    for (int slice = 0; slice < count; slice++) {
      double squared = slownesses[slice];
      // No hyperbola passes before the direct wave, so earlier slices move with one just after it.
      double at = Math.max(timeOf(slice), 1.15 * nodeOffset * Math.sqrt(squared) + seconds() / 8);
      double shift =
          Math.sqrt(Math.max(0, at * at + (offset * offset - nodeOffset * nodeOffset) * squared))
              - at;
      starts[slice] = time.indexOf(timeOf(slice) + shift) - length / 2.0;
    }
    return starts;
  }

  /** Room for one slice. Frequency f has its real part at 2f + 2, and its imaginary part next. */
  float[] spectrum() {
    return new float[length + 2];
  }

  void cut(float[] trace, double start, float[] spectrum) {
    int first = (int) Math.floor(start);
    Arrays.fill(spectrum, 0);
    for (int s = Math.max(0, -first); s < Math.min(length, trace.length - first); s++) {
      spectrum[s] = taper[s] * trace[first + s];
    }
    fft.realToComplex(-1, spectrum, spectrum);
    advance(spectrum, start - first);
  }

  /** The trace whose slices the filler gives, each into a spectrum of zeros. */
  float[] join(double[] starts, ObjIntConsumer<float[]> filler) {
    float[] trace = new float[time.count()];
    float[] cover = new float[trace.length];
    float[] spectrum = spectrum();
    for (int slice = 0; slice < count; slice++) {
      int first = (int) Math.floor(starts[slice]);
      Arrays.fill(spectrum, 0);
      filler.accept(spectrum, slice);
      advance(spectrum, first - starts[slice]);
      fft.complexToReal(1, spectrum, spectrum);
      for (int s = Math.max(0, -first); s < Math.min(length, trace.length - first); s++) {
        trace[first + s] += taper[s] * spectrum[s];
        cover[first + s] += taper[s] * taper[s];
      }
    }
    for (int s = 0; s < trace.length; s++) {
      trace[s] /= length * Math.max(LEAST_COVER, cover[s]);
    }
    return trace;
  }

  private void advance(float[] spectrum, double samples) {
    double stepCos = Math.cos(2 * Math.PI * samples / length);
    double stepSin = Math.sin(2 * Math.PI * samples / length);
    double cos = stepCos;
    double sin = stepSin;
    for (int at = 2; at < 2 * frequencies + 2; at += 2) {
      float real = spectrum[at];
      spectrum[at] = (float) (real * cos - spectrum[at + 1] * sin);
      spectrum[at + 1] = (float) (real * sin + spectrum[at + 1] * cos);
      double next = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = next;
    }
  }
}
