package oct.method.events;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import oct.survey.Position;
import oct.survey.Span;
import oct.survey.TimeAxis;

/**
 * The traces of some nodes, side by side in flat arrays. Each node's are filled up to whole blocks
 * with silent traces of no weight, and each trace has a margin of zeros at both ends.
 */
public final class Batch {
  public static final int BLOCK = 16;

  // The fields of the geometry, each with a value for every trace.
  public static final int MIDPOINT_X = 0;
  public static final int MIDPOINT_Y = 1;
  public static final int HALF_OFFSET_X = 2;
  public static final int HALF_OFFSET_Y = 3;
  public static final int DELAY = 4;

  /** How much lower the deeper of a trace's stations lies than its node's. */
  public static final int LOWER = 5;

  /** The floats kept for a trace's monomials. */
  public static final int TERMS = 16;

  /**
   * A bit for each monomial that does not vary across a node's offset. A 2D line needs no other.
   */
  public static final int ON_A_LINE = 1 | 1 << 1 | 1 << 3 | 1 << 5 | 1 << 7 | 1 << 12;

  /** The first trace of each node, and the end of the last node's. */
  public final int[] starts;

  public final int traces;
  public final int margin;
  public final int stride;

  /** The index in a trace of time zero. */
  public final float zero;

  public final float[] geometry;
  public final float[] monomials;

  /** Where each trace's limits begin among {@link #live}, and then where the last one's end. */
  public final int[] firstLive;

  /** The first sample and the end of each run that is neither muted nor in a burst. */
  public final int[] live;

  /** For each zone, the weight of every trace. */
  public final float[] weights;

  /** Whether the sources and the receivers lie on two datums. */
  public final boolean hasDepths;

  /** Those of a trace, without its margins. */
  final int samples;

  /**
   * Room for some traces at each node, which are read in windows of that length.
   *
   * @param runs for each node, the live runs of each of its traces
   */
  Batch(EventPredictor predictor, List<List<List<Span>>> runs, int zones, int window) {
    int[] sizes = runs.stream().mapToInt(List::size).toArray();
    TimeAxis working = predictor.workingTimes();
    starts = new int[sizes.length + 1];
    for (int node = 0; node < sizes.length; node++) {
      starts[node + 1] = starts[node] + wholeBlocks(sizes[node]);
    }
    traces = starts[sizes.length];
    samples = working.count();
    hasDepths = predictor.hasDepths();
    margin = window + BLOCK;
    stride = strideOf(predictor, window);
    zero = (float) (margin + working.indexOf(0));
    geometry = new float[(LOWER + 1) * traces];
    monomials = new float[TERMS * traces];
    weights = new float[zones * traces];
    firstLive = new int[traces + 1];
    IntStream.Builder limits = IntStream.builder();
    for (int node = 0; node < sizes.length; node++) {
      for (int i = 0; i < count(node); i++) {
        List<Span> own = i < sizes[node] ? runs.get(node).get(i) : List.of();
        own.forEach(run -> limits.add(margin + run.first()).add(margin + run.end()));
        firstLive[starts[node] + i + 1] = firstLive[starts[node] + i] + 2 * own.size();
      }
    }
    live = limits.build().toArray();
  }

  /** A batch that holds the patches. */
  static Batch of(EventPredictor predictor, List<Patch> patches, int window, EventKernels kernels) {
    List<List<List<Span>>> runs =
        patches.stream()
            .map(patch -> patch.members.stream().map(Patch.Member::live).toList())
            .toList();
    Batch batch = new Batch(predictor, runs, patches.get(0).zones.count(), window);
    kernels.forEachNode(
        patches.size(),
        node -> {
          Patch patch = patches.get(node);
          for (int i = 0; i < patch.size(); i++) {
            Patch.Member member = patch.members.get(i);
            int trace = batch.starts[node] + i;
            batch.place(trace, patch.frame, member.at(), StationTerms.Term.NONE);
            batch.lower(trace, patch.frame.lower(member.trace().depth()));

            for (int zone = 0; zone < patch.weights.length; zone++) {
              batch.weights[zone * batch.traces + trace] = patch.weights[zone][i];
            }
          }
        });
    return batch;
  }

  /** So many zeros, in the given array if it is long enough: fresh memory is slow to touch. */
  public static float[] zeros(float[] used, int length) {
    if (used.length < length) {
      return new float[length];
    }
    Arrays.fill(used, 0, length, 0);
    return used;
  }

  /** The floats of a trace that is read in windows of that length. */
  static int strideOf(EventPredictor predictor, int window) {
    return wholeBlocks(predictor.workingTimes().count() + 2 * (window + BLOCK));
  }

  static int wholeBlocks(int count) {
    return (count + BLOCK - 1) / BLOCK * BLOCK;
  }

  public int nodes() {
    return starts.length - 1;
  }

  public int count(int node) {
    return starts[node + 1] - starts[node];
  }

  int blocks() {
    return traces / BLOCK;
  }

  /** The blocks of some of the nodes. */
  int[] blocksOf(IntPredicate nodes) {
    return IntStream.range(0, nodes())
        .filter(nodes)
        .flatMap(node -> IntStream.range(starts[node] / BLOCK, starts[node + 1] / BLOCK))
        .toArray();
  }

  /** The node of each block. */
  int[] blockNodes() {
    int[] nodes = new int[blocks()];
    for (int node = 0; node < nodes(); node++) {
      Arrays.fill(nodes, starts[node] / BLOCK, starts[node + 1] / BLOCK, node);
    }
    return nodes;
  }

  /** The floats that hold all the traces' samples. */
  public int length() {
    return Math.multiplyExact(traces, stride);
  }

  /** The least index at which a window may start. One that starts there reads only zeros. */
  public float earliest() {
    return Taps.BEFORE + 1;
  }

  /** The greatest index at which a window may start. */
  public float latest() {
    return margin + samples + Taps.BEFORE + 1;
  }

  void place(int trace, NodeFrame frame, Position at, StationTerms.Term term) {
    place(trace, at, frame.scaled(at), term);
  }

  void lower(int trace, float by) {
    geometry[LOWER * traces + trace] = by;
  }

  /** The trace has the times of one place, and the amplitudes of another that is scaled. */
  void place(int trace, Position at, double[] forAmplitudes, StationTerms.Term term) {
    geometry[MIDPOINT_X * traces + trace] = (float) at.midpoint().x();
    geometry[MIDPOINT_Y * traces + trace] = (float) at.midpoint().y();
    geometry[HALF_OFFSET_X * traces + trace] = (float) at.halfOffset().x();
    geometry[HALF_OFFSET_Y * traces + trace] = (float) at.halfOffset().y();
    geometry[DELAY * traces + trace] = term.delay();
    NodeFrame.monomials(forAmplitudes, term.gain(), monomials, TERMS * trace);
  }

  /** Writes the patches' live samples, scaled, into an array of zeros. */
  void copySamples(List<Patch> patches, float[] to) {
    for (int node = 0; node < patches.size(); node++) {
      Patch patch = patches.get(node);
      for (int i = 0; i < patch.size(); i++) {
        int trace = starts[node] + i;
        float[] from = patch.members.get(i).trace().samples();
        for (int run = firstLive[trace]; run < firstLive[trace + 1]; run += 2) {
          for (int s = live[run]; s < live[run + 1]; s++) {
            to[trace * stride + s] = patch.scale * from[s - margin];
          }
        }
      }
    }
  }
}
