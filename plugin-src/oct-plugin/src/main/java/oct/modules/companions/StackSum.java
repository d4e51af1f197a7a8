package oct.modules.companions;

import java.nio.FloatBuffer;

/** The mean of traces. Each sample is divided by the number of them that are not muted there. */
public final class StackSum {
  private final float[] sums;
  private final float[] counts;

  public StackSum(int samples) {
    sums = new float[samples];
    counts = new float[samples];
  }

  /** Adds a trace, and says whether it had any signal. NaN and infinity count as muted. */
  public boolean add(float[] samples) {
    boolean signal = false;
    for (int i = 0; i < sums.length; i++) {
      if (samples[i] != 0 && Float.isFinite(samples[i])) {
        sums[i] += samples[i];
        counts[i]++;
        signal = true;
      }
    }
    return signal;
  }

  public float[] mean() {
    float[] mean = new float[sums.length];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = sums[i] / Math.max(1, counts[i]);
    }
    return mean;
  }

  void save(FloatBuffer to) {
    to.put(sums).put(counts);
  }

  void load(FloatBuffer from) {
    from.get(sums).get(counts);
  }
}
