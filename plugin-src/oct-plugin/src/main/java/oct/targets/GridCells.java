package oct.targets;

import static oct.survey.StandardHeaders.AZ_BIN;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.OFB_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;

/**
 * Tells which trace of a grid a recording belongs to: that of the bin, and of the tile or the
 * sector and offset class, that hold it. A cell is named by its four numbers, as if they were a
 * position.
 */
public final class GridCells {
  private final Grid grid;
  private final boolean mirrors;

  /** In degrees: half of the least angle between two of the grid's directions. */
  private final double halfSector;

  private GridCells(Grid grid, boolean mirrors) {
    this.grid = grid;
    this.mirrors = mirrors;
    List<Double> azimuths = grid.fan().azimuths();
    halfSector =
        azimuths.stream()
            .flatMap(
                one ->
                    azimuths.stream()
                        .map(other -> Math.abs(Math.IEEEremainder(one - other, 360)) / 2))
            .filter(half -> half > 0)
            .reduce(90.0, Math::min);
  }

  /** Nothing, unless the traces lie on one of the product's grids. */
  public static Optional<GridCells> of(Framework output) {
    Parameters notes = Notes.in(output.properties());
    return notes
        .text("grid-origin")
        .map(any -> new GridCells(Grid.storedIn(notes), notes.flag("reciprocity").orElse(true)));
  }

  /** The cell of an output trace. */
  public static Position of(Header target) {
    return new Position(
        new Vector2(target.get(XLINE_NO), target.get(ILINE_NO)),
        new Vector2(target.get(OFB_NO), target.get(AZ_BIN)));
  }

  /** The cell that holds a recording or, failing that, its mirror image. */
  public Optional<Position> holding(Position recorded) {
    BinGrid bins = grid.bins();
    Vector2 bin = grid.binOf(recorded.midpoint());
    Vector2 lines = grid.binning().numbersAt(bin.x(), bin.y());
    if (bin.x() < 0
        || bin.x() >= bins.crosslines()
        || bin.y() < 0
        || bin.y() >= bins.inlines()
        || !grid.range().crosslines().holds(lines.x())
        || !grid.range().inlines().holds(lines.y())) {
      return Optional.empty();
    }
    if (grid.fan().isRecorded()) {
      // The trace of a class has whatever azimuth was recorded there.
      return Stream.of(recorded, recorded.mirrored())
          .limit(mirrors ? 2 : 1)
          .map(at -> grid.fan().offsets().indexOf(grid.offsetOf(at)))
          .filter(index -> index >= 0)
          .findFirst()
          .map(index -> new Position(lines, new Vector2(index + 1, 1)));
    }
    Vector2 offset = recorded.halfOffset().times(2);
    int crossline = (int) bin.x();
    return (grid.fan().across().isPresent()
            ? tile(offset, crossline)
                .or(() -> tile(offset.times(-1), crossline).filter(any -> mirrors))
            : sector(offset, crossline))
        .map(place -> new Position(lines, place));
  }

  private Optional<Vector2> tile(Vector2 offset, int crossline) {
    Vector2 local = offset.along(grid.direction(crossline, 0));
    int column = grid.fan().offsets().indexOf(local.x());
    int row =
        grid.fan()
            .across()
            .orElseThrow()
            .indexOf(grid.advancesToTheRight() ? -local.y() : local.y());
    return column < 0 || row < 0
        ? Optional.empty()
        : Optional.of(new Vector2(row * grid.fan().offsets().count() + column + 1, 1));
  }

  private Optional<Vector2> sector(Vector2 offset, int crossline) {
    // The angle from each of the directions in which the grid has an offset of this length.
    NavigableMap<Double, Vector2> byAngle = new TreeMap<>();
    for (int sector = 0; sector < grid.fan().framesPerBin(); sector++) {
      for (int sign : new int[] {1, -1}) {
        int index = grid.fan().offsets().indexOf(sign * offset.length());
        double angle =
            Math.abs(
                Math.IEEEremainder(
                    offset.azimuth() - grid.direction(crossline, sector).times(sign).azimuth(),
                    360));
        if (index >= 0) {
          byAngle.putIfAbsent(offset.length() == 0 ? 0 : angle, new Vector2(index + 1, sector + 1));
        }
      }
    }
    if (byAngle.isEmpty() || byAngle.firstKey() <= Math.max(halfSector, 180 - byAngle.lastKey())) {
      return Optional.ofNullable(byAngle.firstEntry()).map(Map.Entry::getValue);
    }
    return Optional.of(byAngle.lastEntry().getValue()).filter(any -> mirrors);
  }

  /** A bin and an offset step, by which to tell the nearer of two recordings. */
  public Reach size() {
    return new Reach(grid.bins().alongInline().length(), grid.fan().step() / 2);
  }
}
