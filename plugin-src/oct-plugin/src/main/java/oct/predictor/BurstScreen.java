package oct.predictor;

import java.util.Arrays;
import java.util.List;
import oct.survey.Span;

/** Finds the noise bursts and bad channels among neighbouring traces: they are far too strong. */
public final class BurstScreen {
  /** So a seventh of the traces may be erratic at one time. */
  private static final double QUANTILE = 0.85;

  private static final float TOO_STRONG = 3.2f;

  /** In blocks. An event moves out across the neighbours, and is no burst for that. */
  private static final int MOVEOUT = 3;

  public static final int MOST_CONSULTED = 96;

  private final float[] levels;

  public BurstScreen(List<WorkingTrace> neighbours) {
    int count = Math.min(MOST_CONSULTED, neighbours.size());
    float[] usual = new float[count == 0 ? 0 : neighbours.get(0).levels().length];
    float[] heard = new float[count];
    WorkingTrace[] consulted = new WorkingTrace[count];
    Arrays.setAll(consulted, i -> neighbours.get((int) ((long) i * neighbours.size() / count)));
    for (int block = 0; block < usual.length; block++) {
      int whole = 0;
      for (WorkingTrace neighbour : consulted) {
        if (neighbour.mutes().surgical().isEmpty() || !neighbour.isCutIn(block)) {
          heard[whole++] = neighbour.levels()[block];
        }
      }
      Arrays.sort(heard, 0, whole);
      usual[block] = whole == 0 ? 0 : heard[(int) (QUANTILE * (whole - 1))];
    }
    levels = new float[usual.length];
    for (int block = 0; block < usual.length; block++) {
      int end = Math.min(usual.length, block + MOVEOUT + 1);
      for (int near = Math.max(0, block - MOVEOUT); near < end; near++) {
        levels[block] = Math.max(levels[block], usual[near]);
      }
    }
  }

  /** For each block, the level that few of the neighbours pass at about that time. */
  public float[] levels() {
    return levels.clone();
  }

  public float loudest() {
    float loudest = 0;
    for (float level : levels) {
      loudest = Math.max(loudest, level);
    }
    return loudest;
  }

  /** Whether a burst leaves so little of a trace that it is better left out. */
  public static boolean spoils(Span burst, WorkingTrace trace) {
    return 2 * burst.length() > trace.mutes().recorded().length();
  }

  /** The samples of a trace that hold a burst, if any. */
  public Span burstIn(WorkingTrace trace) {
    int first = -1;
    int last = -1;
    for (int block = 0; block < levels.length; block++) {
      // Where the neighbours are muted, they say nothing.
      if (levels[block] > 0 && trace.levels()[block] > TOO_STRONG * levels[block]) {
        first = first < 0 ? block : first;
        last = block;
      }
    }
    // A burst's ends may reach into the next blocks, too briefly to show there.
    int margin = WorkingTrace.BLOCK / 4;
    return first < 0
        ? Span.NONE
        : new Span(
            Math.max(0, first * WorkingTrace.BLOCK - margin),
            Math.min(trace.samples().length, (last + 1) * WorkingTrace.BLOCK + margin));
  }
}
