package oct.report.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.qc.Quantiles;
import oct.report.evidence.Bins.Bin;
import oct.report.figure.Raster;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * The counts of all the live traces of one dataset that lie in the output's bins. The fold counts
 * only the output's range of offsets.
 */
public final class CoverageCounts {
  /** Of ten degrees each, the first centred on north. */
  private static final int SECTORS = 36;

  private final Selection selection;
  private final CellSums fold;
  private final double ringWidth;
  private final double shift;
  private final long[][] rose;
  private long traces;

  CoverageCounts(Selection selection) {
    this.selection = selection;
    fold = new CellSums(selection.bins().grid().crosslines(), selection.bins().grid().inlines());
    double longest =
        selection.sample().livePositions().both().stream()
            .mapToDouble(
                live ->
                    new Quantiles(
                            live.stream()
                                .filter(at -> selection.bins().of(at).isPresent())
                                .mapToDouble(Position::offset))
                        .at(0.999))
            .max()
            .orElseThrow();
    // Whole steps, so that no ring holds more of the output's offsets than the next.
    ringWidth =
        selection.offsets().step()
            * Math.max(1, Math.ceil(longest / selection.offsets().step() / 40));
    // The rings part halfway between the output's offsets.
    double edge = selection.offsets().at(0.5) / selection.offsets().step();
    shift = selection.offsets().step() * (Math.ceil(edge - 1e-3) - edge);
    rose = new long[ringOf(longest) + 1][SECTORS];
  }

  void add(Position position, Header header) {
    Optional<Bin> bin = selection.bins().of(position).filter(unused -> header.isLive());
    if (bin.isPresent()) {
      if (selection.offsets().holds(position)) {
        traces++;
        fold.add(bin.get().crossline(), bin.get().inline(), 1);
      }
      int ring = ringOf(position.offset());
      if (ring < rose.length) {
        rose[ring][sectorOf(position.halfOffset())]++;
      }
    }
  }

  private int ringOf(double offset) {
    return (int) Math.min((offset + shift) / ringWidth + 0.001, 1000);
  }

  private static int sectorOf(Vector2 offset) {
    return (int) (offset.azimuth() * SECTORS / 360 + 0.501) % SECTORS;
  }

  public long traces() {
    return traces;
  }

  public Raster fold() {
    return fold.totals();
  }

  /** The offset at the rim of the rose. */
  public double reach() {
    return rose.length * ringWidth - shift;
  }

  public double ringWidth() {
    return ringWidth;
  }

  /** The traces in the class of offset and azimuth that an offset vector lies in. */
  public long countAt(Vector2 offset) {
    int ring = ringOf(offset.length());
    if (ring >= rose.length) {
      return 0;
    }
    // The class about zero offset has no direction.
    return ring == 0 && shift > 0.01 * ringWidth ? countIn(0) : rose[ring][sectorOf(offset)];
  }

  /** The traces in each class of offset, as a line of steps. */
  public List<Vector2> histogram() {
    return IntStream.range(0, rose.length)
        .boxed()
        .flatMap(
            ring ->
                Stream.of(0, 1)
                    .map(
                        edge ->
                            new Vector2((ring + edge) * ringWidth - shift, (double) countIn(ring))))
        .toList();
  }

  private long countIn(int ring) {
    return Arrays.stream(rose[ring]).sum();
  }
}
