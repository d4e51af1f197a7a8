package oct.method.paper;

import static oct.method.paper.Oversampled.FINE;
import static oct.method.paper.Oversampled.WINDOW;
import static oct.method.paper.SpreadPlan.Q_X;
import static oct.method.paper.SpreadPlan.Q_Y;
import static oct.method.paper.SpreadPlan.ZERO_OFFSET_X;
import static oct.method.paper.SpreadPlan.ZERO_OFFSET_Y;
import static oct.method.paper.TraceLists.BLOCK;
import static oct.method.paper.TraceLists.FIRST_TIME;
import static oct.method.paper.TraceLists.HALF_OFFSET_X;
import static oct.method.paper.TraceLists.HALF_OFFSET_Y;
import static oct.method.paper.TraceLists.LAST_TIME;
import static oct.method.paper.TraceLists.MIDPOINT_X;
import static oct.method.paper.TraceLists.MIDPOINT_Y;
import static oct.method.paper.TraceLists.OFFSET_MISS2;

import oct.kinematics.SamplePath;

/** The inner loops for a JVM without the Vector API. */
final class PlainPaperLoops implements PaperLoops {
  @Override
  public int locate(ApertureScan scan, SamplePath path, int blocks) {
    float[] geometry = scan.lists.geometry();
    Oversampled traces = scan.lists.traces();
    int inside = 0;
    for (int i = 0; i < blocks * BLOCK; i++) {
      int at = scan.fieldsOf(i);
      float mx = geometry[at + MIDPOINT_X];
      float my = geometry[at + MIDPOINT_Y];
      float hx = geometry[at + HALF_OFFSET_X];
      float hy = geometry[at + HALF_OFFSET_Y];
      if (path.miss2(mx, my, hx, hy) <= scan.midpointRadius2
          && geometry[at + OFFSET_MISS2] <= scan.offsetRadius2) {
        int group = inside++;
        scan.met[group] = i;
        scan.windows[group] = -1;
        float time = path.timeAt(mx, my, hx, hy);
        if (time >= geometry[at + FIRST_TIME] && time <= geometry[at + LAST_TIME]) {
          scan.times[i] = time;
          int point = (int) (FINE * (time - scan.lists.startTime()) + 0.5f);
          scan.windows[group] =
              scan.lists.starts()[scan.firstBlock * BLOCK + i]
                  + point % traces.phases() * traces.row()
                  + point / traces.phases();
        }
      }
    }
    scan.groups = inside;
    scan.groupSize = 1;
    return inside;
  }

  @Override
  public float coherence(float[] values, int[] windows, int count, float[] weights) {
    float stacked = 0;
    float total = 0;
    for (int point = 0; point < WINDOW; point++) {
      if (weights[point] > 0) {
        float sum = 0;
        float squares = 0;
        for (int i = 0; i < count; i++) {
          float value = values[windows[i] + point];
          sum += value;
          squares += value * value;
        }
        stacked += weights[point] * sum * sum;
        total += weights[point] * squares;
      }
    }
    return total > 0 ? stacked / total : 0;
  }

  @Override
  public void misses(
      float[] paths, int first, int row, float mx, float my, float hx, float hy, float[] to) {
    for (int n = 0; n < row; n++) {
      int at = first + n;
      float u = paths[at + Q_X * row] * hx + paths[at + Q_Y * row] * hy;
      float xi = u / SamplePath.stretch(u);
      float dx = mx - paths[at + ZERO_OFFSET_X * row] - xi * hx;
      float dy = my - paths[at + ZERO_OFFSET_Y * row] - xi * hy;
      to[n] = dx * dx + dy * dy;
    }
  }
}
