package oct.method.events;

import oct.kinematics.Traveltime;
import oct.survey.Position;
import oct.survey.TimeAxis;

/**
 * Settles which window an event belongs to. Where a node's traces lie to one side of it, windows
 * that are far apart at the node can all bend to the same event on the traces. Each would carry it
 * whole to its own time, and all but one would be invented.
 */
final class DuplicatePicks {
  /** In hops: how near two windows must come on the traces to be after the same event. */
  private static final float TOGETHER = 0.7f;

  /** In windows. Nearer ones may just be neighbours on an event that compresses time. */
  private static final int APART = 2;

  private final NodeFrame frame;
  private final Position amid;
  private final TimeAxis working;

  /** At a node whose traces lie about a position in its frame. */
  DuplicatePicks(NodeFrame frame, Position amid, TimeAxis working) {
    this.frame = frame;
    this.amid = amid;
    this.working = working;
  }

  /** Takes the event from each window of a layer that a fitter rival meets amid the traces. */
  void settle(Layer layer) {
    boolean[] entered = layer.found.clone();
    float[] times = new float[entered.length];
    float[] surface = new float[Traveltime.COEFFICIENTS];
    for (int j = 0; j < times.length; j++) {
      if (entered[j]) {
        frame.surface(layer.event(j), layer.time(j, working), surface);
        times[j] = Traveltime.timeAt(surface, amid);
      }
    }
    for (int j = 0; j < times.length; j++) {
      for (int k = 0; layer.found[j] && k < times.length; k++) {
        layer.found[j] =
            !entered[k]
                || Math.abs(j - k) < APART
                || Math.abs(times[j] - times[k]) > TOGETHER * Windows.HOP
                || layer.semblance(j) >= layer.semblance(k);
      }
    }
  }
}
