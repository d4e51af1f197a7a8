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
import oct.survey.Framework;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.TiePoints;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.apache.logging.log4j.LogManager;
import org.javaseis.grid.BinGrid;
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
  private static final List<Vector2> UNIT_GRID =
      List.of(Vector2.ZERO, new Vector2(1, 0), new Vector2(0, 1));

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

  /** The host's input, given what the latest module of ours before it passes on. */
  static Framework frameworkOf(DataState state, Optional<Framework> ours) {
    return tiePoints(state.getBinGrid())
        .appliedTo(
            ours.filter(last -> isUnchanged(last, state)).orElseGet(() -> described(state, ours)));
  }

  /** Then it still has all that the host has no place for. */
  private static boolean isUnchanged(Framework ours, DataState state) {
    return state.usesTraceProperties()
        && axesOf(state).equals(inHost(ours))
        && state
            .getTraceProperties()
            .getPropertyMap()
            .keySet()
            .equals(HostHeaders.handlerOf(headersInHost(ours)).getPropertyMap().keySet());
  }

  private static List<Axis> axesOf(DataState state) {
    return Arrays.stream(state.getGridDefinition().getAxes()).map(DataStates::axis).toList();
  }

  private static Framework described(DataState state, Optional<Framework> ours) {
    if (!state.usesTraceProperties()) {
      throw new BadInputException(
          "The input has no trace headers, so it has no coordinates. Assign the geometry first.");
    }
    List<Axis> all = axesOf(state);
    List<Axis> axes = all.subList(1, all.size());
    Optional<Framework> source = ours.or(() -> sourceOf(state).flatMap(DataStates::stored));
    if (ours.isEmpty() && source.isPresent() && axes.size() > 3 && axes.get(3).length() > 1) {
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
    List<Axis> axes = inHost(framework);
    GridDefinition grid =
        new GridDefinition(
            axes.size(), axes.stream().map(DataStates::definition).toArray(AxisDefinition[]::new));
    Optional<TiePoints> bins = TiePoints.of(framework);
    DataState state =
        new DataState(
            grid,
            bins.isEmpty() && input.isPresent()
                ? input.get().getBinGrid()
                : binGrid(bins.orElse(new TiePoints(UNIT_GRID, UNIT_GRID, 1, 1))),
            tasks);
    if (input.isEmpty()) {
      markAsFilled(state);
    }
    state.setPropertyManager(
        new PropertyManager(HostHeaders.handlerOf(headersInHost(framework)), null, null));
    return state;
  }

  private static List<Axis> inHost(Framework framework) {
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
    return axes;
  }

  private static HeaderLayout headersInHost(Framework framework) {
    return new Remarks(framework.unit(), framework.properties()).addedTo(framework.headers());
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

  private static TiePoints tiePoints(BinGrid bins) {
    return new TiePoints(
        List.of(
            new Vector2(bins.getWX0(), bins.getWY0()),
            new Vector2(bins.getWX1(), bins.getWY1()),
            new Vector2(bins.getWX2(), bins.getWY2())),
        List.of(
            new Vector2((double) bins.getLX0(), (double) bins.getLY0()),
            new Vector2((double) bins.getLX1(), (double) bins.getLY1()),
            new Vector2((double) bins.getLX2(), (double) bins.getLY2())),
        (int) bins.getLDX(),
        (int) bins.getLDY());
  }

  /** Of three corners: the first, the end of its inline, and the end of its crossline. */
  private static BinGrid binGrid(TiePoints corners) throws SeisException {
    List<Vector2> world = corners.world();
    List<Vector2> lines = corners.lines();
    return new BinGrid(
        world.get(0).x(),
        world.get(0).y(),
        world.get(1).x(),
        world.get(1).y(),
        world.get(2).x(),
        world.get(2).y(),
        (long) lines.get(0).x(),
        (long) lines.get(0).y(),
        (long) lines.get(1).x(),
        (long) lines.get(1).y(),
        (long) lines.get(2).x(),
        (long) lines.get(2).y(),
        corners.crosslineStep(),
        corners.inlineStep(),
        0,
        0,
        corners.crosslineStep()
            * world.get(1).distanceTo(world.get(0))
            / lines.get(1).distanceTo(lines.get(0)),
        corners.inlineStep()
            * world.get(2).distanceTo(world.get(0))
            / lines.get(2).distanceTo(lines.get(0)));
  }
}
