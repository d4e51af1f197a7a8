package oct.survey;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a trace was muted, as its exact zeros tell.
 *
 * @param recorded what lies between the top mute and the bottom mute
 * @param surgical the mutes within that
 */
public record Mutes(Span recorded, List<Span> surgical) {
  /** In samples. Data that were stored as integers have shorter runs of zeros by chance. */
  private static final int SHORTEST = 4;

  /** Of the peak. A modelled trace fades below this before its zeros, which are true silence. */
  private static final float FADED = 1e-5f;

  public static Mutes of(float[] samples) {
    int first = 0;
    int end = samples.length;
    while (first < end && samples[first] == 0) {
      first++;
    }
    while (end > first && samples[end - 1] == 0) {
      end--;
    }
    List<Span> zeros = new ArrayList<>();
    for (int s = first + 1, before = first; s < end; s++) {
      if (samples[s] != 0) {
        if (s - before > SHORTEST) {
          zeros.add(new Span(before + 1, s));
        }
        before = s;
      }
    }
    if (!zeros.isEmpty()) {
      float faded = FADED * peakOf(samples);
      zeros.removeIf(
          run ->
              Math.abs(samples[run.first() - 1]) < faded && Math.abs(samples[run.end()]) < faded);
    }
    return new Mutes(new Span(first, end), List.copyOf(zeros));
  }

  /** Whether the trace fades into the zeros beside that sample, as a modelled one does. */
  public static boolean fadesAt(float[] samples, int sample) {
    return Math.abs(samples[sample]) < FADED * peakOf(samples);
  }

  /** The largest magnitude, which is not finite if any sample is not. */
  public static float peakOf(float[] samples) {
    // Without their signs, floats are ordered as their bits are, with infinity and NaN on top.
    int peak = 0;
    for (float sample : samples) {
      peak = Math.max(peak, Float.floatToRawIntBits(sample) & Integer.MAX_VALUE);
    }
    return Float.intBitsToFloat(peak);
  }

  /** The runs of samples that are not muted. */
  public List<Span> live() {
    return surgical.isEmpty() ? List.of(recorded) : recorded.without(surgical);
  }

  /** A copy of other samples, with these mutes. */
  public float[] applyTo(float[] samples) {
    float[] muted = new float[samples.length];
    live().forEach(run -> System.arraycopy(samples, run.first(), muted, run.first(), run.length()));
    return muted;
  }
}
