package oct.surface;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import oct.spool.Scratch;
import oct.spool.ScratchFile;
import oct.spool.Shelf;
import oct.survey.Position;

/** Fits a surface to the soundings of all the nodes. Memory holds the stations, and one node. */
public final class SurfaceFit {
  /** The soundings, of the first nodes, on which the size of each part is measured. */
  private static final int SAMPLED = 100_000;

  private final Surface soFar;
  private final Parts parts;
  private final Shelf soundings;
  private final ScratchFile room;
  private final double[][] deviations = new double[2][];
  private FaultyStations faults = FaultyStations.NONE;

  /**
   * The soundings are made against the surface so far. The aperture is that of the nodes in
   * midpoint.
   */
  public SurfaceFit(Surface soFar, double aperture, Scratch scratch) {
    this.soFar = soFar;
    parts = new Parts(soFar, aperture);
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
    faults = Diagnosis.of(this::forEachNode, soFar);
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
    return parts.surface(
        equations.solve(0, deviations[0]), equations.solve(1, deviations[1]), faults);
  }

  private Equations equations(Predicate<Position> withheld, long enough) {
    Equations equations = new Equations(parts, new Shelf(room));
    forEachNode(
        node -> {
          if (equations.traces() < enough) {
            equations.add(
                node,
                IntStream.range(0, node.count())
                    .filter(
                        i -> {
                          Station source = soFar.station((int) node.get(i, Soundings.SOURCE));
                          Station receiver = soFar.station((int) node.get(i, Soundings.RECEIVER));
                          return faults.of(source).sign()
                                      * faults.of(receiver).sign()
                                      * node.get(i, Soundings.CORRELATION)
                                  > 0
                              && !withheld.test(Position.between(source.place(), receiver.place()));
                        })
                    .toArray());
          }
        });
    return equations;
  }

  private void forEachNode(Consumer<Soundings> visitor) {
    soundings.forEach(
        bytes -> {
          Soundings node = new Soundings(new float[bytes.remaining() / Float.BYTES]);
          bytes.asFloatBuffer().get(node.row());
          visitor.accept(node);
        });
  }
}
