package oct.targets;

import java.util.Optional;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Extent;
import oct.survey.Numbers;
import oct.survey.Vector2;
import org.apache.logging.log4j.LogManager;

/** A dataset's own bin grid, held against the traces that it came with. */
record OwnBins(Binning own, Core survey) {
  /** In bins. No survey has so many lines, and the wrong unit puts map coordinates farther off. */
  private static final double FOREIGN = 5000;

  /** In bins. Tie points so far off may be a corner of the survey, or belong to its neighbour. */
  private static final double DOUBTFUL = 500;

  private static final String WAY_OUT =
      "Check the grid and the unit of the coordinates, or give the bins with --origin, --bin and --bins.";

  /** The part that the traces occupy, if the grid is really theirs. */
  Optional<Binning> occupied() {
    if (!fits()) {
      return Optional.empty();
    }
    Extent extent = midpoints();
    if (gapTo(extent) > DOUBTFUL) {
      warn(
          "is used, though its tie points lie "
              + Math.round(gapTo(extent))
              + " bins from the midpoints");
    }
    Vector2 first = extent.firstBin();
    Vector2 span = extent.lastBin().minus(first);
    return Optional.of(
        own.part((int) first.x(), (int) first.y(), (int) span.x() + 1, (int) span.y() + 1));
  }

  /** Whether the grid can be the traces' own. It warns if it cannot. */
  boolean fits() {
    boolean fits = own.isBounded() ? holdsMost() : gapTo(midpoints()) <= FOREIGN;
    if (!fits) {
      warn("is passed over, since the midpoints lie outside it");
    }
    return fits;
  }

  private Extent midpoints() {
    Extent extent = new Extent();
    survey.forEach(position -> extent.include(indicesOf(position.midpoint())));
    return extent;
  }

  /** A grid that ends takes what lies beyond into its last bins. */
  private Vector2 indicesOf(Vector2 midpoint) {
    BinGrid bins = own.bins();
    Vector2 at = bins.indicesOf(midpoint);
    return own.isBounded()
        ? new Vector2(
            Math.max(0, Math.min(at.x(), bins.crosslines() - 1)),
            Math.max(0, Math.min(at.y(), bins.inlines() - 1)))
        : at;
  }

  private boolean holdsMost() {
    BinGrid bins = own.bins();
    return survey.sample().stream()
            .map(position -> bins.indicesOf(position.midpoint()))
            .filter(at -> at.x() >= -1 && at.x() <= bins.crosslines())
            .filter(at -> at.y() >= -1 && at.y() <= bins.inlines())
            .count()
        >= 0.9 * survey.sample().size();
  }

  private double gapTo(Extent indices) {
    Extent stated = new Extent();
    stated.include(Vector2.ZERO);
    stated.include(new Vector2(own.bins().crosslines() - 1, own.bins().inlines() - 1));
    return stated.distanceTo(indices);
  }

  private void warn(String verdict) {
    Vector2 origin = own.bins().origin();
    LogManager.getLogger(OwnBins.class)
        .warn(
            "The dataset's bin grid {}. It begins at {}, and they lie about {}. {}",
            verdict,
            Numbers.coordinates(",", origin.x(), origin.y()),
            Numbers.coordinates(",", survey.centre().x(), survey.centre().y()),
            WAY_OUT);
  }
}
