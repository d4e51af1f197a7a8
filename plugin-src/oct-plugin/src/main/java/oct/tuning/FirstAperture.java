package oct.tuning;

import java.util.List;
import oct.spool.Entry;
import oct.spool.Spool;
import oct.survey.Position;
import oct.survey.Reach;

/**
 * The aperture that the tuning starts from: one that holds a few thousand traces, unless it would
 * then span most of the offsets.
 *
 * @param traces how many it holds, mirror images included
 */
public record FirstAperture(Reach reach, int traces) {
  private static final int PLENTY = 2200;
  private static final int TOO_FEW = 40;
  private static final double GROWTH = 1.15;
  private static final int PLACES = 7;

  public static FirstAperture of(Spool recorded) {
    return of(recorded, Sample.of(recorded, TestSite.SAMPLED));
  }

  /** From a sample of the recorded traces. */
  static FirstAperture of(Spool recorded, List<Entry> sample) {
    List<Position> places = sample.stream().map(Entry::position).toList();
    double[] halfOffsets =
        places.stream().mapToDouble(at -> at.halfOffset().length()).sorted().toArray();
    double widest = 0.35 * halfOffsets[(int) (0.95 * (halfOffsets.length - 1))];
    double extent =
        1
            + places.stream()
                .mapToDouble(at -> at.midpoint().distanceTo(places.get(0).midpoint()) + at.offset())
                .max()
                .orElseThrow();
    double size = widest > 0 ? widest / 16 : 1e-4 * extent;
    while (true) {
      // Once the offsets are spanned, the midpoint aperture grows alone for a while.
      double halfOffset = Math.max(Math.min(size, widest), size / 1.7);
      Reach reach = new Reach(0.4 * size, halfOffset);
      int traces = usualCount(recorded, places, reach);
      if (traces >= PLENTY || (size >= 1.7 * widest && traces >= TOO_FEW) || size > 3 * extent) {
        return new FirstAperture(reach, traces);
      }
      size *= 16 * traces < PLENTY && 2 * size < widest ? 2 : GROWTH;
    }
  }

  boolean isSparse() {
    return traces < PLENTY / 2;
  }

  private static int usualCount(Spool recorded, List<Position> places, Reach reach) {
    int[] counts =
        places.stream()
            .limit(PLACES)
            .mapToInt(at -> recorded.near(List.of(at), reach).size())
            .sorted()
            .toArray();
    return counts[counts.length * 2 / 3];
  }
}
