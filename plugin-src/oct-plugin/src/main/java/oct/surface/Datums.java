package oct.surface;

import java.util.stream.DoubleStream;
import oct.Faults;
import oct.survey.LengthUnit;

/**
 * The levels at which a survey's sources and receivers lie.
 *
 * @param gap how much deeper a receiver lies than a source at the same place; 0 if that is too
 *     little to matter
 * @param areInWater whether the upper of the two lie at one level, as guns do above nodes
 */
public record Datums(double gap, boolean areInWater) {
  public static final Datums ONE = new Datums(0, false);

  /** In metres. Guns and cables lie closer, and are reciprocal within the seismic band. */
  private static final double LEAST_GAP = 20;

  /** In metres: the most by which tides and waves move a gun. */
  private static final double SWELL = 5;

  /**
   * From some sampled stations: the gaps there, and the levels of the sources and of the receivers.
   */
  static Datums of(double[] gaps, double[] sources, double[] receivers, LengthUnit unit) {
    double gap = GroundOfKind.median(gaps);
    // On land the two kinds differ either way, by as much as the ground between their lines.
    boolean isSteady =
        DoubleStream.of(gaps).filter(one -> one * gap > 0).count() >= 0.9 * gaps.length;
    return isSteady && Math.abs(gap) >= unit.fromMetres(LEAST_GAP)
        ? new Datums(
            gap, GroundOfKind.spread(gap > 0 ? sources : receivers) < unit.fromMetres(SWELL))
        : ONE;
  }

  public boolean areTwo() {
    return gap != 0;
  }

  public String summary(LengthUnit unit) {
    return Faults.text(
        "two: the receivers lie about %.0f %s %s the sources",
        Math.abs(gap), unit.symbol(), gap > 0 ? "below" : "above");
  }
}
