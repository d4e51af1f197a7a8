package oct.tuning;

import java.util.List;
import java.util.Optional;
import oct.spool.Spool;
import oct.survey.Position;
import oct.survey.Reach;

/**
 * The offsets that a job asks for, nearer than any that was recorded.
 *
 * @param recorded the nearest recorded offset
 * @param asked the nearest offset of the targets
 * @param share the share of the targets that lie in the gap
 */
record NearGap(double recorded, double asked, double share) {
  /** Of the aperture in half-offset. A smaller gap is like any other between traces. */
  private static final double SLIGHT = 0.05;

  /** Of the same. Below it, the gap is not worth a test of its own. */
  private static final double WIDE = 0.25;

  static Optional<NearGap> of(Spool traces, List<Position> targets, Reach aperture) {
    double[] nearest = {Double.POSITIVE_INFINITY};
    traces.forEach(entry -> nearest[0] = Math.min(nearest[0], entry.position().offset()));
    double[] missing =
        targets.stream()
            .mapToDouble(Position::offset)
            .filter(offset -> nearest[0] - offset > SLIGHT * aperture.halfOffset())
            .sorted()
            .toArray();
    return missing.length == 0
        ? Optional.empty()
        : Optional.of(new NearGap(nearest[0], missing[0], (double) missing.length / targets.size()))
            .filter(gap -> gap.isMost() || gap.width() > WIDE * aperture.halfOffset());
  }

  boolean isMost() {
    return share > 0.5;
  }

  double width() {
    return recorded - asked;
  }

  /**
   * The offset up to which a test withholds: as far beyond the nearest in the square, which moveout
   * follows, while half an aperture is left.
   */
  double withheldBelow(Reach aperture) {
    return Math.min(
        Math.sqrt(2 * recorded * recorded - asked * asked), recorded + aperture.halfOffset());
  }
}
