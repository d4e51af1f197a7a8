package oct.survey;

import java.util.Map;
import java.util.Optional;
import oct.BadInputException;

/**
 * Bins at their true size, whose line numbers may rise by more than one from bin to bin. A
 * framework keeps them as a lattice with a step for each number, and the increments as a property.
 *
 * @param bins only their first line numbers are the survey's, and {@link #numbersAt} gives the rest
 * @param isBounded whether they end where the survey does. Tie points do not say where that is.
 */
public record Binning(BinGrid bins, int crosslineStep, int inlineStep, boolean isBounded) {
  /** The name of the note that holds the increments, as CROSSLINE,INLINE. */
  public static final String NOTE = "grid-steps";

  /** That note among a framework's properties. A grid that has it is not bounded. */
  public static final String PROPERTY = "oct." + NOTE;

  static final int LARGEST_STEP = 999_999;

  /** Bins that are numbered one by one. */
  public static Binning of(BinGrid bins) {
    return new Binning(bins, 1, 1, true);
  }

  /** Bins with the increments of a note, which is empty if there is none. */
  public static Binning of(BinGrid bins, String note) {
    if (note.isEmpty()) {
      return of(bins);
    }
    if (!note.matches("[1-9]\\d{0,5},[1-9]\\d{0,5}")) {
      throw new BadInputException(
          "The dataset's property "
              + PROPERTY
              + " is not two line increments. The dataset looks damaged: copy or write it again.");
    }
    String[] steps = note.split(",", -1);
    return new Binning(bins, Integer.parseInt(steps[0]), Integer.parseInt(steps[1]), false);
  }

  public static Optional<Binning> of(Framework framework) {
    return framework.binGrid().map(lattice -> on(lattice, noteIn(framework)));
  }

  /** The framework's note of its increments, which is empty if it has none or no grid. */
  public static String noteIn(Framework framework) {
    return framework.binGrid().map(any -> framework.properties().get(PROPERTY)).orElse("");
  }

  /** The inverse of {@link #lattice}. */
  private static Binning on(BinGrid lattice, String note) {
    Binning steps = of(lattice, note);
    return steps.with(
        new BinGrid(
            lattice.origin(),
            side(lattice.alongInline(), steps.crosslineStep),
            side(lattice.acrossInline(), steps.inlineStep),
            (lattice.crosslines() - 1) / steps.crosslineStep + 1,
            (lattice.inlines() - 1) / steps.inlineStep + 1,
            lattice.firstCrossline(),
            lattice.firstInline()));
  }

  // Rounding makes three thirds of a round size round again.
  private static Vector2 side(Vector2 perNumber, int step) {
    Vector2 side = perNumber.times(step);
    return step == 1 || !Double.isFinite(side.length())
        ? side
        : new Vector2(Numbers.round(side.x(), 15), Numbers.round(side.y(), 15));
  }

  /** The same grid with a step for each line number. */
  public BinGrid lattice() {
    return new BinGrid(
        bins.origin(),
        bins.alongInline().times(1.0 / crosslineStep),
        bins.acrossInline().times(1.0 / inlineStep),
        (bins.crosslines() - 1) * crosslineStep + 1,
        (bins.inlines() - 1) * inlineStep + 1,
        bins.firstCrossline(),
        bins.firstInline());
  }

  public String note() {
    return crosslineStep + "," + inlineStep;
  }

  /** The framework's properties that go with its lattice into another. */
  public static Map<String, String> propertiesOf(Framework framework) {
    return noteIn(framework).isEmpty() ? Map.of() : Map.of(PROPERTY, noteIn(framework));
  }

  public boolean skipsNumbers() {
    return crosslineStep > 1 || inlineStep > 1;
  }

  /** The lines and their numbers, for the user. */
  public String lines() {
    return lines(bins.inlines() + " inlines", bins.firstInline(), inlineStep)
        + ", "
        + lines(bins.crosslines() + " crosslines", bins.firstCrossline(), crosslineStep);
  }

  private static String lines(String count, int first, int step) {
    return count + " from " + first + (step > 1 ? " by " + step : "");
  }

  /** Other bins with these increments. */
  public Binning with(BinGrid others) {
    return new Binning(others, crosslineStep, inlineStep, isBounded);
  }

  /** The crossline and the inline number, as x and y, of the bin with those indices from 0. */
  public Vector2 numbersAt(double crossline, double inline) {
    return new Vector2(
        bins.firstCrossline() + crossline * crosslineStep,
        bins.firstInline() + inline * inlineStep);
  }

  /** So many bins, from the one with those indices. They keep their line numbers. */
  public Binning part(int crossline, int inline, int crosslineCount, int inlineCount) {
    Vector2 first = numbersAt(crossline, inline);
    return with(
        new BinGrid(
            bins.centre(crossline, inline),
            bins.alongInline(),
            bins.acrossInline(),
            crosslineCount,
            inlineCount,
            (int) first.x(),
            (int) first.y()));
  }
}
