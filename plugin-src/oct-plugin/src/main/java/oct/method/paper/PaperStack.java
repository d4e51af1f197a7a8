package oct.method.paper;

import static oct.method.paper.PaperKernels.EVENT;
import static oct.method.paper.PaperKernels.SLOPE_X;
import static oct.method.paper.PaperKernels.SLOPE_Y;
import static oct.method.paper.PaperKernels.SLOWNESS;
import static oct.method.paper.TraceLists.BLOCK;
import static oct.method.paper.TraceLists.HALF_OFFSET_X;
import static oct.method.paper.TraceLists.HALF_OFFSET_Y;
import static oct.method.paper.TraceLists.MIDPOINT_X;
import static oct.method.paper.TraceLists.MIDPOINT_Y;
import static oct.method.paper.TraceLists.OFFSET_MISS2;

import oct.kinematics.SamplePath;
import oct.method.paper.PaperKernels.Sums;

/** The weighted mean of the live traces along each event: the twin of stack.cl. */
final class PaperStack {
  private PaperStack() {}

  static void stack(TraceLists lists, float[] events, int node, PaperLoops loops, Sums sums) {
    var scan = new ApertureScan(lists, node);
    for (int sample = lists.onsets()[node]; sample < lists.samples(); sample++) {
      int out = node * lists.samples() + sample;
      int at = out * EVENT;
      float t0 = lists.startTime() + sample;
      float slowness = events[at + SLOWNESS];
      if (slowness > 0 && t0 > 0 && SamplePath.nmoTime2(t0, scan.hx, scan.hy, slowness) > 0) {
        scan.moveTo(sample);
        SamplePath path =
            SamplePath.through(
                t0, scan.hx, scan.hy, events[at + SLOPE_X], events[at + SLOPE_Y], slowness);
        loops.locate(scan, path, scan.blocksFor(path));
        sum(scan, path, sums, out);
      }
    }
  }

  /** Falls towards the rim of an aperture, given the squared distance in radii. */
  static float taper(float distance2) {
    return 1 - 0.9f * distance2;
  }

  private static void sum(ApertureScan scan, SamplePath path, Sums sums, int out) {
    TraceLists lists = scan.lists;
    float[] geometry = lists.geometry();
    float sum = 0;
    float weights = 0;
    int fold = 0;
    for (int k = 0; k < scan.groups * scan.groupSize; k++) {
      int i = scan.met[k / scan.groupSize] + k % scan.groupSize;
      if (scan.windows[k] >= 0) {
        int at = scan.fieldsOf(i);
        float mx = geometry[at + MIDPOINT_X];
        float my = geometry[at + MIDPOINT_Y];
        float hx = geometry[at + HALF_OFFSET_X];
        float hy = geometry[at + HALF_OFFSET_Y];
        float weight =
            taper(path.miss2(mx, my, hx, hy) / scan.midpointRadius2)
                * taper(geometry[at + OFFSET_MISS2] / scan.offsetRadius2);
        int start = lists.starts()[scan.firstBlock * BLOCK + i];
        sum += weight * lists.traces().valueAt(start, scan.times[i] - lists.startTime());
        weights += weight;
        fold++;
      }
    }
    sums.samples()[out] = fold > 0 ? sum / weights : 0;
    sums.folds()[out] = fold;
  }
}
