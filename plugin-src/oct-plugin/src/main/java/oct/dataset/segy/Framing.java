package oct.dataset.segy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import oct.survey.Axis;

/**
 * How the traces of a file fall into frames, in file order.
 *
 * @param firstTrace of each frame, and the number of traces for the frame after the last
 */
record Framing(String description, List<Axis> axes, LongUnaryOperator firstTrace) {
  private static final int RUN_SAMPLES = 250_000;
  private static final int RUN_TRACES = 1000;

  /** Frames of one size, for traces in no useful order. */
  static Framing inRuns(long traces, int samples) {
    long size = Math.min(traces, Math.max(1, Math.min(RUN_TRACES, RUN_SAMPLES / samples)));
    return new Framing(
        "runs of " + size + " traces",
        List.of(Axis.counting("TRACE", size), Axis.counting("FRAME", (traces - 1) / size + 1)),
        frame -> Math.min(frame * size, traces));
  }

  /** Follows one header word through a file, to see whether its runs make good frames. */
  static final class Ensembles {
    /** A larger ensemble is split. */
    private static final int MOST_SAMPLES = 8_000_000;

    private static final int MOST_TRACES = 32_767;

    /** JavaSeis gives each frame the room of the largest. This bounds room over content. */
    private static final int MOST_PADDING = 3;

    /** Runs shorter than two traces on average are given up after this many, to bound memory. */
    private static final int PATIENCE = 65_536;

    private final String label;
    private final String description;
    private final int mostTraces;
    private long[] starts = new long[16];
    private int count;
    private long traces;
    private long longest;
    private int firstKey;
    private int key;
    private long step = 1;
    private boolean evenSteps = true;
    private boolean labelled;
    private boolean givenUp;

    Ensembles(String label, String description, int samples) {
      this.label = label;
      this.description = description;
      mostTraces = Math.min(MOST_TRACES, MOST_SAMPLES / samples);
    }

    void add(int next) {
      if (!givenUp && (count == 0 || next != key || traces - starts[count - 1] == mostTraces)) {
        begin(next);
      }
      traces++;
      longest = Math.max(longest, traces - starts[count - 1]);
    }

    private void begin(int next) {
      if (count == 0) {
        firstKey = next;
      } else {
        step = count == 1 ? (long) next - key : step;
        evenSteps &= step != 0 && (long) next - key == step;
      }
      key = next;
      labelled |= next != 0;
      if (count == starts.length) {
        starts = Arrays.copyOf(starts, 2 * count);
      }
      starts[count++] = traces;
      givenUp = count > PATIENCE && traces < 2L * count;
    }

    Optional<Framing> framing() {
      if (givenUp || !labelled || traces < 2L * count || longest * count > MOST_PADDING * traces) {
        return Optional.empty();
      }
      long[] firsts = Arrays.copyOf(starts, count + 1);
      firsts[count] = traces;
      Axis frames =
          evenSteps
              ? new Axis(label, "null", "null", count, firstKey, step, 0, 1)
              : Axis.counting("FRAME", count);
      return Optional.of(
          new Framing(
              description,
              List.of(Axis.counting("TRACE", longest), frames),
              frame -> firsts[(int) frame]));
    }
  }
}
