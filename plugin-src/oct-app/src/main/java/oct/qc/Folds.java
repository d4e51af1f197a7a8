package oct.qc;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.Hash;
import oct.survey.Header;
import oct.survey.Vector2;

/** Counts the traces in each midpoint bin: of all bins, or of an even sample of very many. */
public final class Folds {
  private final Optional<BinGrid> grid;
  private final boolean byLines;
  private final boolean byCdp;
  private final SampledCounts counts = new SampledCounts();

  Folds(Framework framework) {
    grid = Binning.of(framework).map(Binning::bins);
    byLines = framework.headers().has(ILINE_NO.name()) && framework.headers().has(XLINE_NO.name());
    byCdp = framework.headers().has(CDP.name());
  }

  /** Adds a live trace, and its midpoint if it has coordinates. */
  void add(Header header, Optional<Vector2> midpoint) {
    bin(header, midpoint)
        .map(bin -> new Vector2(Math.floor(bin.x() + 0.5), Math.floor(bin.y() + 0.5)))
        .ifPresent(bin -> counts.add(Hash.of(0, bin)));
  }

  private Optional<Vector2> bin(Header header, Optional<Vector2> midpoint) {
    if (grid.isPresent() && midpoint.isPresent()) {
      return midpoint.map(grid.get()::indicesOf);
    }
    if (byLines) {
      return Optional.of(new Vector2(header.get(XLINE_NO), header.get(ILINE_NO)));
    }
    return byCdp
        ? Optional.of(new Vector2(header.get(CDP), 0))
        : midpoint.map(point -> point.times(100));
  }

  /** What counts as a bin. */
  public String binning() {
    if (grid.isPresent()) {
      return "bins of the grid";
    }
    return byLines ? "inline and crossline numbers" : byCdp ? "CDP numbers" : "distinct midpoints";
  }

  public boolean isEstimate() {
    return counts.isEstimate();
  }

  /** The bins that hold a trace. */
  public long bins() {
    return counts.distinct();
  }

  public IntSummaryStatistics folds() {
    return counts.statistics();
  }
}
