package oct.qc.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.qc.figure.Raster;
import oct.qc.report.Bins.Bin;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Vector2;

/** The counts of all the live traces of one dataset that lie in the output's bins. */
final class Tally {
  /** Of ten degrees each, the first centred on north. */
  static final int SECTORS = 36;

  private final Plan plan;
  private final Cells fold;
  private final double ringWidth;
  private final double shift;
  private final long[][] rose;
  private long traces;

  Tally(Plan plan) {
    this.plan = plan;
    fold = new Cells(plan.bins.grid().crosslines(), plan.bins.grid().inlines());
    double longest =
        Stream.of(plan.recorded, plan.regular)
            .mapToDouble(
                spots ->
                    new Quantiles(
                            Plan.livePositions(spots).stream()
                                .filter(at -> plan.bins.of(at).isPresent())
                                .mapToDouble(Position::offset))
                        .at(0.999))
            .max()
            .orElseThrow();
    // Whole steps, so that no ring holds more of the output's offsets than the next.
    ringWidth = plan.offsets.step() * Math.max(1, Math.ceil(longest / plan.offsets.step() / 40));
    // The rings part halfway between the output's offsets.
    double edge = plan.offsets.at(0.5) / plan.offsets.step();
    shift = plan.offsets.step() * (Math.ceil(edge - 1e-3) - edge);
    rose = new long[ringOf(longest) + 1][SECTORS];
  }

  void add(Position position, Header header) {
    Optional<Bin> bin = plan.bins.of(position).filter(unused -> header.isLive());
    if (bin.isPresent()) {
      traces++;
      fold.add(bin.get().crossline(), bin.get().inline(), 1);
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

  long traces() {
    return traces;
  }

  Raster fold() {
    return fold.totals();
  }

  /** The offset at the rim of the rose. */
  double reach() {
    return rose.length * ringWidth - shift;
  }

  double ringWidth() {
    return ringWidth;
  }

  /** The traces in the class of offset and azimuth that an offset vector lies in. */
  long countAt(Vector2 offset) {
    int ring = ringOf(offset.length());
    if (ring >= rose.length) {
      return 0;
    }
    // The class about zero offset has no direction.
    return ring == 0 && shift > 0.01 * ringWidth ? countIn(0) : rose[ring][sectorOf(offset)];
  }

  /** The traces in each class of offset, as a line of steps. */
  List<Vector2> histogram() {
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
