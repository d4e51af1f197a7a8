package oct.method.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import oct.kinematics.Traveltime;
import oct.survey.Span;

/**
 * Leaves a trace out of each window that meets one of its surgical mutes, whose zeros would
 * otherwise be stacked as data and weaken the event. Top and bottom mutes are not treated so: with
 * them the output fades where the input does.
 */
final class SurgicalMutes {
  /**
   * What is left of the weight of a trace that is muted in part of a window. It tells only where
   * hardly any trace is whole, and saves the samples beside a mute that all traces share.
   */
  private static final float LAST_RESORT = 1e-3f;

  private SurgicalMutes() {}

  /** A row of weights for the traces of a node in one window, unless no mute bears on it. */
  static Optional<float[]> weigh(Patch patch, Batch batch, Windows windows, int window) {
    int node = windows.nodes[window];
    int row = windows.zones[window] * batch.traces + batch.starts[node];
    float[] weights = Arrays.copyOfRange(batch.weights, row, row + patch.size());
    float[] surface = new float[Traveltime.COEFFICIENTS];
    windows.surface(window, surface);
    boolean met = false;
    for (int i = 0; i < weights.length; i++) {
      Patch.Member member = patch.members.get(i);
      List<Span> mutes = member.trace().mutes().surgical();
      if (!mutes.isEmpty()) {
        float delay = batch.geometry[Batch.DELAY * batch.traces + batch.starts[node] + i];
        float middle =
            Traveltime.timeAt(surface, member.at(), patch.frame.lower(member.trace().depth()))
                + delay
                + batch.zero
                - batch.margin;
        float muted = mutedShare(mutes, middle);
        weights[i] *= muted > 0 ? LAST_RESORT * (float) Math.pow(1 - muted, 4) : 1;
        met |= muted > 0;
      }
    }
    return met ? Optional.of(weights) : Optional.empty();
  }

  private static float mutedShare(List<Span> mutes, float middle) {
    // The taper leaves next to nothing of a window's outermost two samples.
    float half = Windows.LENGTH / 2f - 2;
    float muted = 0;
    for (Span mute : mutes) {
      muted +=
          Math.max(
              0,
              Math.min(middle + half, mute.end() - 0.5f)
                  - Math.max(middle - half, mute.first() - 0.5f));
    }
    return Math.min(1, muted / (2 * half));
  }
}
