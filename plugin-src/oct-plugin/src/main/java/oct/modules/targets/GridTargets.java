package oct.modules.targets;

import static oct.survey.StandardHeaders.AZ_BIN;
import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.OFB_CNTR;
import static oct.survey.StandardHeaders.OFB_NO;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.SR_AZIM;
import static oct.survey.StandardHeaders.TRACENO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.modules.settings.Notes;
import oct.modules.spool.Scratch;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** The traces of a grid: offset fastest, then azimuth, crossline and inline. */
record GridTargets(Grid grid, TimeAxis time, LengthUnit unit) implements Targets {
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
    BinGrid bins = grid.bins();
    Grid.Offsets offsets = grid.offsets();
    List<Axis> axes = new ArrayList<>();
    axes.add(axis("OFFSET_BIN", offsets.count(), 1, offsets.first(), offsets.step()));
    if (grid.azimuths().size() > 1) {
      axes.add(Axis.counting(AZ_BIN.name(), grid.azimuths().size()));
    }
    axes.add(
        axis(
            "CROSSLINE", bins.crosslines(), bins.firstCrossline(), 0, bins.alongInline().length()));
    axes.add(axis("INLINE", bins.inlines(), bins.firstInline(), 0, bins.acrossInline().length()));
    return new Framework(
        time, axes, OutputHeaders.STANDARD, unit, Optional.of(bins), Map.of(), Map.of());
  }

  private Axis axis(String label, int length, int firstNumber, double first, double step) {
    String unitName = unit == LengthUnit.FEET ? "feet" : "meters";
    return new Axis(label, unitName, "space", length, firstNumber, 1, first, step);
  }

  @Override
  public List<Target> frame(long number) {
    BinGrid bins = grid.bins();
    int azimuth = (int) (number % grid.azimuths().size());
    int bin = (int) (number / grid.azimuths().size());
    int crossline = bin % bins.crosslines();
    int inline = bin / bins.crosslines();
    Vector2 direction = Vector2.towards(grid.azimuths().get(azimuth));
    int count = grid.offsets().count();
    List<Target> targets = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      double offset = grid.offsets().at(i);
      Position position = new Position(bins.centre(crossline, inline), direction.times(offset / 2));
      Header header = OutputHeaders.at(position, OutputHeaders.STANDARD);
      OutputHeaders.setPlace(header, i, count);
      if (offset == 0) {
        header.set(SR_AZIM, Math.toRadians(direction.azimuth()));
      }
      header.set(TRACENO, (double) (number * count + i + 1));
      header.set(ILINE_NO, bins.firstInline() + inline);
      header.set(XLINE_NO, bins.firstCrossline() + crossline);
      header.set(CDP, bin + 1);
      header.set(OFFSET, offset);
      header.set(OFB_NO, i + 1);
      header.set(OFB_CNTR, offset);
      header.set(AZ_BIN, azimuth + 1);
      targets.add(new Target(position, header));
    }
    return targets;
  }

  @Override
  public long leastCount() {
    return framework().frameCount() * grid.offsets().count();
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
