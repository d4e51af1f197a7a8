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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.flow.Notes;
import oct.spool.Scratch;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** The traces of a grid: offset fastest, then azimuth, crossline and inline. */
record GridTargets(Grid grid, TimeAxis time, LengthUnit unit) implements Targets {
  private static final HeaderLayout TILED = OutputHeaders.STANDARD.with(List.of(OVT_X, OVT_Y));

  GridTargets {
    if ((long) grid.bins().crosslines() * grid.bins().inlines() >= Integer.MAX_VALUE) {
      throw new BadInputException(
          "The grid has more bins than a CDP number can count: "
              + grid.asOptions()
              + ". Check the bin size, which is in "
              + unit.symbol()
              + ".");
    }
  }

  @Override
  public Framework framework() {
    BinGrid part = grid.part();
    Fan fan = grid.fan();
    List<Axis> axes = new ArrayList<>();
    axes.add(
        fan.across().isPresent()
            ? Axis.counting("OFFSET_BIN", fan.tracesPerFrame())
            : axis(
                "OFFSET_BIN",
                fan.tracesPerFrame(),
                1,
                fan.offsets().first(),
                fan.offsets().step()));
    if (fan.framesPerBin() > 1) {
      axes.add(Axis.counting(AZ_BIN.name(), fan.framesPerBin()));
    }
    axes.add(
        axis(
            "CROSSLINE", part.crosslines(), part.firstCrossline(), 0, part.alongInline().length()));
    axes.add(axis("INLINE", part.inlines(), part.firstInline(), 0, part.acrossInline().length()));
    // No lattice describes a crooked line.
    Optional<BinGrid> bins = grid.line().isPresent() ? Optional.empty() : Optional.of(grid.bins());
    return new Framework(time, axes, layout(), unit, bins, Map.of(), Map.of());
  }

  private HeaderLayout layout() {
    return grid.fan().across().isPresent() ? TILED : OutputHeaders.STANDARD;
  }

  private Axis axis(String label, int length, int firstNumber, double first, double step) {
    String unitName = unit == LengthUnit.FEET ? "feet" : "meters";
    return new Axis(label, unitName, "space", length, firstNumber, 1, first, step);
  }

  @Override
  public List<Target> frame(long number) {
    BinGrid bins = grid.bins();
    BinGrid part = grid.part();
    Fan fan = grid.fan();
    int azimuth = (int) (number % fan.framesPerBin());
    int bin = (int) (number / fan.framesPerBin());
    int crossline = part.firstCrossline() - bins.firstCrossline() + bin % part.crosslines();
    int inline = part.firstInline() - bins.firstInline() + bin / part.crosslines();
    Vector2 centre = grid.centre(crossline, inline);
    Vector2 direction =
        fan.azimuths().isEmpty()
            ? grid.along(crossline)
            : Vector2.towards(fan.azimuths().get(azimuth));
    int count = fan.tracesPerFrame();
    List<Target> targets = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      Target target =
          fan.across().isPresent() ? tile(centre, direction, i) : radial(centre, direction, i);
      Header header = target.header();
      OutputHeaders.setPlace(header, i, count);
      if (target.position().offset() == 0) {
        header.set(SR_AZIM, Math.toRadians(direction.azimuth()));
      }
      header.set(TRACENO, (double) (number * count + i + 1));
      header.set(ILINE_NO, bins.firstInline() + inline);
      header.set(XLINE_NO, bins.firstCrossline() + crossline);
      header.set(CDP, inline * bins.crosslines() + crossline + 1);
      header.set(OFB_NO, i + 1);
      header.set(OFB_CNTR, header.get(OFFSET));
      header.set(AZ_BIN, azimuth + 1);
      targets.add(target);
    }
    return targets;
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
    return framework().frameCount() * grid.fan().tracesPerFrame();
  }

  @Override
  public Notes notes() {
    return grid.notes();
  }

  @Override
  public Map<String, Path> attachments(Scratch scratch) {
    return Map.of();
  }

  @Override
  public String summary() {
    return grid.asOptions() + String.format(Locale.ROOT, " (%,d traces)", leastCount());
  }

  @Override
  public void close() {}
}
