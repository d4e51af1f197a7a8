package oct.method.paper;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.predictor.Attribute;
import oct.predictor.Binding;
import oct.predictor.Codec;
import oct.predictor.Gather;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Options;
import oct.predictor.Places;
import oct.predictor.Predictor;
import oct.predictor.TrackLayout;
import oct.spool.Tiling;
import oct.survey.Apertures;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;

/**
 * A node at every output trace, and one event of three parameters at every sample. Midpoint
 * apertures lie about the event's trajectory.
 */
public record PaperPredictor(TimeAxis time, PaperSettings settings)
    implements Predictor<StackedTrace> {
  /** The most nodes that trade events: 16 by 16 on a line. */
  private static final int BLOCK = 256;

  @Override
  public TrackLayout tracks() {
    return new TrackLayout(
        time,
        List.of(
            Attribute.VELOCITY,
            Attribute.SLOPE_X,
            Attribute.SLOPE_Y,
            Attribute.SEMBLANCE,
            Attribute.FOLD),
        1,
        settings.velocity(),
        settings.windowSeconds() / PaperSettings.PERIODS);
  }

  @Override
  public Reach searchReach() {
    return alongTrajectory(settings.searchApertures());
  }

  @Override
  public Reach stackReach() {
    return alongTrajectory(settings.stackApertures());
  }

  @Override
  public Reach spreadReach() {
    return alongTrajectory(settings.spreadApertures());
  }

  // A trajectory is followed while its midpoint has moved no more than the half-offset aperture.
  private static Reach alongTrajectory(Apertures apertures) {
    Reach radii = apertures.largest();
    return new Reach(radii.midpoint() + radii.halfOffset(), radii.halfOffset());
  }

  @Override
  public boolean isCoarse() {
    return false;
  }

  @Override
  public List<Position> nodes(Places targets) {
    Set<Position> nodes = new LinkedHashSet<>();
    targets.forEach(nodes::add);
    return List.copyOf(nodes);
  }

  /** A block spans at most two reaches, so that its halo is never far larger than one node's. */
  @Override
  public int[] leaders(List<Position> nodes) {
    Reach reach = searchReach();
    int[] leaders = new int[nodes.size()];
    for (List<Integer> block :
        Tiling.cut(
            IntStream.range(0, leaders.length).boxed().toList(),
            nodes::get,
            reach,
            BLOCK,
            part -> part.size() <= BLOCK && Tiling.span(part, nodes::get, reach) <= 2)) {
      int first = Collections.min(block);
      block.forEach(node -> leaders[node] = first);
    }
    return leaders;
  }

  @Override
  public List<NodeEvents> estimate(Engine engine, Gather traces, List<Node> nodes) {
    return engine.run(PaperSteps.TWINS, steps -> steps.estimate(this, traces, nodes));
  }

  @Override
  public List<NodeStack<StackedTrace>> stack(
      Engine engine, Gather traces, List<NodeEvents> events) {
    return engine.run(PaperSteps.TWINS, steps -> steps.stack(this, traces, events));
  }

  @Override
  public List<Reconstruction> spread(
      Engine engine, List<StackedTrace> models, List<Position> targets) {
    return engine.run(PaperSteps.TWINS, steps -> steps.spread(this, models, targets));
  }

  @Override
  public Codec<StackedTrace> codec() {
    return StackedTrace.CODEC;
  }

  /** A spread that followed the old aperture follows the new. */
  @Override
  public PaperPredictor forStack(Parameters given) {
    PaperSettings changed = Options.withStackApertures(settings, given);
    double followed = PaperSettings.SPREAD * settings.stackMidpointAperture().largest();
    boolean follows =
        given.text("midpoint-aperture").isPresent()
            && Math.abs(settings.spreadAperture().largest() / followed - 1) < 1e-5;
    return new PaperPredictor(
        time,
        follows
            ? Binding.with(
                changed,
                "spread-aperture",
                changed.stackMidpointAperture().times(PaperSettings.SPREAD))
            : changed);
  }

  @Override
  public PaperPredictor forSpread(Parameters given) {
    return new PaperPredictor(time, Binding.over(settings, given));
  }
}
