package oct.carried;

import edu.mines.jtk.la.DMatrix;
import edu.mines.jtk.la.DMatrixQrd;
import edu.mines.jtk.util.ArrayMath;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import oct.dataset.format.HeaderSource;
import oct.spool.Entry;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Header;
import oct.survey.HeaderCopier;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.Trace;
import oct.survey.Vector2;

/** Gives output traces the carried words of the recordings about them. */
public final class HeaderCarrier {
  /** Enough to span several shots and cables, and so to fix a slope along each axis. */
  private static final int NEIGHBOURS = 24;

  /** Holds to zero the slopes along which the neighbours hardly differ. */
  private static final double RIDGE = 1e-4;

  /** Larger numbers mean "not set". */
  private static final double LARGEST = 1e30;

  private final CarriedWords words;
  private final HeaderLayout layout;
  private final HeaderCopier copier;
  private final Spool spool;
  private final int count;
  private final boolean mirrors;

  /** Where the next search begins. It bears on the speed alone. */
  private double radius = 1;

  /** A recording, and the way to it or to its mirror image. */
  private record Neighbour(Entry entry, Position away, double distance) {}

  /** Reads those words of all the live headers. It mirrors the recordings if the fit did. */
  public HeaderCarrier(
      CarriedWords words,
      HeaderSource recorded,
      HeaderLayout output,
      boolean mirrors,
      Scratch scratch) {
    this.words = words;
    layout = new HeaderLayout(words.all());
    copier = new HeaderCopier(layout, output);
    spool = new Spool(scratch);
    HeaderCopier reading = new HeaderCopier(recorded.framework().headers(), layout);
    for (long frame = 0; frame < recorded.framework().frameCount(); frame++) {
      for (Header header : recorded.readHeaders(frame)) {
        header
            .position()
            .filter(at -> header.isLive() && at.isUsable())
            .ifPresent(at -> spool.add(at, 0, ByteBuffer.wrap(reading.copy(header).bytes())));
      }
    }
    count = words.measurements().isEmpty() ? 1 : NEIGHBOURS;
    this.mirrors = mirrors;
  }

  /** Fills the headers of the live traces. */
  public void fill(List<Trace> traces) {
    traces.stream()
        .map(Trace::header)
        .filter(header -> header.isLive() && spool.size() > 0)
        .forEach(header -> fill(header, neighbours(header.position().orElseThrow())));
  }

  private List<Neighbour> neighbours(Position target) {
    List<Neighbour> near = new ArrayList<>();
    for (int sign : mirrors && target.offset() > 0 ? List.of(1, -1) : List.of(1)) {
      for (Entry entry : spool.nearest(sign > 0 ? target : target.mirrored(), count, radius)) {
        Vector2 midpoint = entry.position().midpoint().minus(target.midpoint());
        Vector2 halfOffset = entry.position().halfOffset().times(sign).minus(target.halfOffset());
        near.add(
            new Neighbour(
                entry,
                new Position(midpoint, halfOffset),
                Math.sqrt(midpoint.dot(midpoint) + halfOffset.dot(halfOffset))));
      }
    }
    near.sort(Comparator.comparingDouble(Neighbour::distance));
    radius = 1 + near.get(Math.min(count, near.size()) - 1).distance();
    return near.subList(0, Math.min(count, near.size()));
  }

  private void fill(Header header, List<Neighbour> near) {
    List<Header> recorded = near.stream().map(this::read).toList();
    copier.into(header, recorded.get(0));
    if (near.get(0).distance() < Vector2.SAME_STATION || near.size() == 1) {
      return;
    }
    double[] weights = weights(near);
    for (HeaderField word : words.measurements()) {
      double[] values = recorded.stream().mapToDouble(own -> own.get(word)).toArray();
      if (DoubleStream.of(values).allMatch(value -> Math.abs(value) < LARGEST)) {
        double value =
            IntStream.range(0, values.length).mapToDouble(i -> weights[i] * values[i]).sum();
        // A tide steps from one sail line to the next, and a plane through both would overshoot.
        header.set(word, Math.max(ArrayMath.min(values), Math.min(value, ArrayMath.max(values))));
      }
    }
  }

  private Header read(Neighbour neighbour) {
    Header header = new Header(layout);
    spool.read(neighbour.entry()).get(header.bytes());
    return header;
  }

  /**
   * Each one's share in the value of a plane that is fitted to them all, the nearer counting more.
   */
  private static double[] weights(List<Neighbour> near) {
    double rim = 1.1 * near.get(near.size() - 1).distance();
    double[][] rows = new double[near.size()][];
    double[] weights = new double[near.size()];
    for (int i = 0; i < rows.length; i++) {
      Vector2 m = near.get(i).away().midpoint().times(1 / rim);
      Vector2 h = near.get(i).away().halfOffset().times(1 / rim);
      weights[i] = rim / near.get(i).distance() - 1;
      rows[i] = ArrayMath.mul(weights[i], new double[] {1, m.x(), m.y(), h.x(), h.y()});
    }
    DMatrix terms = new DMatrix(rows);
    DMatrix normal = terms.transpose().times(terms);
    for (int k = 1; k < normal.getM(); k++) {
      normal.set(k, k, normal.get(k, k) + RIDGE * rows.length);
    }
    return ArrayMath.mul(weights, new DMatrixQrd(normal).solve(terms.transpose()).get()[0]);
  }
}
