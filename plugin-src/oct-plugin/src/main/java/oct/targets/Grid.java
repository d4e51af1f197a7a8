package oct.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * A regular output geometry: the same offset vectors in each bin.
 *
 * @param binning all the bins, in or out of the range; along a line they are laid out straight,
 *     with the distance along it as x
 * @param byTile whether it is sorted into common-offset volumes, and not into gathers
 * @param cdps the survey's own, if they fit these bins
 */
record Grid(
    Binning binning,
    Optional<CrookedLine> line,
    Fan fan,
    LineRange range,
    boolean byTile,
    Optional<CdpNumbers> cdps) {
  /** A longer line would swamp the summary. */
  private static final int MOST_COORDINATES_SHOWN = 16;

  static Grid storedIn(Parameters notes) {
    double[] lines = numbers(notes, "grid-lines", 4);
    return new Grid(
        Binning.of(
            new BinGrid(
                vector(notes, "grid-origin"),
                vector(notes, "grid-along-inline"),
                vector(notes, "grid-across-inline"),
                (int) lines[0],
                (int) lines[1],
                (int) lines[2],
                (int) lines[3]),
            notes.text(Binning.NOTE).orElse("")),
        notes.numbers("grid-path").map(CrookedLine::new),
        Fan.storedIn(notes),
        LineRange.of(notes),
        notes.text("sort").equals(Optional.of("tile")),
        notes.numbers("grid-cdps").map(CdpNumbers::of));
  }

  BinGrid bins() {
    return binning.bins();
  }

  Grid with(Optional<CdpNumbers> own) {
    return new Grid(binning, line, fan, range, byTile, own);
  }

  Grid withRecordedAzimuths() {
    return new Grid(binning, line, fan.recorded(), range, byTile, cdps);
  }

  /** Itself with another grid's CDP numbers, if its bins are of the same lattice. */
  Grid inheriting(Grid other) {
    List<CdpNumbers.Mark> corners = new ArrayList<>();
    for (int corner = 0; corner < 4 && other.cdps.isPresent(); corner++) {
      int crossline = corner % 2 * (other.bins().crosslines() - 1);
      int inline = corner / 2 * (other.bins().inlines() - 1);
      corners.add(
          new CdpNumbers.Mark(other.centre(crossline, inline), other.cdp(crossline, inline)));
    }
    return with(CdpNumbers.fit(corners, this, 1));
  }

  /** The CDP number of a bin, by its indices from 0. */
  long cdp(int crossline, int inline) {
    return cdps.map(own -> own.at(crossline, inline))
        .orElse((long) inline * bins().crosslines() + crossline + 1);
  }

  /** The indices of the bin that holds a midpoint, which may lie outside the grid. */
  Vector2 binOf(Vector2 midpoint) {
    Vector2 at =
        bins()
            .indicesOf(
                line.map(path -> new Vector2(path.distanceOf(midpoint), 0)).orElse(midpoint));
    return new Vector2(Offsets.cellAt(at.x()), Offsets.cellAt(at.y()));
  }

  /** The bins that are to be made. */
  Binning part() {
    return range.partOf(binning);
  }

  long traceCount() {
    return (long) range.crosslinesOf(binning).length
        * range.inlinesOf(binning).length
        * fan.framesPerBin()
        * fan.tracesPerFrame();
  }

  /** The centre of a bin, by its indices from 0. */
  Vector2 centre(int crossline, int inline) {
    Vector2 centre = bins().centre(crossline, inline);
    return line.map(path -> path.pointAt(centre.x())).orElse(centre);
  }

  /** The unit vector of a positive offset, at a crossline's index and in one of the sectors. */
  Vector2 direction(int crossline, int sector) {
    if (!fan.azimuths().isEmpty()) {
      return Vector2.towards(fan.azimuths().get(sector));
    }
    return line.map(path -> path.directionAt(bins().centre(crossline, 0).x()))
        .orElse(bins().alongInline().times(1 / bins().alongInline().length()));
  }

  /** A recording's offset, which is negative if the grid has such and it points backwards. */
  double offsetOf(Position recorded) {
    boolean isBackwards =
        fan.offsets().first() < 0
            && recorded.halfOffset().dot(direction((int) binOf(recorded.midpoint()).x(), 0)) < 0;
    return isBackwards ? -recorded.offset() : recorded.offset();
  }

  boolean advancesToTheRight() {
    return bins().alongInline().left().dot(bins().acrossInline()) < 0;
  }

  Notes notes() {
    BinGrid bins = binning.bins();
    Notes notes =
        new Notes()
            .put("grid-origin", text(bins.origin()))
            .put("grid-along-inline", text(bins.alongInline()))
            .put("grid-across-inline", text(bins.acrossInline()))
            .put(
                "grid-lines",
                Numbers.exact(
                    ",",
                    bins.crosslines(),
                    bins.inlines(),
                    bins.firstCrossline(),
                    bins.firstInline()));
    if (binning.skipsNumbers()) {
      notes.put(Binning.NOTE, binning.note());
    }
    line.ifPresent(path -> notes.put("grid-path", Numbers.exact(",", path.coordinates())));
    cdps.ifPresent(own -> notes.put("grid-cdps", own.asNote()));
    return notes.putAll(fan.notes()).putAll(order());
  }

  private Notes order() {
    return byTile ? range.notes().put("sort", "tile") : range.notes();
  }

  /** The options that ask for this grid. */
  String asOptions() {
    BinGrid bins = binning.bins();
    Notes options = new Notes();
    line.ifPresentOrElse(
        path -> options.put("line", text(path)),
        () ->
            options.put("origin", Numbers.coordinates(",", bins.origin().x(), bins.origin().y())));
    options
        .put("bin", Numbers.brief(",", bins.alongInline().length(), bins.acrossInline().length()))
        .put("bins", bins.crosslines() + "," + bins.inlines());
    if (line.isEmpty()) {
      options.put("inline-azimuth", Numbers.brief("", bins.alongInline().azimuth()));
    }
    options.putAll(fan.options());
    if (bins.firstInline() != 1 || bins.firstCrossline() != 1) {
      options.put("first-lines", bins.firstInline() + "," + bins.firstCrossline());
    }
    return options.putAll(order()).asOptions()
        + (advancesToTheRight() ? " (inlines advance to the right)" : "")
        + (binning.skipsNumbers() ? " (" + binning.lines() + ")" : "");
  }

  private static String text(CrookedLine path) {
    double[] all = path.coordinates();
    return all.length <= MOST_COORDINATES_SHOWN
        ? Numbers.coordinates(",", all)
        : String.format(
            "%s,...,%s (%s points)",
            Numbers.coordinates(",", all[0], all[1]),
            Numbers.coordinates(",", all[all.length - 2], all[all.length - 1]),
            all.length / 2);
  }

  private static String text(Vector2 vector) {
    return Numbers.exact(",", vector.x(), vector.y());
  }

  private static Vector2 vector(Parameters notes, String name) {
    double[] pair = numbers(notes, name, 2);
    return new Vector2(pair[0], pair[1]);
  }

  private static double[] numbers(Parameters notes, String name, int count) {
    return notes.numbers(name).filter(numbers -> numbers.length == count).orElseThrow();
  }
}
