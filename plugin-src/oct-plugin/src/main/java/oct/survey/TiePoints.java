package oct.survey;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A bin grid as JavaSeis states it: any three places, and their line numbers. The first is the
 * centre of a bin. The grid goes on beyond them.
 *
 * @param lines the crossline number as x, and the inline number as y
 * @param crosslineStep the increment from bin to bin. Its sign changes neither the bins nor their
 *     numbers, and is not kept.
 */
public record TiePoints(
    List<Vector2> world, List<Vector2> lines, int crosslineStep, int inlineStep) {
  /** Larger numbers mean "not set". */
  private static final double LARGEST = 1e9;

  /** In radians. Lines that cross at less are one line with rounding errors. */
  private static final double LEAST_ANGLE = 1e-3;

  /** In line numbers. Grids that differ by less are one. */
  private static final double SAME = 1e-4;

  public TiePoints {
    world = List.copyOf(world);
    lines = List.copyOf(lines);
    if (world.size() != 3 || lines.size() != 3) {
      throw new IllegalArgumentException("a grid has three tie points");
    }
  }

  /** Three corners of the framework's grid, which span an area even where it has one line. */
  public static Optional<TiePoints> of(Framework framework) {
    return Binning.of(framework)
        .map(
            own -> {
              BinGrid bins = own.bins();
              int along = Math.max(1, bins.crosslines() - 1);
              int across = Math.max(1, bins.inlines() - 1);
              return new TiePoints(
                  List.of(bins.origin(), bins.centre(along, 0), bins.centre(0, across)),
                  List.of(own.numbersAt(0, 0), own.numbersAt(along, 0), own.numbersAt(0, across)),
                  own.crosslineStep(),
                  own.inlineStep());
            });
  }

  /**
   * The framework with this grid. It stays as it is if the points are degenerate, are the host's
   * unit grid, or describe the grid that it has, whose values are the more exact.
   */
  public Framework appliedTo(Framework framework) {
    Optional<Binning> tied = binning().filter(grid -> !isUnitGrid(grid.bins()));
    if (tied.isEmpty() || Binning.of(framework).filter(this::describe).isPresent()) {
      return framework;
    }
    Map<String, String> properties = new HashMap<>(framework.properties());
    properties.put(Binning.PROPERTY, tied.get().note());
    return new Framework(
        framework.time(),
        framework.axes(),
        framework.headers(),
        framework.unit(),
        tied.map(Binning::lattice),
        properties,
        framework.attachments());
  }

  /** Whether they lie in a row, or have numbers that no grid has. */
  public boolean areDegenerate() {
    return binning().isEmpty();
  }

  /** The least rectangle of bins that holds the points. */
  private Optional<Binning> binning() {
    if (!isStep(crosslineStep)
        || !isStep(inlineStep)
        || !world.stream().allMatch(point -> point.length() < LARGEST)
        || !lines.stream().allMatch(point -> point.length() < LARGEST)) {
      return Optional.empty();
    }
    int along = Math.abs(crosslineStep);
    int across = Math.abs(inlineStep);
    List<Vector2> indices =
        lines.stream()
            .map(numbers -> numbers.minus(lines.get(0)))
            .map(away -> new Vector2(away.x() / along, away.y() / across))
            .toList();
    BinGrid first =
        new BinGrid(
            world.get(0),
            step(indices.get(2).y(), -indices.get(1).y(), indices),
            step(-indices.get(2).x(), indices.get(1).x(), indices),
            1,
            1,
            (int) lines.get(0).x(),
            (int) lines.get(0).y());
    double area = Math.abs(first.alongInline().left().dot(first.acrossInline()));
    if (!(area > LEAST_ANGLE * first.alongInline().length() * first.acrossInline().length())) {
      return Optional.empty();
    }
    Extent extent = new Extent();
    indices.forEach(extent::include);
    Vector2 low = extent.firstBin();
    Vector2 span = extent.lastBin().minus(low);
    return Optional.of(
        new Binning(first, along, across, false)
            .part((int) low.x(), (int) low.y(), (int) span.x() + 1, (int) span.y() + 1));
  }

  private static boolean isStep(long step) {
    return step != 0 && Math.abs(step) <= Binning.LARGEST_STEP;
  }

  /** A side of a bin by Cramer's rule, from the weights of the ways to the other two points. */
  private Vector2 step(double second, double third, List<Vector2> indices) {
    double determinant = indices.get(1).left().dot(indices.get(2));
    Vector2 sum =
        world
            .get(1)
            .minus(world.get(0))
            .times(second)
            .plus(world.get(2).minus(world.get(0)).times(third));
    // Adding zero clears the sign of a zero.
    return new Vector2(sum.x() / determinant, sum.y() / determinant).plus(Vector2.ZERO);
  }

  /** The host gives this to data that have no bins. */
  private boolean isUnitGrid(BinGrid bins) {
    return world.get(0).length() == 0
        && bins.alongInline().distanceTo(new Vector2(1, 0)) < SAME
        && bins.acrossInline().distanceTo(new Vector2(0, 1)) < SAME;
  }

  private boolean describe(Binning own) {
    Vector2 away = lines.get(0).minus(own.numbersAt(0, 0));
    return own.crosslineStep() == Math.abs(crosslineStep)
        && own.inlineStep() == Math.abs(inlineStep)
        && away.x() % crosslineStep == 0
        && away.y() % inlineStep == 0
        && IntStream.range(0, 3)
            .allMatch(
                i -> {
                  Vector2 at = own.bins().indicesOf(world.get(i));
                  return own.numbersAt(at.x(), at.y()).distanceTo(lines.get(i)) < SAME;
                });
  }
}
