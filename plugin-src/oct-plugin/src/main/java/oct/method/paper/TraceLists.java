package oct.method.paper;

import java.util.Arrays;
import java.util.List;
import oct.device.Workers;
import oct.method.paper.SourcesInReach.Links;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The traces that each node of a batch can reach, in blocks that fill a vector.
 *
 * @param startTime the time of the first sample
 * @param radii a {@linkplain #row row} of the squared midpoint aperture at each sample, and then
 *     one of the half-offset aperture
 * @param halfOffsets x and y for each node
 * @param lines x and y for each node: the direction of its 2D line, or zero. A node has two lists,
 *     of which the second serves slopes against this direction. Each is half as long as one for
 *     both.
 * @param onsets for each node, the first sample that is not muted
 * @param firstBlocks where each list's blocks begin, and then where the last list's end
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
    float[] lines,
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

  // The midpoint of the places that fill up a list's last block.
  private static final float NOWHERE = 0x1p50f;

  /** Lists for slopes in the given directions, which are a node's own. */
  static TraceLists of(
      NodeBatch batch, Sources sources, List<SlopeFreedom> freedoms, int phases, Workers workers) {
    int nodes = batch.members().size();
    List<Links> links =
        workers.map(
            2 * nodes,
            list -> {
              NodeBatch.Member member = batch.members().get(list / 2);
              Vector2 line = freedoms.get(list / 2).line();
              if (line.length() == 0) {
                return list % 2 == 0 ? member.links() : Links.NONE;
              }
              return sources.neighbourhood.towards(
                  line.times(list % 2 == 0 ? 1 : -1), member.position(), member.links());
            });
    int[] firstBlocks = new int[2 * nodes + 1];
    for (int list = 0; list < 2 * nodes; list++) {
      firstBlocks[list + 1] = firstBlocks[list] + (links.get(list).count() + BLOCK - 1) / BLOCK;
    }
    int blocks = firstBlocks[2 * nodes];
    var lists =
        new TraceLists(
            sources.oversample(batch, phases, workers),
            sources.time.count(),
            sources.startTime(),
            sources.squaredRadii(),
            new float[2 * nodes],
            new float[2 * nodes],
            new int[nodes],
            firstBlocks,
            new float[blocks],
            new float[blocks * FIELDS * BLOCK],
            new int[blocks * BLOCK]);
    workers.forEach(
        nodes,
        node -> lists.place(node, batch.members().get(node), freedoms.get(node).line(), sources));
    workers.forEach(2 * nodes, list -> lists.fill(list, links.get(list), batch, sources));
    return lists;
  }

  /** The samples, rounded up to whole blocks. */
  public static int row(int samples) {
    return (samples + BLOCK - 1) / BLOCK * BLOCK;
  }

  public int nodes() {
    return onsets.length;
  }

  /** The blocks of a node's longer list. */
  public int blocksOf(int node) {
    int between = firstBlocks[2 * node + 1];
    return Math.max(between - firstBlocks[2 * node], firstBlocks[2 * node + 2] - between);
  }

  private void place(int node, NodeBatch.Member member, Vector2 line, Sources sources) {
    halfOffsets[2 * node] = (float) member.position().halfOffset().x();
    halfOffsets[2 * node + 1] = (float) member.position().halfOffset().y();
    lines[2 * node] = (float) line.x();
    lines[2 * node + 1] = (float) line.y();
    onsets[node] = sources.onset(member);
  }

  private void fill(int list, Links links, NodeBatch batch, Sources sources) {
    Position centre = batch.members().get(list / 2).position();
    for (int i = 0; i < links.count(); i++) {
      int block = firstBlocks[list] + i / BLOCK;
      int at = block * FIELDS * BLOCK + i % BLOCK;
      if (i % BLOCK == 0) {
        leastQ[block] = links.leastQ()[i];
        Arrays.fill(geometry, at + MIDPOINT_X, at + MIDPOINT_X + BLOCK, NOWHERE);
      }
      int source = links.sources()[i];
      Vector2 step = sources.neighbourhood.step(source, centre);
      Vector2 h = sources.neighbourhood.halfOffset(source, centre);
      geometry[at + MIDPOINT_X] = (float) step.x();
      geometry[at + MIDPOINT_Y] = (float) step.y();
      geometry[at + HALF_OFFSET_X] = (float) h.x();
      geometry[at + HALF_OFFSET_Y] = (float) h.y();
      geometry[at + OFFSET_MISS2] = (float) sources.offsetMiss2(source, centre);
      // The margin keeps a trace at the node itself live at its first and last samples.
      geometry[at + FIRST_TIME] = startTime + sources.live(source).first() - 0.1f;
      geometry[at + LAST_TIME] = startTime + (sources.live(source).end() - 1) + 0.1f;
      starts[block * BLOCK + i % BLOCK] = traces.start(batch.slotOf(source));
    }
  }
}
