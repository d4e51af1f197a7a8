package oct.targets;

import static oct.survey.StandardHeaders.AZ_BIN;
import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.OFB_CNTR;
import static oct.survey.StandardHeaders.OFB_NO;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.OVT_X;
import static oct.survey.StandardHeaders.OVT_Y;
import static oct.survey.StandardHeaders.SR_AZIM;
import static oct.survey.StandardHeaders.TRACENO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.lang.annotation.Target;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.flow.Notes;
import oct.spool.Scratch;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * The traces of a grid: offset fastest, then azimuth, crossline and inline. Sorted by tile, the
 * crossline is fastest, and then come inline, offset and azimuth.
 */
final class GridTargets implements Targets {
  private static final HeaderLayout TILED = OutputHeaders.STANDARD.with(List.of(OVT_X, OVT_Y));

  private final Grid grid;
  private final TimeAxis time;
  private final LengthUnit unit;
  private final BinGrid part;

  /** The indices in the whole grid of the lines that are made. */
  private final int[] crosslines;

  private final int[] inlines;
  private final Optional<RecordedAzimuths> azimuths;

  GridTargets(Grid grid, TimeAxis time, LengthUnit unit) {
    this(grid, Optional::empty, time, unit);
  }

  /** The azimuths are asked for once the grid has passed its checks, and are closed with it. */
  GridTargets(
      Grid grid, Supplier<Optional<RecordedAzimuths>> recorded, TimeAxis time, LengthUnit unit) {
    BinGrid bins = grid.bins();
    if ((long) bins.crosslines() * bins.inlines() >= Integer.MAX_VALUE) {
      throw new BadInputException(
          "The grid has more bins than a CDP number can count: "
              + grid.asOptions()
              + ". Check the bin size, which is in "
              + unit.symbol()
              + ".");
    }
    this.grid = grid;
    this.time = time;
    this.unit = unit;
    part = grid.part().bins();
    crosslines = grid.range().crosslinesOf(grid.binning());
    inlines = grid.range().inlinesOf(grid.binning());
    azimuths = recorded.get();
  }

  @Override
  public Framework framework() {
    Fan fan = grid.fan();
    List<Axis> axes = new ArrayList<>();
    axes.add(
        fan.across().isPresent()
            ? Axis.counting("OFFSET_BIN", fan.tracesPerFrame())
            : axis(
                "OFFSET_BIN",
                fan.tracesPerFrame(),
                1,
                1,
                fan.offsets().first(),
                fan.offsets().step()));
    if (fan.framesPerBin() > 1) {
      axes.add(Axis.counting(AZ_BIN.name(), fan.framesPerBin()));
    }
    axes.addAll(
        grid.byTile() ? 0 : axes.size(),
        List.of(
            axis(
                "CROSSLINE",
                part.crosslines(),
                part.firstCrossline(),
                grid.binning().crosslineStep(),
                0,
                part.alongInline().length()),
            axis(
                "INLINE",
                part.inlines(),
                part.firstInline(),
                grid.binning().inlineStep(),
                0,
                part.acrossInline().length())));
    // No lattice describes a crooked line.
    Optional<BinGrid> bins =
        grid.line().isPresent() ? Optional.empty() : Optional.of(grid.binning().lattice());
    return new Framework(
        time,
        axes,
        layout(),
        unit,
        bins,
        grid.binning().skipsNumbers() ? Map.of(Binning.PROPERTY, grid.binning().note()) : Map.of(),
        Map.of());
  }

  private HeaderLayout layout() {
    return grid.fan().across().isPresent() ? TILED : OutputHeaders.STANDARD;
  }

  private Axis axis(
      String label, int length, int firstNumber, int increment, double first, double step) {
    String unitName = unit == LengthUnit.FEET ? "feet" : "meters";
    return new Axis(label, unitName, "space", length, firstNumber, increment, first, step);
  }

  /** A frame on a line that is not made is empty. */
  @Override
  public List<Target> frame(long number) {
    return grid.byTile() ? section(number) : gather(number);
  }

