package oct.plan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import oct.device.Devices;
import oct.device.Engine;
import oct.predictor.Gather;
import oct.predictor.Gather.Recorded;
import oct.predictor.Method;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.spool.Halos;
import oct.spool.Recordings;
import oct.stored.Kind;
import oct.stored.ParameterDataset;
import oct.survey.Position;
import oct.survey.Reconstruction;

/** One device's sums of tile after tile. It keeps each result, and reads those that were kept. */
public final class Stacker {
  public static final String STAGE = "stack";

  private final Engine engine;
  private final Method method;
  private final Halos<Recorded> halos;
  private final Checkpoints checkpoints;

  public Stacker(Engine engine, Method method, Recordings data, Checkpoints checkpoints) {
    this.engine = engine;
    this.method = method;
    this.halos = data.halos(method::stackReach);
    this.checkpoints = checkpoints;
  }

  /** The checkpoints of the tiles that those devices make from those parameters and data. */
  public static Checkpoints tilesOf(
      Checkpoints stage, ParameterDataset parameters, Recordings data, Devices devices) {
    return stage.keyed(
        Kind.identityOf(parameters.framework()), data.spool().digest(), devices.kind());
  }

  public List<NodeStack> stack(Tile<NodeEvents> tile) {
    List<Position> places = tile.map(events -> events.node().position()).members();
    Optional<List<float[]>> kept = checkpoints.tile(tile.number(), places);
    if (kept.isPresent()) {
      return decode(tile.members(), kept.get().iterator());
    }
    List<NodeStack> stacks =
        halos.work(
            tile.members(),
            new Halos.Step<>(
                events -> events.node().position(),
                (traces, events) -> engine.stack(method, new Gather(traces), events),
                this::dead));
    checkpoints.keepTile(tile.number(), places, encode(stacks));
    return stacks;
  }

  private NodeStack dead(NodeEvents events) {
    return new NodeStack(
        events, new Reconstruction(new float[method.time().count()], 0), List.of());
  }

  private static List<float[]> encode(List<NodeStack> stacks) {
    List<float[]> rows = new ArrayList<>();
    for (NodeStack stack : stacks) {
      Reconstruction finished = stack.finished();
      rows.add(new float[] {finished.fold(), finished.distance(), stack.details().size()});
      rows.add(finished.samples());
      rows.addAll(stack.details());
    }
    return rows;
  }

  private static List<NodeStack> decode(List<NodeEvents> nodes, Iterator<float[]> rows) {
    List<NodeStack> stacks = new ArrayList<>();
    for (NodeEvents events : nodes) {
      float[] head = rows.next();
      Reconstruction finished = new Reconstruction(rows.next(), head[0], head[1]);
      List<float[]> details = Stream.generate(rows::next).limit((long) head[2]).toList();
      stacks.add(new NodeStack(events, finished, details));
    }
    return stacks;
  }
}
