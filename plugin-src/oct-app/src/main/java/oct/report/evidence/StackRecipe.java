package oct.report.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import oct.modules.companions.Moveout;
import oct.report.evidence.Bins.Bin;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;

/** The velocities and the mute of both stacks, and the times of the slices. */
public final class StackRecipe {
  /** The mute: the most that NMO may stretch a wavelet by. */
  private static final double STRETCH = 0.5;

  private static final int SLICES = 2;

  private final Selection selection;
  private final VelocityField field;
  private final String origin;
  private final Map<Bin, VelocityFunction> functions = new HashMap<>();
  private final Map<Bin, Moveout> moveouts = new HashMap<>();
  private final int[] slices;
  private final int[] offsetSlices;

  /**
   * Puts the slices through the strongest events of some output traces near the focus.
   *
   * @param origin where the velocities come from, in words
   */
  StackRecipe(Selection selection, VelocityField field, String origin, List<Recorded> pilot) {
    this.selection = selection;
    this.field = field;
    this.origin = origin;
    TimeAxis time = selection.time();
    float[] stack = new float[time.count()];
    for (Recorded trace : pilot) {
      float[] flat = flattened(selection.focus(), trace);
      for (int i = 0; i < stack.length; i++) {
        stack[i] += flat[i];
      }
    }
    slices = IntStream.range(0, SLICES).map(part -> strongest(stack, part)).distinct().toArray();
    offsetSlices =
        Arrays.stream(slices)
            .mapToDouble(time::timeAt)
            .map(
                t ->
                    Math.hypot(
                        t, selection.sectionOffsets().get(0) / velocities(selection.focus()).at(t)))
            .mapToInt(t -> (int) Math.min(Math.round(time.indexOf(t)), time.count() - 1))
            .distinct()
            .toArray();
  }

  // The ends of the record are left out, since they hold first breaks and little but noise.
  private static int strongest(float[] stack, int part) {
    int first = (int) (stack.length * (0.12 + 0.7 * part / SLICES));
    int last = (int) (stack.length * (0.08 + 0.7 * (part + 1) / SLICES));
    return IntStream.rangeClosed(first, last)
        .boxed()
        .max(Comparator.comparingDouble(i -> Math.abs(stack[i])))
        .orElseThrow();
  }

  /** A trace's value on a hyperbola, by its apex and its offset over its velocity; 0 if muted. */
  static float onHyperbola(float[] samples, TimeAxis time, double apex, double lag) {
    double index = time.indexOf(Math.sqrt(apex * apex + lag * lag));
    if (isMuted(apex, lag) || index < 0 || index >= samples.length - 1) {
      return 0;
    }
    int below = (int) index;
    return samples[below] + (float) (index - below) * (samples[below + 1] - samples[below]);
  }

  private static boolean isMuted(double apex, double lag) {
    return lag > apex * Math.sqrt((1 + STRETCH) * (1 + STRETCH) - 1);
  }

  public VelocityFunction velocities(Bin bin) {
    return functions.computeIfAbsent(bin, unused -> field.at(selection.bins().centre(bin)));
  }

  /** A trace after NMO, with zeros in the mute. */
  float[] flattened(Bin bin, Recorded trace) {
    double offset = trace.position().offset();
    VelocityFunction velocity = velocities(bin);
    float[] flat =
        moveouts
            .computeIfAbsent(bin, unused -> new Moveout(selection.time(), velocity))
            .correct(trace.samples(), offset, Moveout.ANY_STRETCH);
    for (int i = 0; i < flat.length; i++) {
      double apex = selection.time().timeAt(i);
      if (!isMuted(apex, offset / velocity.at(apex))) {
        break;
      }
      flat[i] = 0;
    }
    return flat;
  }

  /** The same at the times of the slices alone, which cover too many traces to correct whole. */
  float[] atSlices(Bin bin, Recorded trace) {
    float[] flat = new float[slices.length];
    for (int i = 0; i < flat.length; i++) {
      double apex = selection.time().timeAt(slices[i]);
      double lag = trace.position().offset() / velocities(bin).at(apex);
      flat[i] = onHyperbola(trace.samples(), selection.time(), apex, lag);
    }
    return flat;
  }

  /** A trace's samples at the times at which the sliced events reach the near offset. */
  float[] atOffsetSlices(float[] samples) {
    float[] picked = new float[offsetSlices.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = samples[offsetSlices[i]];
    }
    return picked;
  }

  public List<Double> sliceTimes() {
    return Arrays.stream(slices).mapToObj(selection.time()::timeAt).toList();
  }

  public List<Double> offsetSliceTimes() {
    return Arrays.stream(offsetSlices).mapToObj(selection.time()::timeAt).toList();
  }

  public String words() {
    return "The velocities are "
        + origin
        + ", and samples stretched by more than "
        + Math.round(100 * STRETCH)
        + " % are muted.";
  }
}
