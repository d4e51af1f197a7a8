package oct.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.plan.Tiles.Place;
import oct.predictor.Gather;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeStack;
import oct.predictor.Predictor;
import oct.spool.Halos;
import oct.surface.Soundings;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.Vector2;

/** Fits some nodes, and measures how each of their traces differs from the fit. */
record SoundingPass(
    Predictor<?> predictor, Guide guide, Flattened data, Tiles nodes, Checkpoints checkpoints)
    implements NodePass<Soundings> {
  /** More would add little to each station's terms. */
  private static final int MOST_TRACES = 1024;

  /** Beyond this, a node's fit is too poor to measure against. */
  private static final double LEAST_NEARNESS = 0.02;

  @Override
  public String words() {
    return "Fitting the surface";
  }

  @Override
  public Function<List<Place>, List<Soundings>> workerOn(Engine engine) {
    Halos<Recorded> halos = data.halos(predictor.searchReach().or(predictor.stackReach()), engine);
    return tile ->
        halos.work(
            tile.stream().map(Place::node).toList(),
            new Halos.Step<>(
                Node::position,
                Node::leader,
                (traces, some) -> sound(predictor, engine, new Gather(traces, guide), some),
                node -> Soundings.NONE));
  }

  private <M> List<Soundings> sound(
      Predictor<M> own, Engine engine, Gather traces, List<Node> some) {
    List<NodeStack<M>> stacks = own.stack(engine, traces, own.estimate(engine, traces, some));
    return IntStream.range(0, some.size())
        .mapToObj(
            i ->
                stacks
                    .get(i)
                    .model()
                    .map(
                        model -> {
                          Position node = some.get(i).position();
                          List<Recorded> all =
                              traces.traces().stream()
                                  .filter(
                                      trace ->
                                          own.nearness(node, trace.position()) > LEAST_NEARNESS)
                                  .toList();
                          int count = Math.min(MOST_TRACES, all.size());
                          List<Recorded> near =
                              IntStream.range(0, count)
                                  .mapToObj(n -> all.get((int) ((long) n * all.size() / count)))
                                  .toList();
                          List<Reconstruction> fitted =
                              own.spread(
                                  engine,
                                  List.of(model),
                                  Recorded.positions(near),
                                  Recorded.depths(near));
                          return Soundings.of(
                              IntStream.range(0, count)
                                  .mapToObj(n -> pair(node, near.get(n), fitted.get(n)))
                                  .toList(),
                              data.surface(),
                              data.time());
                        })
                    .orElse(Soundings.NONE))
        .toList();
  }

  private Soundings.Pair pair(Position node, Recorded trace, Reconstruction fitted) {
    Reach reach = predictor.spreadReach();
    Position at = trace.position();
    Position facing =
        reach.squaredShare(node, at) <= reach.squaredShare(node, at.mirrored())
                || predictor.nearness(node, at.mirrored()) != predictor.nearness(node, at)
            ? at
            : at.mirrored();
    Vector2 midpoint = facing.midpoint().minus(node.midpoint()).times(1 / reach.midpoint());
    Vector2 halfOffset = facing.halfOffset().minus(node.halfOffset()).times(1 / reach.halfOffset());
    return new Soundings.Pair(
        trace,
        fitted.samples(),
        Math.sqrt(predictor.nearness(node, at)),
        new double[] {midpoint.x(), midpoint.y(), halfOffset.x(), halfOffset.y()});
  }

  @Override
  public boolean isDead(Soundings soundings) {
    return soundings.row().length == 0;
  }

  @Override
  public List<float[]> encode(Tile<Place> tile, List<Soundings> soundings) {
    return soundings.stream().map(Soundings::row).toList();
  }

  @Override
  public Optional<List<Soundings>> decode(Tile<Place> tile, List<float[]> rows) {
    return Optional.of(rows.stream().map(Soundings::new).toList());
  }
}
