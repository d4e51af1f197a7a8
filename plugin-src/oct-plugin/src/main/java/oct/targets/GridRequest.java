package oct.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Extent;
import oct.survey.Vector2;

/** As much of a grid as the user gave. */
final class GridRequest {
  static final List<String> NAMES =
      List.of(
          "origin",
          "bin",
          "bins",
          "inline-azimuth",
          "offsets",
          "azimuths",
          "inline-offsets",
          "crossline-offsets",
          "line",
          "first-lines",
          "sort");

  private static final int MOST_OFFSETS = 10_000;

  private final Optional<double[]> origin;
  private final Optional<double[]> size;
  private final Optional<double[]> counts;
  private final Optional<Double> inlineAzimuth;
  private final Optional<Offsets> offsets;
  private final Optional<List<Double>> azimuths;
  private final Optional<Fan> tiles;
  private final Optional<CrookedLine> line;
  private final Optional<double[]> firstLines;
  private final LineRange range;
  private final Optional<Boolean> byTile;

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
    offsets = offsets(given, "offsets");
    azimuths =
        numbers(given, "azimuths", "at most 360 azimuths, A,B", n -> n.length <= 360)
            .map(n -> Arrays.stream(n).boxed().toList());
    tiles = tiles(given);
    line = given.numbers("line").map(GridRequest::line);
    firstLines = numbers(given, "first-lines", "INLINE,CROSSLINE", n -> n.length == 2);
    range = LineRange.of(given);
    byTile = given.text("sort").map("tile"::equals);
    refuseTogether(
        given,
        List.of("inline-offsets", "crossline-offsets"),
        List.of("offsets", "azimuths"),
        "Give offset-vector tiles, or offsets by azimuth.");
    refuseTogether(
        given,
        List.of("line"),
        List.of("origin", "inline-azimuth"),
        "Give a line or a straight grid.");
    if (line.isPresent() && !mayFollowALine()) {
      throw new BadInputException("bins: a line has one inline. Give NX,1, or leave it out.");
    }
    if (laidOut && firstLines.isPresent()) {
      // Nothing is left to the data, so a range that misses the grid can be refused at once.
      range.partOf(numbered(binsOver(straight(1, 1))));
    }
  }

  /** Refuses a parameter of one list beside one of the other. */
  static void refuseTogether(
      Parameters given, List<String> these, List<String> those, String advice) {
    for (String one : these) {
      for (String other : those) {
        if (given.text(one).isPresent() && given.text(other).isPresent()) {
          throw new BadInputException(
              one + " and " + other + " both say where the output lies. " + advice);
        }
      }
    }
  }

  /** The grid, with what was left out taken from another. */
  Grid completedFrom(Grid other) {
    boolean sameBins =
        Stream.of(origin, size, counts, inlineAzimuth, line, firstLines)
            .allMatch(Optional::isEmpty);
    Optional<CrookedLine> path = line.or(() -> other.line().filter(stored -> mayFollowALine()));
    if (other.line().isPresent()
        && path.isEmpty()
        && Stream.of(origin, size, counts).anyMatch(Optional::isEmpty)) {
      throw new BadInputException(
          "The parameters lie along a crooked line. For a straight grid, give origin, bin and bins.");
    }
    Binning bins =
        sameBins
            ? other.binning()
            : numbered(
                line.isPresent()
                    ? binsAlong(line.get(), other.bins().alongInline().length())
                    : binsOver(other.part()));
    Fan stored = other.fan();
    Fan fan =
        offsets.isEmpty() && azimuths.isEmpty()
            ? stored
            : Fan.radial(offsets.orElse(stored.offsets()), azimuths.orElse(stored.azimuths()));
    return new Grid(
            bins,
            path,
            tiles.orElse(fan),
            sameBins ? range.or(other.range()) : range,
            byTile.orElse(other.byTile()),
            Optional.empty())
        .inheriting(other);
  }

  /** The grid, with what was left out taken from the data's own bins or their coverage. */
  Grid completedFrom(Coverage coverage, Optional<Binning> own) {
    Optional<Binning> occupied = own.flatMap(coverage::partOf);
    Optional<CrookedLine> path =
        line.or(
            () ->
                occupied.isEmpty() && mayFollowALine() ? coverage.crookedLine() : Optional.empty());
    if (path.isPresent()) {
      double bin = coverage.binAlongALine();
      Fan fan =
          tiles.orElseGet(
              () ->
                  Fan.radial(
                      offsets.orElseGet(() -> coverage.signedOffsets(path.get().chord(), bin)),
                      azimuths.orElse(List.of())));
      return new Grid(
          numbered(binsAlong(path.get(), bin)),
          path,
          fan,
          range,
          byTile.orElse(false),
          Optional.empty());
    }
    Binning natural = occupied.orElseGet(() -> Binning.of(coverage.bins()));
    Binning bins = numbered(binsOver(natural));
    List<Double> directions =
        azimuths.orElseGet(() -> List.of(coverage.azimuth(bins.bins().alongInline())));
    Fan fan =
        tiles.orElseGet(
            () ->
                Fan.radial(
                    offsets.orElseGet(() -> coverage.offsets(directions, natural.bins())),
                    directions));
    return new Grid(bins, path, fan, range, byTile.orElse(false), Optional.empty());
  }

  boolean isOnlyASort() {
    return Stream.of(
            origin, size, counts, inlineAzimuth, line, firstLines, offsets, azimuths, tiles)
        .allMatch(Optional::isEmpty);
  }

  private boolean mayFollowALine() {
    return origin.isEmpty() && inlineAzimuth.isEmpty() && counts.filter(n -> n[1] > 1).isEmpty();
  }

  private Binning binsAlong(CrookedLine path, double naturalSize) {
    double bin = size.map(both -> both[0]).orElse(naturalSize);
    return straight(bin, counts.map(n -> n[0]).orElse(Math.rint(path.length() / bin) + 1));
  }

  private static Binning straight(double bin, double count) {
    return Binning.of(
        new BinGrid(Vector2.ZERO, new Vector2(bin, 0), new Vector2(0, bin), (int) count, 1, 1, 1));
  }

  private Binning numbered(Binning grid) {
    BinGrid bins = grid.bins();
    return firstLines
        .map(
            first ->
                Binning.of(
                    new BinGrid(
                        bins.origin(),
                        bins.alongInline(),
                        bins.acrossInline(),
                        bins.crosslines(),
                        bins.inlines(),
                        (int) first[1],
                        (int) first[0])))
        .orElse(grid);
  }

  private Binning binsOver(Binning grid) {
    BinGrid base = grid.bins();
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
    Vector2 numbers =
        sameLines ? grid.numbersAt(Math.rint(shift.x()), Math.rint(shift.y())) : new Vector2(1, 1);
    BinGrid bins =
        new BinGrid(
            corner,
            along,
            across,
            (int) Math.max(1, count[0]),
            (int) Math.max(1, count[1]),
            (int) numbers.x(),
            (int) numbers.y());
    return sameLines ? grid.with(bins) : Binning.of(bins);
  }

  private static Optional<Offsets> offsets(Parameters given, String name) {
    return numbers(
            given,
            name,
            "FIRST:LAST:STEP, rising in fewer than " + MOST_OFFSETS + " steps",
            n -> n.length == 3 && n[2] > 0 && n[1] >= n[0] && n[1] - n[0] < MOST_OFFSETS * n[2])
        .map(n -> new Offsets(n[0], n[2], (int) ((n[1] - n[0]) / n[2] + 1e-6) + 1));
  }

  private static Optional<Fan> tiles(Parameters given) {
    Optional<Offsets> along = offsets(given, "inline-offsets");
    Optional<Offsets> across = offsets(given, "crossline-offsets");
    if (along.isPresent() != across.isPresent()) {
      throw new BadInputException(
          "Offset-vector tiles need both inline-offsets and crossline-offsets. Give the other too.");
    }
    Optional<Fan> tiles = along.map(columns -> Fan.tiles(columns, across.orElseThrow()));
    if (tiles.isPresent() && tiles.get().tracesPerFrame() > MOST_OFFSETS) {
      throw new BadInputException(
          "inline-offsets and crossline-offsets make more than "
              + MOST_OFFSETS
              + " tiles. Give larger steps.");
    }
    return tiles;
  }

  private static CrookedLine line(double[] coordinates) {
    try {
      return new CrookedLine(coordinates);
    } catch (IllegalArgumentException e) {
      throw new BadInputException("line: give X,Y for each of two or more different points.", e);
    }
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
