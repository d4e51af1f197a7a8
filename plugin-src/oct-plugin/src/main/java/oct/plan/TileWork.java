package oct.plan;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import oct.device.Engine;
import oct.predictor.Gather;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Predictor;
import oct.spool.Halos;
import oct.stored.StackRows;
import oct.stored.Stacks;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.Recorded;

/** A predictor's stack and spread on one tile after another, for the passes and for the report. */
public final class TileWork {
  private TileWork() {}

  public static <M> Function<List<NodeEvents>, List<StackRows>> stacking(
      Predictor<M> predictor, Flattened data, Engine engine) {
    Halos<Recorded> halos = data.halos(predictor.stackReach(), engine);
    Halos.Step<Recorded, NodeEvents, NodeStack<M>> step =
        new Halos.Step<>(
            NodeEvents::position,
            (traces, events) -> predictor.stack(engine, new Gather(traces), events),
            events -> NodeStack.dead(predictor.time()));
    return tile ->
        halos.work(tile, step).stream()
            .map(stack -> StackRows.of(stack, predictor.codec()))
            .toList();
  }

  /** To stations on the recorded ground. */
  public static <M> Function<List<Position>, List<Reconstruction>> spreading(
      Predictor<M> predictor, Stacks stacks, Engine engine) {
    return spreading(predictor, stacks, engine, at -> at, stacks.ground()::depthAt);
  }

  /** To targets of any kind, which have depths of their own. */
  static <M, T> Function<List<T>, List<Reconstruction>> spreading(
      Predictor<M> predictor,
      Stacks stacks,
      Engine engine,
      Function<T, Position> positionOf,
      ToDoubleFunction<T> depthOf) {
    Halos<M> halos = stacks.halos(predictor);
    return tile ->
        halos.work(
            tile,
            new Halos.Step<M, T, Reconstruction>(
                positionOf,
                (models, targets) -> {
                  float[] depths = new float[targets.size()];
                  for (int i = 0; i < depths.length && predictor.tracks().hasDepths(); i++) {
                    depths[i] = (float) depthOf.applyAsDouble(targets.get(i));
                  }
                  return predictor.spread(
                      engine, models, targets.stream().map(positionOf).toList(), depths);
                },
                // A dead trace's samples are never read.
                target -> Reconstruction.dead(0)));
  }
}
