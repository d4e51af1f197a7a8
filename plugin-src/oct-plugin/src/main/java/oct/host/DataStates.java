package oct.host;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.logging.log4j.LogManager;
import org.javaseis.grid.GridDefinition;
import org.javaseis.processing.framework.DataState;
import org.javaseis.properties.AxisDefinition;
import org.javaseis.properties.AxisLabel;
import org.javaseis.properties.DataDomain;
import org.javaseis.properties.PropertyManager;
import org.javaseis.properties.Units;
import org.javaseis.util.SeisException;

/** Turns the host's description of a stream of volumes into a framework, and back. */
final class DataStates {
  /** What the host itself gives to data that have no bins. */
  private static final BinGrid UNIT_GRID =
      new BinGrid(Vector2.ZERO, new Vector2(1, 0), new Vector2(0, 1), 2, 2, 1, 1);

  private DataStates() {}

  /** The dataset that VolumeInput reads, which knows the unit, the bin grid and the properties. */
  static Optional<Path> sourceOf(DataState state) {
    try {
      // The host tells the dataset's name, but not its folder.
      Object folder = FieldUtils.readField(state, "fileSystem", true);
      return Optional.of(Path.of(String.valueOf(folder), state.getFileName()))
          .filter(Files::isDirectory);
    } catch (IllegalAccessException | IllegalArgumentException anotherHost) {
      return Optional.empty();
    }
  }

  static Framework frameworkOf(DataState state) {
    if (!state.usesTraceProperties()) {
      throw new BadInputException(
          "The input has no trace headers, so it has no coordinates. Assign the geometry first.");
    }
    List<Axis> all =
        Arrays.stream(state.getGridDefinition().getAxes()).map(DataStates::axis).toList();
    List<Axis> axes = all.subList(1, all.size());
    Optional<Framework> source = sourceOf(state).flatMap(DataStates::stored);
    if (source.isPresent() && axes.size() > 3 && axes.get(3).length() > 1) {
      throw new BadInputException(
          state.getFileName()
              + " has five dimensions, and VolumeInput reads only its first hypercube. Use the oct command on it, or let oct convert take it to SEG-Y and back, which gives it three.");
    }
    HeaderLayout headers = HostHeaders.layoutOf(state.getTraceProperties());
    Remarks remarks =
        Remarks.in(headers)
            .or(() -> source.map(dataset -> new Remarks(dataset.unit(), dataset.properties())))
            .orElseGet(() -> new Remarks(unit(axes), Map.of()));
    TimeAxis time = time(all.get(0));
    return new Framework(
        // The dataset's own times are exact, where milliseconds have been rounded.
        source.map(Framework::time).filter(own -> agree(own, time)).orElse(time),
        axes,
        headers,
        remarks.unit(),
        source.flatMap(Framework::binGrid),
        remarks.properties(),
        Map.of());
  }

  private static Optional<Framework> stored(Path dataset) {
    try (DatasetReader reader = Datasets.open(dataset)) {
      return Optional.of(reader.framework());
    } catch (BadInputException e) {
      // The host reads some datasets that we do not, such as SeisPEG.
      LogManager.getLogger(DataStates.class)
          .warn("The unit and the bin grid are not read from {}", e.getMessage());
      return Optional.empty();
    }
  }

  private static Axis axis(AxisDefinition axis) {
    return new Axis(
        axis.getLabel().getName(),
        axis.getUnits().getName(),
        axis.getDomain().getName(),
        axis.getLength(),
        axis.getLogicalOrigin(),
        axis.getLogicalDelta(),
        axis.getPhysicalOrigin(),
        axis.getPhysicalDelta());
  }

  private static LengthUnit unit(List<Axis> axes) {
    return axes.stream().anyMatch(axis -> axis.unit().equalsIgnoreCase("feet"))
        ? LengthUnit.FEET
        : LengthUnit.METRES;
  }

