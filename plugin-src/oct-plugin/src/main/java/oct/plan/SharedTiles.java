package oct.plan;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;
import oct.Faults;
import oct.device.Devices;
import oct.device.Engine;
import oct.flow.FlowListener;
import oct.flow.Parameters;
import oct.predictor.Guidance;
import oct.predictor.Guide;
import oct.predictor.Node;
import oct.predictor.NodeStack;
import oct.predictor.Settings;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.stored.ParameterDataset;

/**
 * The tiles of a prepared job, which processes on any number of machines estimate and stack. They
 * leave the same checkpoints as the two modules would, and those then take them up.
 */
public final class SharedTiles implements AutoCloseable {
  private static final String STAGE = "Estimating and stacking";

  private final Workspace workspace;
  private final Parameters given;
  private final Scratch scratch;
  private final Recordings data;
  private final ParameterDataset nodes;
  private final Checkpoints estimation;
  private final Checkpoints stack;

  /** The parameters are the Stack module's, and name the dataset that the preparation wrote. */
  public SharedTiles(Workspace workspace, Parameters given) {
    this.workspace = workspace;
    this.given = given;
    estimation = workspace.checkpoints(Estimator.STAGE);
    stack = workspace.checkpoints(Stacker.STAGE);
    scratch = workspace.scratch();
    try {
      data = workspace.input().recordings(scratch);
      nodes = new ParameterDataset(given);
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  public long count() {
    return nodes.tiles();
  }

  /** The numbers of the tiles that are not finished. */
  public long[] missing() {
    return LongStream.range(0, count())
        .filter(tile -> !estimation.hasTile(tile) || !stack.hasTile(tile))
        .toArray();
  }

  /** Finishes those tiles, given the parameters of the Estimation module. */
  public void work(long[] numbers, Parameters search, FlowListener listener) {
    try (Devices devices = workspace.devices(given)) {
      listener.report("Engine", devices.description());
      estimation.require(Map.of(Devices.KIND, devices.kind()));
      Guide guide =
          workspace
              .input()
              .guide(Optional::empty)
              .map(field -> Guidance.around(field, search))
              .orElse(Guide.NONE);
      Checkpoints events = Estimator.tilesOf(estimation, nodes.framework());
      Checkpoints sums = Stacker.tilesOf(stack, nodes, data, devices);
      Iterator<List<NodeStack>> finished =
          devices.share(
              Arrays.stream(numbers).mapToObj(this::tile).iterator(),
              engine -> workerOn(engine, guide, events, sums));
      listener.progress(STAGE, 0, numbers.length);
      for (int done = 1; finished.hasNext(); done++) {
        finished.next();
        listener.progress(STAGE, done, numbers.length);
      }
      listener.report(
          "Tiles",
          Faults.text("%,d, of which %,d were finished before", numbers.length, sums.restored()));
    }
  }

  private Function<Tile<Node>, List<NodeStack>> workerOn(
      Engine engine, Guide guide, Checkpoints events, Checkpoints sums) {
    Settings settings = nodes.settings();
    Estimator estimator = new Estimator(engine, settings.method(), guide, data, events);
    Stacker stacker = new Stacker(engine, settings.forStack(given).method(), data, sums);
    return tile -> stacker.stack(new Tile<>(tile.number(), estimator.estimate(tile)));
  }

  private Tile<Node> tile(long number) {
    return new Tile<>(number, nodes.tile(number)).map(stored -> stored.events().node());
  }

  @Override
  public void close() {
    scratch.close();
    nodes.close();
  }
}
