package oct.method.paper;

import static oct.method.paper.TraceLists.BLOCK;

import oct.kinematics.SamplePath;

/** One node's traces as one thread sees them, a sample and a path at a time. */
final class ApertureScan {
  final TraceLists lists;
  final int node;

  final float hx;
  final float hy;

  /** The first trace of each group that has one inside the apertures. Many have none. */
  final int[] met;

  int groups;
  int groupSize;

  /**
   * For each trace of those groups in turn, where its window begins; negative if it is not read.
   */
  final int[] windows;

  /** The windows that are read, once they are packed. */
  final int[] read;

  /** By its place in the list, for each trace that is read: the time at which the path meets it. */
  final float[] times;

  /** Room for the loops' own use, a float for each trace. */
  final float[] spare;

  int firstBlock;
  float midpointRadius2;
  float offsetRadius2;

  ApertureScan(TraceLists lists, int node) {
    this.lists = lists;
    this.node = node;

    hx = lists.halfOffsets()[2 * node];
    hy = lists.halfOffsets()[2 * node + 1];
    windows = new int[lists.blocksOf(node) * BLOCK];
    read = new int[windows.length];
    met = new int[windows.length];
    times = new float[windows.length];
    spare = new float[windows.length];
  }

  void moveTo(int sample) {
    midpointRadius2 = lists.radii()[sample];
    offsetRadius2 = lists.radii()[TraceLists.row(lists.samples()) + sample];
  }

  /** Where the geometry of one of the node's traces begins. */
  int fieldsOf(int trace) {
    return (firstBlock * BLOCK + (trace & -BLOCK)) * TraceLists.FIELDS + (trace & (BLOCK - 1));
  }

  /** Packs the windows that are read, without a branch, and counts them. */
  int pack() {
    int kept = 0;
    for (int i = 0; i < groups * groupSize; i++) {
      read[kept] = windows[i];
      kept += ~windows[i] >>> 31;
    }
    return kept;
  }

  /** Turns to the list that serves a path, and counts the blocks of it that the path can meet. */
  int blocksFor(SamplePath path) {
    float along = path.qx() * lists.lines()[2 * node] + path.qy() * lists.lines()[2 * node + 1];
    int list = 2 * node + (along < 0 ? 1 : 0);
    firstBlock = lists.firstBlocks()[list];
    float q = (float) Math.sqrt(path.qx() * path.qx() + path.qy() * path.qy());
    float[] least = lists.leastQ();
    int blocks = 0;
    for (int left = lists.firstBlocks()[list + 1] - firstBlock; left > 0; left /= 2) {
      blocks += least[firstBlock + blocks + left / 2] <= q ? left - left / 2 : 0;
    }
    return blocks;
  }
}