  private static TimeAxis time(Axis axis) {
    double perSecond =
        switch (axis.unit().toLowerCase(Locale.ROOT)) {
          case "seconds" -> 1;
          case "milliseconds" -> 1e3;
          case "microseconds" -> 1e6;
          case "feet", "meters", "hertz" ->
              throw new BadInputException(
                  "The input is sampled in " + axis.unit() + ". Give the data in time.");
          default -> axis.physicalDelta() < 0.05 ? 1 : 1e3;
        };
    return new TimeAxis(
        (int) axis.length(), axis.physicalDelta() / perSecond, axis.physicalOrigin() / perSecond);
  }

  private static boolean agree(TimeAxis one, TimeAxis other) {
    return one.count() == other.count()
        && Math.abs(one.start() - other.start()) + Math.abs(one.end() - other.end()) < 1e-9;
  }

  /** The description of a module's output, for so many tasks. */
  static DataState of(Framework framework, Optional<DataState> input, int tasks)
      throws SeisException {
    TimeAxis time = framework.time();
    List<Axis> axes = new ArrayList<>();
    axes.add(
        new Axis(
            "TIME",
            "milliseconds",
            "time",
            time.count(),
            0,
            1,
            1000 * time.start(),
            1000 * time.interval()));
    axes.addAll(framework.axes());
    if (axes.size() == 3) {
      // The host's own modules expect a volume axis.
      axes.add(Axis.counting("VOLUME", 1));
    }
    GridDefinition grid =
        new GridDefinition(
            axes.size(), axes.stream().map(DataStates::definition).toArray(AxisDefinition[]::new));
    Optional<BinGrid> bins = framework.binGrid();
    DataState state =
        new DataState(
            grid,
            bins.isEmpty() && input.isPresent()
                ? input.get().getBinGrid()
                : corners(bins.orElse(UNIT_GRID)),
            tasks);
    HeaderLayout headers =
        new Remarks(framework.unit(), framework.properties()).addedTo(framework.headers());
    if (input.isEmpty()) {
      markAsFilled(state);
    }
    state.setPropertyManager(new PropertyManager(HostHeaders.handlerOf(headers), null, null));
    return state;
  }

  /**
   * The host takes the first module's state for empty unless it was made from one of its datasets.
   */
  private static void markAsFilled(DataState state) throws SeisException {
    try {
      FieldUtils.writeField(state, "isEmpty", false, true);
    } catch (IllegalAccessException | IllegalArgumentException anotherHost) {
      throw new SeisException(
          "This host lets only its own modules begin a flow. Use VolumeInput.", anotherHost);
    }
  }

  private static AxisDefinition definition(Axis axis) {
    return new AxisDefinition(
        new AxisLabel(axis.label()),
        new Units(axis.unit()),
        new DataDomain(axis.domain()),
        axis.length(),
        axis.logicalOrigin(),
        axis.logicalDelta(),
        axis.physicalOrigin(),
        axis.physicalDelta());
  }

  private static org.javaseis.grid.BinGrid corners(BinGrid bins) throws SeisException {
    // Three corners must span an area, even where there is one line.
    int along = Math.max(1, bins.crosslines() - 1);
    int across = Math.max(1, bins.inlines() - 1);
    Vector2 origin = bins.origin();
    Vector2 inlineEnd = bins.centre(along, 0);
    Vector2 crosslineEnd = bins.centre(0, across);
    long crossline = bins.firstCrossline();
    long inline = bins.firstInline();
    return new org.javaseis.grid.BinGrid(
        origin.x(),
        origin.y(),
        inlineEnd.x(),
        inlineEnd.y(),
        crosslineEnd.x(),
        crosslineEnd.y(),
        crossline,
        inline,
        crossline + along,
        inline,
        crossline,
        inline + across,
        1,
        1,
        0,
        0,
        bins.alongInline().length(),
        bins.acrossInline().length());
  }
}
