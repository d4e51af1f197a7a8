package oct.plan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import oct.device.Engine;
import oct.predictor.NodeEvents;
import oct.predictor.Predictor;
import oct.stored.StackRows;
import oct.survey.Position;
import oct.survey.Reconstruction;

/**
 * The fit of each node's model along its events.
 *
 * @param <N> a node, as its source has it
 */
record StackPass<N>(
    Predictor<?> predictor,
    Flattened data,
    long tiles,
    LongFunction<List<N>> source,
    Function<N, NodeEvents> eventsOf,
    Checkpoints checkpoints)
    implements Pass<N, StackRows> {
  @Override
  public String words() {
    return "Stacking";
  }

  @Override
  public List<N> members(long tile) {
    return source.apply(tile);
  }

  @Override
  public Position positionOf(N node) {
    return eventsOf.apply(node).position();
  }

  @Override
  public Function<List<N>, List<StackRows>> workerOn(Engine engine) {
    Function<List<NodeEvents>, List<StackRows>> stacker =
        TileWork.stacking(predictor, data, engine);
    return tile -> stacker.apply(tile.stream().map(eventsOf).toList());
  }

  @Override
  public boolean isDead(StackRows stack) {
    return stack.trace().isDead();
  }

  @Override
  public List<float[]> encode(Tile<N> tile, List<StackRows> stacks) {
    List<float[]> rows = new ArrayList<>();
    for (StackRows stack : stacks) {
      rows.add(new float[] {stack.trace().fold(), stack.trace().distance(), stack.model().size()});
      rows.add(stack.trace().samples());
      rows.addAll(stack.model());
    }
    return rows;
  }

  @Override
  public Optional<List<StackRows>> decode(Tile<N> tile, List<float[]> kept) {
    List<StackRows> stacks = new ArrayList<>();
    for (Iterator<float[]> rows = kept.iterator(); rows.hasNext(); ) {
      float[] head = rows.next();
      Reconstruction trace =
          new Reconstruction(rows.next(), head[0], head[1], Reconstruction.UNKNOWN);
      stacks.add(new StackRows(trace, Stream.generate(rows::next).limit((long) head[2]).toList()));
    }
    return Optional.of(stacks);
  }
}
