package oct.engine.paper;

import java.util.Arrays;
import oct.engine.Workers;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The traces that each node of a batch can reach, in blocks that fill a vector.
 *
 * @param startTime the time of the first sample
 * @param radii a {@linkplain #row row} of the squared midpoint aperture at each sample, and then
 *     one of the half-offset aperture
 * @param halfOffsets x and y for each node
 * @param onsets for each node, the first sample that is not muted
 * @param firstBlocks where each node's blocks begin, and then where the last node's end
 * @param leastQ for each block, the |q| below which a trajectory meets neither it nor a later one
 * @param geometry for each block, {@link #FIELDS} runs of {@link #BLOCK} floats: the midpoint's x
 *     and y from the node's, the half-offset's x and y, the first and last live times, and the
 *     squared distance between its half-offset and the node's
 * @param starts for each trace of each block, where its values begin
 */
public record TraceLists(
    Oversampled traces,
    int samples,
    float startTime,
    float[] radii,
    float[] halfOffsets,
    int[] onsets,
    int[] firstBlocks,
    float[] leastQ,
    float[] geometry,
    int[] starts) {
  public static final int BLOCK = 16;
  public static final int FIELDS = 7;
  public static final int MIDPOINT_X = 0;
  public static final int MIDPOINT_Y = BLOCK;
  public static final int HALF_OFFSET_X = 2 * BLOCK;
  public static final int HALF_OFFSET_Y = 3 * BLOCK;
  public static final int FIRST_TIME = 4 * BLOCK;
  public static final int LAST_TIME = 5 * BLOCK;
  public static final int OFFSET_MISS2 = 6 * BLOCK;

  // The midpoint of the places that fill up a node's last block.
  private static final float NOWHERE = 0x1p50f;

  static TraceLists of(Batch batch, Sources sources, int phases, Workers workers) {
    int nodes = batch.members().size();
    int[] firstBlocks = new int[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      int count = batch.members().get(node).links().count();
      firstBlocks[node + 1] = firstBlocks[node] + (count + BLOCK - 1) / BLOCK;
    }
    int blocks = firstBlocks[nodes];
    var lists =
        new TraceLists(
            sources.oversample(batch, phases, workers),
            sources.time.count(),
            sources.startTime(),
            sources.squaredRadii(),
            new float[2 * nodes],
            new int[nodes],
            firstBlocks,
            new float[blocks],
            new float[blocks * FIELDS * BLOCK],
            new int[blocks * BLOCK]);
    workers.forEach(nodes, node -> lists.fill(node, batch, sources));
    return lists;
  }

  /** The samples, rounded up to whole blocks. */
  public static int row(int samples) {
    return (samples + BLOCK - 1) / BLOCK * BLOCK;
  }

  public int nodes() {
    return onsets.length;
  }

  public int blocksOf(int node) {
    return firstBlocks[node + 1] - firstBlocks[node];
  }

  private void fill(int node, Batch batch, Sources sources) {
    Batch.Member member = batch.members().get(node);
    Position centre = member.position();
    halfOffsets[2 * node] = (float) centre.halfOffset().x();
    halfOffsets[2 * node + 1] = (float) centre.halfOffset().y();
    onsets[node] = sources.onset(member);
    for (int i = 0; i < member.links().count(); i++) {
      int block = firstBlocks[node] + i / BLOCK;
      int at = block * FIELDS * BLOCK + i % BLOCK;
      if (i % BLOCK == 0) {
        leastQ[block] = member.links().leastQ()[i];
        Arrays.fill(geometry, at + MIDPOINT_X, at + MIDPOINT_X + BLOCK, NOWHERE);
      }
      int source = member.links().sources()[i];
      Vector2 step = sources.neighbourhood.step(source, centre);
      Vector2 h = sources.neighbourhood.halfOffset(source, centre);
      geometry[at + MIDPOINT_X] = (float) step.x();
      geometry[at + MIDPOINT_Y] = (float) step.y();
      geometry[at + HALF_OFFSET_X] = (float) h.x();
      geometry[at + HALF_OFFSET_Y] = (float) h.y();
      geometry[at + OFFSET_MISS2] = (float) sources.offsetMiss2(source, centre);
      // The margin keeps a trace at the node itself live at its first and last samples.
      geometry[at + FIRST_TIME] = startTime + sources.firstLive(source) - 0.1f;
      geometry[at + LAST_TIME] = startTime + sources.lastLive(source) + 0.1f;
      starts[block * BLOCK + i % BLOCK] = traces.start(batch.slotOf(source));
    }
  }
}
