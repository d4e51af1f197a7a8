package oct.modules.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.modules.targets.Grid.Offsets;
import oct.survey.BinGrid;
import oct.survey.Vector2;

/** As much of a grid as the user gave. */
final class GridRequest {
  static final List<String> NAMES =
      List.of("origin", "bin", "bins", "inline-azimuth", "offsets", "azimuths");

  private static final int MOST_OFFSETS = 10_000;

  private final Optional<double[]> origin;
  private final Optional<double[]> size;
  private final Optional<double[]> counts;
  private final Optional<Double> inlineAzimuth;
  private final Optional<Offsets> offsets;
  private final Optional<List<Double>> azimuths;

  GridRequest(Parameters given) {
    origin = numbers(given, "origin", "X,Y", n -> n.length == 2);
    size = numbers(given, "bin", "DX,DY, above zero", n -> n.length == 2 && n[0] > 0 && n[1] > 0);
    counts =
        numbers(
            given,
            "bins",
            "NX,NY, whole numbers from 1",
            n -> n.length == 2 && Arrays.stream(n).allMatch(v -> v >= 1 && v == Math.rint(v)));
    // A grid that is laid out in full runs along +x unless told otherwise, whatever the data do.
    boolean laidOut = origin.isPresent() && size.isPresent() && counts.isPresent();
    inlineAzimuth =
        given.number("inline-azimuth").or(() -> laidOut ? Optional.of(90.0) : Optional.empty());
    offsets =
        numbers(
                given,
                "offsets",
                "FIRST:LAST:STEP, rising in fewer than " + MOST_OFFSETS + " steps",
                n -> n.length == 3 && n[2] > 0 && n[1] >= n[0] && n[1] - n[0] < MOST_OFFSETS * n[2])
            .map(n -> new Offsets(n[0], n[2], (int) ((n[1] - n[0]) / n[2] + 1e-6) + 1));
    azimuths =
        numbers(given, "azimuths", "at most 360 azimuths, A,B", n -> n.length <= 360)
            .map(n -> Arrays.stream(n).boxed().toList());
  }

  /** The grid, with what was left out taken from another. */
  Grid completedFrom(Grid other) {
    return new Grid(
        binsOver(other.bins()), offsets.orElse(other.offsets()), azimuths.orElse(other.azimuths()));
  }

  /** The grid, with what was left out taken from the data's own bins or their coverage. */
  Grid completedFrom(Coverage coverage, Optional<BinGrid> own) {
    BinGrid natural = own.flatMap(coverage::partOf).orElseGet(coverage::bins);
    BinGrid bins = binsOver(natural);
    List<Double> directions =
        azimuths.orElseGet(() -> List.of(coverage.azimuth(bins.alongInline())));
    return new Grid(
        bins, offsets.orElseGet(() -> coverage.offsets(directions, natural)), directions);
  }

  private BinGrid binsOver(BinGrid base) {
    Vector2 along = base.alongInline();
    Vector2 across = base.acrossInline();
    if (inlineAzimuth.isPresent()) {
      Vector2 direction = Vector2.towards(inlineAzimuth.get());
      along = direction.times(along.length());
      across = direction.left().times(across.length());
    }
    if (size.isPresent()) {
      along = along.times(1 / along.length()).times(size.get()[0]);
      across = across.times(1 / across.length()).times(size.get()[1]);
    }
    Vector2 anchor = origin.map(xy -> new Vector2(xy[0], xy[1])).orElse(base.origin());
    BinGrid lattice = new BinGrid(anchor, along, across, 1, 1, 1, 1);
    Extent extent = new Extent();
    for (int crossline : new int[] {0, base.crosslines() - 1}) {
      for (int inline : new int[] {0, base.inlines() - 1}) {
        extent.include(lattice.indicesOf(base.centre(crossline, inline)));
      }
    }
    Vector2 first = origin.isPresent() ? Vector2.ZERO : extent.firstBin();
    Vector2 span = extent.lastBin().minus(first);
    double[] count = counts.orElse(new double[] {span.x() + 1, span.y() + 1});
    Vector2 corner = lattice.centre(first.x(), first.y());
    Vector2 shift = base.indicesOf(corner);
    boolean sameLines =
        along.distanceTo(base.alongInline()) < 1e-4 * along.length()
            && across.distanceTo(base.acrossInline()) < 1e-4 * across.length()
            && shift.distanceTo(new Vector2(Math.rint(shift.x()), Math.rint(shift.y()))) < 0.01;
    return new BinGrid(
        corner,
        along,
        across,
        (int) Math.max(1, count[0]),
        (int) Math.max(1, count[1]),
        sameLines ? base.firstCrossline() + (int) Math.rint(shift.x()) : 1,
        sameLines ? base.firstInline() + (int) Math.rint(shift.y()) : 1);
  }

  private static Optional<double[]> numbers(
      Parameters given, String name, String form, Predicate<double[]> valid) {
    Optional<double[]> numbers = given.numbers(name);
    if (numbers.isPresent()
        && !(Arrays.stream(numbers.get()).allMatch(v -> Math.abs(v) < 1e12)
            && valid.test(numbers.get()))) {
      throw new BadInputException(
          name + " " + given.text(name).orElse("") + ": give " + form + ".");
    }
    return numbers;
  }
}
