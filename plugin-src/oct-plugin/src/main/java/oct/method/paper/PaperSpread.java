package oct.method.paper;

import static oct.method.paper.SpreadPlan.LINK;
import static oct.method.paper.SpreadPlan.PATH;
import static oct.method.paper.SpreadPlan.PATH_SLOWNESS;
import static oct.method.paper.SpreadPlan.Q_X;
import static oct.method.paper.SpreadPlan.Q_Y;
import static oct.method.paper.SpreadPlan.WEIGHT;
import static oct.method.paper.SpreadPlan.ZERO_OFFSET_TIME2;
import static oct.method.paper.SpreadPlan.ZERO_OFFSET_X;
import static oct.method.paper.SpreadPlan.ZERO_OFFSET_Y;

import oct.kinematics.SamplePath;
import oct.method.paper.PaperKernels.Sums;

/** Gathers at one target the stacked samples whose paths pass it: the twin of spread.cl. */
final class PaperSpread {
  private final SpreadPlan plan;
  private final int target;
  private final Sums sums;
  private final float[] weights;

  PaperSpread(SpreadPlan plan, int target, Sums sums) {
    this.plan = plan;
    this.target = target;
    this.sums = sums;
    weights = new float[plan.samples()];
  }

  void gather(PaperLoops loops) {
    int row = plan.row();
    float[] paths = plan.paths();
    float[] radii = plan.radii();
    float[] misses = new float[row];
    float hx = plan.halfOffsets()[2 * target];
    float hy = plan.halfOffsets()[2 * target + 1];
    for (int link = plan.firstLinks()[target]; link < plan.firstLinks()[target + 1]; link++) {
      int stack = plan.stacks()[link];
      float mx = plan.links()[LINK * link];
      float my = plan.links()[LINK * link + 1];
      float offsetMiss2 = plan.links()[LINK * link + 2];
      loops.misses(paths, stack * PATH * row, row, mx, my, hx, hy, misses);
      for (int n = 0; n < plan.samples(); n++) {
        if (misses[n] <= radii[n] && offsetMiss2 <= radii[row + n]) {
          int at = stack * PATH * row + n;
          var path =
              new SamplePath(
                  paths[at + Q_X * row],
                  paths[at + Q_Y * row],
                  paths[at + ZERO_OFFSET_X * row],
                  paths[at + ZERO_OFFSET_Y * row],
                  paths[at + ZERO_OFFSET_TIME2 * row],
                  paths[at + PATH_SLOWNESS * row]);
          float weight =
              paths[at + WEIGHT * row]
                  * PaperStack.taper(misses[n] / radii[n])
                  * PaperStack.taper(offsetMiss2 / radii[row + n]);
          deposit(stack, n, path.timeAt(mx, my, hx, hy) - plan.startTime(), weight);
        }
      }
    }
    for (int n = 0; n < weights.length; n++) {
      if (weights[n] > 0) {
        sums.samples()[target * weights.length + n] /= weights[n];
        sums.folds()[target * weights.length + n] /= weights[n];
      }
    }
  }

  /**
   * A stacked sample arrives between two output samples. Each takes the stack's value as far from
   * the stacked sample as it is from the arrival: sharing out the one value would dull the wavelet.
   */
  private void deposit(int stack, int sample, float arrival, float weight) {
    if (!(arrival > -1 && arrival < weights.length)) {
      return;
    }
    int before = (int) (arrival + 1) - 1;
    int last = Math.min(before + 1, weights.length - 1);
    for (int n = Math.max(before, plan.onsets()[target]); n <= last; n++) {
      float lag = n - arrival;
      float share = weight * Math.max(0, 1 - Math.abs(lag));
      int out = target * weights.length + n;
      sums.samples()[out] +=
          share * plan.traces().valueAt(plan.traces().start(stack), sample + lag);
      sums.folds()[out] += share * plan.folds()[stack];
      weights[n] += share;
    }
  }
}
