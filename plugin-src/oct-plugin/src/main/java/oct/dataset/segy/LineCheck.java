package oct.dataset.segy;

import edu.mines.jtk.util.ArrayMath;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import oct.dataset.storage.InputFile;
import oct.survey.Extent;
import oct.survey.Vector2;

/**
 * Finds whether bytes 189 and 193 number the bins of the midpoints. Recorders keep a station's line
 * and point there, and a copy labelled revision 1 still has them. Some traces are each held against
 * their surroundings, so that crooked lines, and several lines in one file, pass.
 */
final class LineCheck {
  private static final int WITNESSES = 15;
  private static final int NEIGHBOURS = 24;

  /** A bin seldom holds a whole gather of so many traces, or of three that span such a length. */
  private static final int MANY_TRACES = 12;

  private static final double LONG_SPAN = 50;

  private record Mark(
      Vector2 source, Vector2 receiver, Vector2 midpoint, int inline, int crossline) {
    boolean sharesBinWith(Mark other) {
      return inline == other.inline && crossline == other.crossline;
    }
  }

  private final RawHeaders raw;
  private final List<Witness> witnesses;

  /** The steps by which the numbers go. */
  private long inlineStep;

  private long crosslineStep;

  LineCheck(InputFile file, SegyLayout layout, RawHeaders raw) {
    this.raw = raw;
    witnesses =
        layout
            .someHeaders(file, layout.su() ? 0 : WITNESSES)
            .flatMap(header -> markOf(header).stream())
            .map(Witness::new)
            .toList();
  }

  /** Only a numbered prestack trace has a say. */
  private Optional<Mark> markOf(ByteBuffer header) {
    if (header.getLong(Bytes.INLINE) == 0) {
      return Optional.empty();
    }
    Vector2 source = raw.source(header);
    Vector2 receiver = raw.receiver(header);
    return source.length() > 0 && receiver.length() > 0 && source.distanceTo(receiver) > 0
        ? Optional.of(
            new Mark(
                source,
                receiver,
                source.plus(receiver).times(0.5),
                header.getInt(Bytes.INLINE),
                header.getInt(Bytes.CROSSLINE)))
        : Optional.empty();
  }

  /** Takes a live trace. */
  void add(ByteBuffer header) {
    if (!witnesses.isEmpty()) {
      markOf(header).ifPresent(this::add);
    }
  }

  private void add(Mark mark) {
    Mark first = witnesses.get(0).own;
    inlineStep = commonDivisor(Math.abs((long) mark.inline - first.inline), inlineStep);
    crosslineStep = commonDivisor(Math.abs((long) mark.crossline - first.crossline), crosslineStep);
    for (Witness witness : witnesses) {
      witness.add(mark);
    }
  }

  private static long commonDivisor(long one, long other) {
    return other == 0 ? one : commonDivisor(other, one % other);
  }

  boolean contradictsTheMidpoints() {
    long against =
        witnesses.stream()
            .filter(
                witness ->
                    witness.isLumped()
                        || witness.isScattered(Mark::inline, inlineStep)
                        || witness.isScattered(Mark::crossline, crosslineStep))
            .count();
    return 2 * against > witnesses.size();
  }

  /** Some traces, as long as they all have one trace's numbers. */
  private static final class Gather {
    private final Extent midpoints = new Extent();
    private long traces;
    private boolean isParted;

    void add(Mark mark, boolean hasTheNumbers) {
      isParted |= !hasTheNumbers;
      if (!isParted) {
        midpoints.include(mark.midpoint);
        traces++;
      }
    }

    boolean overfillsOneBin() {
      double span = midpoints.span().length();
      return !isParted && traces >= 3 && (span >= LONG_SPAN || (span > 0 && traces >= MANY_TRACES));
    }
  }

  private static final class Witness {
    private final Mark own;

    /** The nearest midpoints, the farthest of them first. */
    private final PriorityQueue<Mark> neighbours;

    private double rim = Double.POSITIVE_INFINITY;
    private final Gather shot = new Gather();
    private final Gather receiverGather = new Gather();
    private final Gather survey = new Gather();

    // Of the traces with its numbers.
    private final Extent sources = new Extent();
    private final Extent receivers = new Extent();
    private final Extent midpoints = new Extent();

    Witness(Mark own) {
      this.own = own;
      neighbours = new PriorityQueue<>(Comparator.comparingDouble(mark -> -distanceTo(mark)));
    }

    private double distanceTo(Mark mark) {
      return own.midpoint.distanceTo(mark.midpoint);
    }

    void add(Mark mark) {
      if (distanceTo(mark) < rim && neighbours.add(mark) && neighbours.size() > NEIGHBOURS) {
        rim = distanceTo(neighbours.remove());
      }
      boolean hasTheNumbers = mark.sharesBinWith(own);
      survey.add(mark, hasTheNumbers);
      if (mark.source.equals(own.source)) {
        shot.add(mark, hasTheNumbers);
      }
      if (mark.receiver.equals(own.receiver)) {
        receiverGather.add(mark, hasTheNumbers);
      }
      if (hasTheNumbers) {
        sources.include(mark.source);
        receivers.include(mark.receiver);
        midpoints.include(mark.midpoint);
      }
    }

    /**
     * Whether its numbers name a station or the whole survey. In a true bin the midpoints lie much
     * closer than the stations. A 2D line may have its name for an inline, and no crossline.
     */
    boolean isLumped() {
      return own.crossline != 0
          && Stream.of(shot, receiverGather, survey).anyMatch(Gather::overfillsOneBin)
          && 2 * midpoints.span().length()
              > Math.min(sources.span().length(), receivers.span().length());
    }

    /**
     * Whether a number misses, by more than a step, the best plane over its neighbours' midpoints.
     */
    boolean isScattered(ToDoubleFunction<Mark> number, long step) {
      double[] xs = centred(mark -> mark.midpoint.x() - own.midpoint.x());
      double[] ys = without(xs, centred(mark -> mark.midpoint.y() - own.midpoint.y()));
      double[] numbers = centred(number);
      double[] misses = without(ys, without(xs, numbers));
      // Over a sparse and crooked line, a plane misses by many steps and still explains most.
      return dot(misses, misses)
          > Math.max((double) step * step * misses.length, 0.1 * dot(numbers, numbers));
    }

    private double[] centred(ToDoubleFunction<Mark> value) {
      double[] values = neighbours.stream().mapToDouble(value).toArray();
      return ArrayMath.sub(values, ArrayMath.sum(values) / values.length);
    }

    private static double[] without(double[] direction, double[] values) {
      double square = dot(direction, direction);
      return square < Vector2.SAME_STATION * Vector2.SAME_STATION
          ? values
          : ArrayMath.sub(values, ArrayMath.mul(dot(direction, values) / square, direction));
    }

    private static double dot(double[] one, double[] other) {
      return ArrayMath.sum(ArrayMath.mul(one, other));
    }
  }
}
