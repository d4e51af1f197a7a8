package oct.method.events;

import java.util.List;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.predictor.Binding;
import oct.predictor.Codec;
import oct.predictor.Gather;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Options;
import oct.predictor.Part;
import oct.predictor.Places;
import oct.predictor.Predictor;
import oct.predictor.TrackLayout;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;
import org.apache.logging.log4j.LogManager;

/**
 * Several events in overlapping windows, at a coarse lattice of nodes. Its apertures lie about the
 * node, and are tapered.
 */
public final class EventPredictor implements Predictor<NodeModel> {
  /** Of the spread's reach. A smaller stack leaves the middle between two nodes without traces. */
  private static final double LEAST_STACK = 0.6;

  private final TimeAxis time;
  private final EventSettings settings;
  private final Reach search;
  private final Reach stack;
  private final Reach spread;

  /** Whether a predicted trace gets the terms that its node fitted to its stations. */
  final boolean restoresStations;

  EventPredictor(TimeAxis time, EventSettings settings) {
    this(time, settings, true);
  }

  private EventPredictor(TimeAxis time, EventSettings settings, boolean restoresStations) {
    this.restoresStations = restoresStations;
    this.time = time;
    this.settings = settings;
    search = settings.searchApertures().largest();
    stack = settings.stackApertures().largest();
    spread = settings.spread();
  }

  @Override
  public TimeAxis time() {
    return time;
  }

  @Override
  public EventSettings settings() {
    return settings;
  }

  @Override
  public Record searchSettings() {
    record Search(EventSettings settings, double closeness) {}
    EventSettings plain = Binding.with(settings, "surface-consistent", false);
    plain = Binding.with(plain, "stack-midpoint-aperture", settings.midpointAperture());
    return new Search(
        Binding.with(plain, "stack-offset-aperture", settings.offsetAperture()),
        WorkingTraces.closeness(this));
  }

  /** The times at which the traces are worked on. */
  TimeAxis workingTimes() {
    double interval = EventSettings.BAND_IN_CYCLES / settings.band();
    return new TimeAxis(
        (int) Math.ceil((time.end() - time.start()) / interval) + 1, interval, time.start());
  }

  /** Whether the sources and the receivers lie on two datums. */
  boolean hasDepths() {
    return settings.waterVelocity() > 0;
  }

  /** In working samples, or 0 on one datum. */
  float waterSlowness() {
    return hasDepths() ? (float) (1 / (settings.waterVelocity() * workingTimes().interval())) : 0;
  }

  /** The middles of the windows. */
  TimeAxis eventTimes() {
    TimeAxis working = workingTimes();
    return new TimeAxis(
        working.count() / Windows.HOP + 2, working.interval() * Windows.HOP, working.start());
  }

  @Override
  public TrackLayout tracks() {
    return new TrackLayout(
        eventTimes(),
        Layer.attributes(settings),
        settings.layers(),
        settings.velocity(),
        1.5 * eventTimes().interval());
  }

  @Override
  public Reach searchReach() {
    return search;
  }

  @Override
  public Reach stackReach() {
    return stack;
  }

  @Override
  public Reach spreadReach() {
    return spread;
  }

  @Override
  public boolean isCoarse() {
    return true;
  }

  @Override
  public List<Position> nodes(Places targets) {
    return Lattice.nodes(this, targets);
  }

  @Override
  public int[] leaders(List<Position> nodes) {
    return Seeds.donors(spread, nodes);
  }

  @Override
  public double nearness(Position node, Position at) {
    return spread.weight(node, facing(node, at));
  }

  /** The position or, where reciprocity holds, its mirror image if that is nearer to the node. */
  Position facing(Position node, Position at) {
    return settings.reciprocity() && node.halfOffset().dot(at.halfOffset()) < 0
        ? at.mirrored()
        : at;
  }

  @Override
  public List<NodeEvents> estimate(Engine engine, Gather traces, List<Node> nodes) {
    return estimate(engine, List.of(new Part<>(traces, nodes))).get(0);
  }

  @Override
  public List<List<NodeEvents>> estimate(Engine engine, List<Part<Node>> parts) {
    return Part.split(engine.run(EventSteps.TWINS, steps -> steps.estimate(this, parts)), parts);
  }

  @Override
  public List<NodeStack<NodeModel>> stack(Engine engine, Gather traces, List<NodeEvents> events) {
    return stack(engine, List.of(new Part<>(traces, events))).get(0);
  }

  @Override
  public List<List<NodeStack<NodeModel>>> stack(Engine engine, List<Part<NodeEvents>> parts) {
    return Part.split(engine.run(EventSteps.TWINS, steps -> steps.stack(this, parts)), parts);
  }

  @Override
  public List<Reconstruction> spread(
      Engine engine, List<NodeModel> models, List<Position> targets) {
    return spread(engine, models, targets, new float[targets.size()]);
  }

  @Override
  public List<Reconstruction> spread(
      Engine engine, List<NodeModel> models, List<Position> targets, float[] depths) {
    return engine.run(EventSteps.TWINS, steps -> steps.spread(this, models, targets, depths));
  }

  @Override
  public Codec<NodeModel> codec() {
    return new NodeModelCodec(this);
  }

  @Override
  public EventPredictor forStack(Parameters given) {
    EventSettings changed = Options.withStackApertures(settings, given);
    Reach least = changed.stackApertures().smallest();
    if (!changed.equals(settings)
        && (least.midpoint() < LEAST_STACK * spread.midpoint()
            || least.halfOffset() < LEAST_STACK * spread.halfOffset())) {
      LogManager.getLogger(EventPredictor.class)
          .warn(
              "The stack's apertures are smaller than the spacing of the nodes, so the traces between nodes will be poor. Give them to the estimation instead.");
    }
    return new EventPredictor(time, changed);
  }

  @Override
  public EventPredictor forSpread(Parameters given) {
    return new EventPredictor(time, Binding.over(settings, given));
  }

  public EventPredictor withoutStationTerms() {
    return new EventPredictor(time, settings, false);
  }

  /** Itself, with nodes that reach no farther than that, unless the user gave their reach. */
  public EventPredictor spreadingWithin(Reach largest, Parameters given) {
    Reach held = spread.within(largest);
    EventSettings closer =
        Binding.with(
            Binding.with(settings, "spread-aperture", held.midpoint()),
            "spread-offset-aperture",
            2 * held.halfOffset());
    return new EventPredictor(
        time, Binding.with(Binding.over(closer, given), "window", settings.window()));
  }
}
