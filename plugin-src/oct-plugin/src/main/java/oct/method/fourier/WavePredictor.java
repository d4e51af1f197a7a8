package oct.method.fourier;

import java.util.List;
import oct.device.Engine;
import oct.predictor.Codec;
import oct.predictor.Gather;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Part;
import oct.predictor.Predictor;
import oct.predictor.Stacker;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;

/** Plane waves at the nodes of another predictor, along the mean moveout of that one's events. */
public final class WavePredictor implements Stacker<WaveModel> {

  private final Predictor<?> events;
  private final WaveSettings settings;
  private final boolean reciprocity;
  private final Slices slices;
  private final Reach spread;

  /** It keeps frequencies up to the band, in Hz. */
  public WavePredictor(
      Predictor<?> events, WaveSettings settings, double band, boolean reciprocity) {
    this.events = events;
    this.settings = settings;
    this.reciprocity = reciprocity;
    slices = new Slices(events.time(), settings.seconds(), band);
    spread = settings.patch().within(events.spreadReach());
  }

  @Override
  public TimeAxis time() {
    return events.time();
  }

  @Override
  public WaveSettings settings() {
    return settings;
  }

  @Override
  public Reach stackReach() {
    return settings.patch();
  }

  @Override
  public double nearness(Position node, Position at) {
    return spread.weight(node, facing(node, at));
  }

  @Override
  public List<NodeStack<WaveModel>> stack(Engine engine, Gather traces, List<NodeEvents> found) {
    return stack(engine, List.of(new Part<>(traces, found))).get(0);
  }

  @Override
  public List<List<NodeStack<WaveModel>>> stack(Engine engine, List<Part<NodeEvents>> parts) {
    return Part.split(engine.run(WaveSteps.TWINS, steps -> steps.stack(this, parts)), parts);
  }

  @Override
  public List<Reconstruction> spread(
      Engine engine, List<WaveModel> models, List<Position> targets) {
    return engine.run(WaveSteps.TWINS, steps -> steps.spread(this, models, targets));
  }

  @Override
  public Codec<WaveModel> codec() {
    return new WaveModelCodec(slices, time().count());
  }

  Slices slices() {
    return slices;
  }

  boolean reciprocity() {
    return reciprocity;
  }

  Position facing(Position node, Position at) {
    return reciprocity && node.halfOffset().dot(at.halfOffset()) < 0 ? at.mirrored() : at;
  }

  /** Waves as steep as the slowest reflection need no moveout, which would bend linear arrivals. */
  boolean followsMoveout() {
    return settings.offsetSlope() * events.tracks().velocities().slowest() < 1;
  }

  float[] slownesses(NodeEvents found) {
    return followsMoveout()
        ? MeanMoveout.of(found, events.tracks(), slices)
        : new float[slices.count];
  }
}
