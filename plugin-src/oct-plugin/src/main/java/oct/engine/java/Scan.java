package oct.engine.java;

import static oct.engine.paper.TraceLists.BLOCK;

import oct.engine.paper.TraceLists;

/** One node's traces as one thread sees them, a sample and a path at a time. */
final class Scan {
  final TraceLists lists;
  final int firstBlock;
  final float hx;
  final float hy;

  /** For each trace that was scanned, where its window begins; negative if it is not read. */
  final int[] windows;

  float midpointRadius2;
  float offsetRadius2;

  Scan(TraceLists lists, int node) {
    this.lists = lists;
    firstBlock = lists.firstBlocks()[node];
    hx = lists.halfOffsets()[2 * node];
    hy = lists.halfOffsets()[2 * node + 1];
    windows = new int[lists.blocksOf(node) * BLOCK];
  }

  void moveTo(int sample) {
    midpointRadius2 = lists.radii()[2 * sample];
    offsetRadius2 = lists.radii()[2 * sample + 1];
  }

  /** How many of the node's blocks a path can meet. */
  int blocksFor(Path path) {
    float q = (float) Math.sqrt(path.qx() * path.qx() + path.qy() * path.qy());
    float[] least = lists.leastQ();
    int blocks = 0;
    while (blocks < windows.length / BLOCK && least[firstBlock + blocks] <= q) {
      blocks++;
    }
    return blocks;
  }

  /** The square of a half-offset's distance from the node's. */
  float offsetMiss2(float x, float y) {
    return (x - hx) * (x - hx) + (y - hy) * (y - hy);
  }
}
