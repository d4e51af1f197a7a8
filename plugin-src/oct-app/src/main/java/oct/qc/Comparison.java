package oct.qc;

import java.nio.file.Path;
import java.util.Optional;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.qc.TracePairs.Side;
import oct.survey.Trace;

/**
 * How far the samples of one dataset are from those of a reference. A dead trace counts as zeros.
 */
public final class Comparison {
  private long traces;
  private long deadInOne;
  private long notFinite;
  private double energy;
  private double differenceEnergy;
  private double largestDifference;
  private boolean identical = true;

  /** Of two whole datasets, which must make {@link TracePairs}. */
  public static Comparison of(Path reference, Path other) {
    Comparison comparison = new Comparison();
    try (DatasetReader a = Datasets.open(reference);
        DatasetReader b = Datasets.open(other)) {
      new TracePairs(new Side(reference, a), new Side(other, b), Optional.empty())
          .forEach(comparison::add, Optional.empty());
    }
    return comparison;
  }

  /** Adds a trace of the reference, and the other dataset's. */
  public void add(Trace a, Trace b) {
    traces++;
    boolean liveA = a.header().isLive();
    boolean liveB = b.header().isLive();
    deadInOne += liveA == liveB ? 0 : 1;
    for (int i = 0; i < a.samples().length; i++) {
      double x = liveA ? a.samples()[i] : 0;
      double y = liveB ? b.samples()[i] : 0;
      identical &= x == y || (Double.isNaN(x) && Double.isNaN(y));
      if (Double.isFinite(x - y)) {
        energy += x * x;
        differenceEnergy += (x - y) * (x - y);
        largestDifference = Math.max(largestDifference, Math.abs(x - y));
      } else {
        notFinite++;
      }
    }
  }

  public long traces() {
    return traces;
  }

  /** The reference's energy over that of the difference. It is infinite if there is none. */
  public double decibels() {
    return differenceEnergy == 0
        ? Double.POSITIVE_INFINITY
        : 10 * Math.log10(energy / differenceEnergy);
  }

  public double largestDifference() {
    return largestDifference;
  }

  /** The traces that are live in one dataset and not in the other. */
  public long deadInOne() {
    return deadInOne;
  }

  /** The samples that are left out of the measures, being NaN or infinite in either dataset. */
  public long notFinite() {
    return notFinite;
  }

  /** Whether the same traces are live, and all their samples are equal. */
  public boolean identical() {
    return identical && deadInOne == 0;
  }
}
