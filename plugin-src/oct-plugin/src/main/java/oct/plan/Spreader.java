package oct.plan;

import java.util.Arrays;
import java.util.List;
import oct.device.Engine;
import oct.predictor.Method;
import oct.predictor.NodeStack;
import oct.spool.Entry;
import oct.spool.Halos;
import oct.spool.OutputTraces;
import oct.stored.Stacks;
import oct.survey.Position;
import oct.survey.Reconstruction;
import org.apache.logging.log4j.LogManager;

/**
 * One device's spreading to tile after tile of targets. The traces go to the results, so the
 * checkpoint of a tile holds only their checksum.
 */
public final class Spreader {
  public static final String STAGE = "spread";

  private static final Reconstruction DEAD = new Reconstruction(new float[0], 0);

  private final Engine engine;
  private final Method method;
  private final Halos<NodeStack> halos;
  private final OutputTraces results;
  private final Checkpoints checkpoints;

  public Spreader(
      Engine engine, Method method, Stacks stacks, OutputTraces results, Checkpoints checkpoints) {
    this.engine = engine;
    this.method = method;
    this.halos = stacks.halos();
    this.results = results;
    this.checkpoints = checkpoints;
  }

  /** Sees to it that the results hold the tile's traces, and gives them too. */
  public List<Reconstruction> spread(Tile<Entry> tile) {
    List<Position> places = tile.map(Entry::position).members();
    if (checkpoints.hasTile(tile.number())) {
      List<Reconstruction> kept = tile.map(target -> results.get(target.number())).members();
      if (checkpoints
          .tile(tile.number(), places, rows -> vouchesFor(rows, kept, tile))
          .isPresent()) {
        return kept;
      }
    }
    List<Reconstruction> traces =
        halos.work(
            places,
            new Halos.Step<>(
                position -> position,
                (inReach, positions) -> engine.spread(method, inReach, positions),
                position -> DEAD));
    checkpoints.keepTile(
        tile.number(), places, List.of(halves(results.put(tile.members(), traces))));
    return traces;
  }

  private boolean vouchesFor(List<float[]> rows, List<Reconstruction> traces, Tile<Entry> tile) {
    boolean sound = Arrays.equals(rows.get(0), halves(OutputTraces.checksum(traces)));
    if (!sound) {
      LogManager.getLogger(Spreader.class)
          .warn(
              "The kept output traces of tile {} are damaged, and are made again.", tile.number());
    }
    return sound;
  }

  // A float holds 16 bits exactly, but not 32.
  private static float[] halves(long checksum) {
    return new float[] {(int) (checksum >> 16), (int) (checksum & 0xffff)};
  }
}