  private List<Target> gather(long number) {
    Fan fan = grid.fan();
    int azimuth = (int) (number % fan.framesPerBin());
    int bin = (int) (number / fan.framesPerBin());
    int column = Arrays.binarySearch(crosslines, crosslines[0] + bin % part.crosslines());
    int row = Arrays.binarySearch(inlines, inlines[0] + bin / part.crosslines());
    return numbered(
        column < 0 || row < 0 ? 0 : fan.tracesPerFrame(),
        ((long) row * crosslines.length + column) * fan.framesPerBin() + azimuth,
        index -> target(crosslines[column], inlines[row], azimuth, index));
  }

  private List<Target> section(long number) {
    int tiles = grid.fan().tracesPerFrame();
    int volume = (int) (number / part.inlines());
    int row = Arrays.binarySearch(inlines, inlines[0] + (int) (number % part.inlines()));
    return numbered(
        row < 0 ? 0 : crosslines.length,
        (long) volume * inlines.length + row,
        column -> target(crosslines[column], inlines[row], volume / tiles, volume % tiles));
  }

  private static List<Target> numbered(int count, long framesBefore, IntFunction<Target> maker) {
    List<Target> targets = IntStream.range(0, count).mapToObj(maker).toList();
    for (int i = 0; i < count; i++) {
      OutputHeaders.setPlace(targets.get(i).header(), i, count);
      targets.get(i).header().set(TRACENO, (double) (framesBefore * count + i + 1));
    }
    return targets;
  }

  private Target target(int crossline, int inline, int azimuth, int index) {
    Vector2 centre = grid.centre(crossline, inline);
    Vector2 direction =
        azimuths
            .map(own -> own.direction(crossline, inline, index))
            .orElseGet(() -> grid.direction(crossline, azimuth));
    Target target =
        grid.fan().across().isPresent()
            ? tile(centre, direction, index)
            : radial(centre, direction, index);
    Header header = target.header();
    if (target.position().offset() == 0) {
      header.set(SR_AZIM, Math.toRadians(direction.azimuth()));
    }
    Vector2 numbers = grid.binning().numbersAt(crossline, inline);
    header.set(ILINE_NO, numbers.y());
    header.set(XLINE_NO, numbers.x());
    header.set(CDP, (double) grid.cdp(crossline, inline));
    header.set(OFB_NO, index + 1);
    header.set(OFB_CNTR, header.get(OFFSET));
    header.set(AZ_BIN, azimuth + 1);
    return target;
  }

  private Target radial(Vector2 centre, Vector2 direction, int index) {
    double offset = grid.fan().offsets().at(index);
    Target target = at(centre, direction.times(offset));
    target.header().set(OFFSET, offset);
    return target;
  }

  private Target tile(Vector2 centre, Vector2 along, int index) {
    Offsets columns = grid.fan().offsets();
    int column = index % columns.count();
    int row = index / columns.count();
    double across = grid.fan().across().orElseThrow().at(row);
    Vector2 sideways = along.left().times(grid.advancesToTheRight() ? -across : across);
    Target target = at(centre, along.times(columns.at(column)).plus(sideways));
    target.header().set(OVT_X, column + 1);
    target.header().set(OVT_Y, row + 1);
    return target;
  }

  private Target at(Vector2 centre, Vector2 offset) {
    Position position = new Position(centre, offset.times(0.5));
    return new Target(position, OutputHeaders.at(position, layout()));
  }

  @Override
  public long leastCount() {
    return grid.traceCount();
  }

  @Override
  public Notes notes() {
    return grid.notes();
  }

  @Override
  public Map<String, Path> attachments(Scratch scratch) {
    return azimuths.map(own -> own.attachments(scratch)).orElse(Map.of());
  }

  @Override
  public String summary() {
    return grid.asOptions() + String.format(Locale.ROOT, " (%,d traces)", leastCount());
  }

  @Override
  public void close() {
    azimuths.ifPresent(RecordedAzimuths::close);
  }
}
