package oct.surface;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import oct.spool.Scratch;
import oct.spool.ScratchFile;
import oct.survey.Position;
import oct.survey.Vector2;

/** Fits a surface to the soundings of all the nodes. Memory holds the stations, and one node. */
public final class SurfaceFit {
  /** The soundings, of the first nodes, on which the size of each part is measured. */
  private static final int SAMPLED = 100_000;

  private final Surface blank;
  private final Parts parts;
  private final Shelf soundings;
  private final ScratchFile room;
  private final double[][] deviations = new double[2][];

  /** The aperture is that of the nodes in midpoint. */
  public SurfaceFit(Surface blank, double aperture, Scratch scratch) {
    this.blank = blank;
    parts = new Parts(blank, aperture);
    soundings = new Shelf(scratch.file());
    room = scratch.file();
  }

  /** Adds the next node's, in an order that the nodes alone fix. */
  public void add(Soundings node) {
    ByteBuffer bytes = ScratchFile.buffer(Float.BYTES * node.row().length);
    bytes.asFloatBuffer().put(node.row());
    soundings.add(bytes);
  }

  /** The surface that suits all the soundings best. */
  public Surface solve() {
    Equations sample = equations(any -> false, SAMPLED);
    Arrays.setAll(deviations, sample::deviations);
    Equations all = sample.traces() < SAMPLED ? sample : equations(any -> false, Long.MAX_VALUE);
    return surfaceOf(all);
  }

  /** After {@link #solve}, the surface that would have been found without some traces. */
  public Surface without(Predicate<Position> withheld) {
    return surfaceOf(equations(withheld, Long.MAX_VALUE));
  }

  private Surface surfaceOf(Equations equations) {
    return parts.surface(equations.solve(0, deviations[0]), equations.solve(1, deviations[1]));
  }

  private Equations equations(Predicate<Position> withheld, long enough) {
    Equations equations = new Equations(parts, new Shelf(room));
    soundings.forEach(
        bytes -> {
          if (equations.traces() < enough) {
            Soundings node = new Soundings(new float[bytes.remaining() / Float.BYTES]);
            bytes.asFloatBuffer().get(node.row());
            equations.add(
                node,
                IntStream.range(0, node.count())
                    .filter(
                        i ->
                            !withheld.test(
                                Position.between(
                                    placeOf(node.get(i, Soundings.SOURCE)),
                                    placeOf(node.get(i, Soundings.RECEIVER)))))
                    .toArray());
          }
        });
    return equations;
  }

  private Vector2 placeOf(float site) {
    return blank.sites.get((int) site).station().place();
  }
}
