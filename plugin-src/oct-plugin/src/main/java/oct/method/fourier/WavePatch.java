package oct.method.fourier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import oct.predictor.BurstScreen;
import oct.predictor.NodeEvents;
import oct.predictor.WorkingTrace;
import oct.survey.Position;
import oct.survey.Reach;

/** The traces that the plane waves of one node are fitted to, with their weights and their axes. */
final class WavePatch {

  private static final int FEWEST_TRACES = 3;

  /** The power of 1 - r². A gentle taper resolves dips better. */
  private static final double TAPER = 0.65;

  /** Waves that keep ground roll need larger boxes, and must find reflections far below it. */
  private static final int STEEP_WORK = 450_000;

  record Member(WorkingTrace trace, Position at, double taper) {}

  final Slices slices;
  final List<Member> members;

  /** They add up to one, and are padded with zeros for the kernels. */
  final float[] weights;

  final PatchAxes axes;

  /** A power of two that brings the samples near 1, so that their squares fit a float. */
  final float scale;

  private final int work;
  private final Position node;
  private final float[] slownesses;

  private WavePatch(
      WavePredictor predictor, NodeEvents events, List<Member> members, double rim, float loudest) {
    this.members = members;
    node = events.position();
    slices = predictor.slices();
    slownesses = predictor.slownesses(events);
    work = predictor.followsMoveout() ? Pursuit.USUAL_WORK : STEEP_WORK;
    scale = loudest > 0 ? Math.scalb(1f, -Math.getExponent(loudest)) : 1;
    weights =
        new float
            [(members.size() + WaveKernels.ABREAST - 1)
                / WaveKernels.ABREAST
                * WaveKernels.ABREAST];
    double total = members.stream().mapToDouble(member -> member.taper - rim).sum();
    for (int i = 0; i < members.size(); i++) {
      weights[i] = (float) ((members.get(i).taper - rim) / total);
    }
    axes =
        PatchAxes.of(places(), weights, predictor.settings(), slices.hertz(slices.frequencies - 1));
  }

  /** That of a node, whose slices follow the moveout of its events, if there are traces enough. */
  static Optional<WavePatch> of(
      WavePredictor predictor, List<WorkingTrace> traces, NodeEvents events) {
    List<Member> near = new ArrayList<>();
    Reach reach = predictor.stackReach();
    for (WorkingTrace trace : traces) {
      offer(trace, trace.position(), events.position(), reach, near);
      if (predictor.reciprocity()) {
        offer(trace, trace.position().mirrored(), events.position(), reach, near);
      }
    }
    // The tapers are rounded, so that the same traces come first wherever the survey lies.
    near.sort(Comparator.comparingLong(member -> -Math.round(1e6 * member.taper)));
    double rim =
        near.size() > Pursuit.MOST_TRACES ? 0.999 * near.get(Pursuit.MOST_TRACES).taper : 0;
    BurstScreen screen =
        new BurstScreen(near.stream().limit(Pursuit.MOST_TRACES).map(Member::trace).toList());
    List<Member> members =
        near.stream()
            .limit(Pursuit.MOST_TRACES)
            .filter(member -> screen.burstIn(member.trace).length() == 0)
            .toList();
    return members.size() < FEWEST_TRACES
        ? Optional.empty()
        : Optional.of(new WavePatch(predictor, events, members, rim, screen.loudest()));
  }

  private static void offer(
      WorkingTrace trace, Position at, Position node, Reach patch, List<Member> to) {
    double midpoint = at.midpoint().distanceTo(node.midpoint()) / patch.midpoint();
    double offset =
        midpoint < 1 ? at.halfOffset().distanceTo(node.halfOffset()) / patch.halfOffset() : 1;
    if (offset < 1) {
      to.add(
          new Member(
              trace, at, Math.pow((1 - midpoint * midpoint) * (1 - offset * offset), TAPER)));
    }
  }

  /** The coordinates of each member. */
  double[][] places() {
    return members.stream()
        .map(member -> PatchAxes.coordinates(member.at, node))
        .toArray(double[][]::new);
  }

  /** For each member, the sample at which each slice starts. */
  List<double[]> starts() {
    return members.stream()
        .map(member -> slices.starts(member.at.offset(), node.offset(), slownesses))
        .toList();
  }

  /** The sum of the squared weights: what one wave takes up of the noise. */
  float exposure() {
    float exposure = 0;
    for (float weight : weights) {
      exposure += weight * weight;
    }
    return exposure;
  }

  Dips dips() {
    return new Dips(new Wavenumbers(axes, slices), work);
  }

  /** The model that has those waves. */
  WaveModel modelOf(List<float[]> waves) {
    return new WaveModel(node, axes, slownesses, waves);
  }
}
