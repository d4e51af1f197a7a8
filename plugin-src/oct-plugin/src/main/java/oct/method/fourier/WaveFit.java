package oct.method.fourier;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import oct.predictor.BurstScreen;
import oct.predictor.WorkingTrace;
import oct.survey.Position;
import oct.survey.Reach;

/** Fits the plane waves of one node to the traces of its patch. */
final class WaveFit {
  /** More traces would cost in proportion, and add little to the waves. The nearest are taken. */
  private static final int MOST_TRACES = 1024;

  private static final int FEWEST_TRACES = 3;

  /** The power of 1 - r². A gentle taper resolves dips better. */
  private static final double TAPER = 0.65;

  /** Bounds the memory, however long the traces are. */
  private static final int SLICES_AT_ONCE = 16;

  /** Bounds the time of a large box. Waves that keep ground roll need larger boxes. */
  private static final int WORK = 130_000;

  private static final int STEEP_WORK = 450_000;

  private record Member(WorkingTrace trace, Position at, double taper) {}

  private final WavePredictor predictor;
  private final Slices slices;
  private final Position node;
  private final List<Member> members;
  private final float[] weights;

  WaveFit(WavePredictor predictor, List<WorkingTrace> traces, Position node) {
    this.predictor = predictor;
    this.node = node;
    slices = predictor.slices();
    List<Member> near = new ArrayList<>();
    for (WorkingTrace trace : traces) {
      offer(trace, trace.position(), near);
      if (predictor.reciprocity()) {
        offer(trace, trace.position().mirrored(), near);
      }
    }
    // The tapers are rounded, so that the same traces come first wherever the survey lies.
    near.sort(Comparator.comparingLong(member -> -Math.round(1e6 * member.taper)));
    double rim = near.size() > MOST_TRACES ? 0.999 * near.get(MOST_TRACES).taper : 0;
    BurstScreen screen =
        new BurstScreen(near.stream().limit(MOST_TRACES).map(Member::trace).toList());
    members =
        near.stream()
            .limit(MOST_TRACES)
            .filter(member -> screen.burstIn(member.trace).length() == 0)
            .toList();
    weights =
        new float
            [(members.size() + WaveKernels.ABREAST - 1)
                / WaveKernels.ABREAST
                * WaveKernels.ABREAST];
    double total = members.stream().mapToDouble(member -> member.taper - rim).sum();
    for (int i = 0; i < members.size(); i++) {
      weights[i] = (float) ((members.get(i).taper - rim) / total);
    }
  }

  private void offer(WorkingTrace trace, Position at, List<Member> to) {
    Reach patch = predictor.stackReach();
    double midpoint = at.midpoint().distanceTo(node.midpoint()) / patch.midpoint();
    double offset =
        midpoint < 1 ? at.halfOffset().distanceTo(node.halfOffset()) / patch.halfOffset() : 1;
    if (offset < 1) {
      to.add(
          new Member(
              trace, at, Math.pow((1 - midpoint * midpoint) * (1 - offset * offset), TAPER)));
    }
  }

  int traces() {
    return members.size();
  }

  /** The waves, if there are traces enough. The slices follow those values of 1/V². */
  Optional<WaveModel> along(float[] slownesses, WaveKernels kernels) {
    if (members.size() < FEWEST_TRACES) {
      return Optional.empty();
    }
    double[][] places =
        members.stream()
            .map(member -> PatchAxes.coordinates(member.at, node))
            .toArray(double[][]::new);
    PatchAxes axes =
        PatchAxes.of(places, weights, predictor.settings(), slices.hertz(slices.frequencies - 1));
    Wavenumbers layout =
        new Wavenumbers(axes, slices, predictor.followsMoveout() ? WORK : STEEP_WORK);
    float[][][] tables = new float[PatchAxes.AXES][][];
    Arrays.setAll(
        tables,
        axis -> axes.waves(axis, layout.reach(layout.frequencies, axis), places, weights.length));
    kernels.load(layout, tables, weights);
    List<double[]> starts =
        members.stream()
            .map(member -> slices.starts(member.at.offset(), node.offset(), slownesses))
            .toList();
    List<float[]> waves = new ArrayList<>();
    for (int first = 0; first < slices.count; first += SLICES_AT_ONCE) {
      waves.addAll(
          fit(cut(starts, first, Math.min(SLICES_AT_ONCE, slices.count - first)), layout, kernels));
    }
    return Optional.of(new WaveModel(node, axes, slownesses, waves));
  }

  /** For each of some slices and each frequency, a row of real parts and one of imaginary parts. */
  private float[] cut(List<double[]> starts, int first, int count) {
    int parts = 2 * slices.frequencies;
    float[] values = new float[count * parts * weights.length];
    float[] spectrum = slices.spectrum();
    for (int slice = 0; slice < count; slice++) {
      for (int i = 0; i < members.size(); i++) {
        slices.cut(members.get(i).trace.samples(), starts.get(i)[first + slice], spectrum);
        for (int part = 0; part < parts; part++) {
          values[(slice * parts + part) * weights.length + i] = spectrum[2 + part];
        }
      }
    }
    return values;
  }

  private List<float[]> fit(float[] values, Wavenumbers layout, WaveKernels kernels) {
    int frequencies = slices.frequencies;
    double[] levels = new double[values.length / (2 * weights.length)];
    Arrays.setAll(levels, n -> weigh(values, 2 * weights.length * n));
    float[] loudness = new float[levels.length];
    for (int first = 0; first < levels.length; first += frequencies) {
      double loudest = Arrays.stream(levels, first, first + frequencies).max().orElseThrow();
      for (int n = first; n < first + frequencies; n++) {
        loudness[n] = (float) (levels[n] / (loudest + Double.MIN_NORMAL));
      }
    }
    float exposure = 0;
    for (float weight : weights) {
      exposure += weight * weight;
    }
    float[] amplitudes = kernels.fit(values, loudness, exposure);
    return IntStream.range(0, levels.length)
        .mapToObj(
            n ->
                listed(
                    amplitudes,
                    2 * (n / frequencies * layout.total + layout.first(n % frequencies)),
                    layout.size(n % frequencies),
                    levels[n]))
        .toList();
  }

  /** Scales two rows to unit power and weighs them. It gives the root mean square that they had. */
  private double weigh(float[] values, int at) {
    int traces = weights.length;
    double power = 0;
    for (int i = 0; i < traces; i++) {
      double real = values[at + i];
      double imaginary = values[at + traces + i];
      power += weights[i] * (real * real + imaginary * imaginary);
    }
    double scale = power > 0 ? 1 / Math.sqrt(power) : 0;
    for (int i = 0; i < traces; i++) {
      values[at + i] = (float) (scale * weights[i] * values[at + i]);
      values[at + traces + i] = (float) (scale * weights[i] * values[at + traces + i]);
    }
    return Math.sqrt(power);
  }

  private static float[] listed(float[] amplitudes, int at, int size, double level) {
    FloatBuffer list =
        FloatBuffer.allocate(3 * Math.min(size, Pursuit.PASSES * Pursuit.MOST_STEPS));
    for (int wave = 0; wave < size; wave++) {
      if (amplitudes[at + wave] != 0 || amplitudes[at + size + wave] != 0) {
        list.put(wave)
            .put((float) (level * amplitudes[at + wave]))
            .put((float) (level * amplitudes[at + size + wave]));
      }
    }
    return Arrays.copyOf(list.array(), list.position());
  }
}
