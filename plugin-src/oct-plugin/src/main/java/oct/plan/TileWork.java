package oct.plan;

import java.util.List;
import java.util.function.Function;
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
    Halos<Recorded> halos = data.halos(predictor.stackReach());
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

  public static <M> Function<List<Position>, List<Reconstruction>> spreading(
      Predictor<M> predictor, Stacks stacks, Engine engine) {
    Halos<M> halos = stacks.halos(predictor);
    // A dead trace's samples are never read.
    return tile ->
        halos.work(
            tile,
            new Halos.Step<>(
                position -> position,
                (models, targets) -> predictor.spread(engine, models, targets),
                position -> Reconstruction.dead(0)));
  }
}
