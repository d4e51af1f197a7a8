package oct.dataset.javaseis;

import edu.mines.jtk.util.ParameterSet;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.Faults;
import oct.dataset.format.Carried;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.Limits;
import oct.dataset.storage.Units;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;

/** What FileProperties.xml says of a dataset. */
record FileProperties(Framework framework, TraceFormat format, ByteOrder order, boolean mapped) {
  static final String FILE = "FileProperties.xml";

  static FileProperties read(Path dataset, ReadOptions options, List<String> warnings) {
    Parset root = Parset.read(dataset.resolve(FILE));
    Parset file = root.child("FileProperties");
    Parset custom = root.child(ForeignProperties.PARSET);
    TraceFormat format = format(dataset, file.text("TraceFormat"));

    List<Axis> all = axes(dataset, file);
    List<Axis> axes = all.subList(1, all.size());
    Limits.checkShape(dataset, all.get(0).length(), axes);
    long headerBytes = file.integer("HeaderLengthBytes");
    Limits.check(dataset, "bytes in a header", (double) headerBytes, 0, Limits.HEADER_BYTES);

    OwnProperties own = new OwnProperties(dataset, custom);
    Parset geometry = custom.child(GeometryParset.NAME);
    LengthUnit unit =
        Units.settle(GeometryParset.unit(geometry).or(() -> unit(axes)), options, warnings::add);
    Map<String, String> properties = own.properties();
    ForeignProperties.in(custom)
        .ifPresent(xml -> properties.put(Carried.CUSTOM_PROPERTIES.key(), xml));
    Optional<BinGrid> grid = GeometryParset.grid(geometry, own.grid());
    if (!grid.equals(own.grid())) {
      // Another program has changed the corners, and the increments went with the old ones.
      properties.remove(Binning.PROPERTY);
    }
    Framework framework =
        new Framework(
            own.exact(time(dataset, all.get(0), options, warnings)),
            axes,
            TraceProperties.read(root.child("TraceProperties"), (int) headerBytes),
            unit,
            grid,
            properties,
            own.attachments());
    boolean big = file.optionalText("ByteOrder").orElse("").equalsIgnoreCase("BIG_ENDIAN");
    return new FileProperties(
        BinGridParset.appliedTo(framework, file.child(BinGridParset.NAME), warnings),
        format,
        big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
        Boolean.parseBoolean(file.optionalText("Mapped").orElse("false")));
  }

  private static TraceFormat format(Path dataset, String name) {
    return Arrays.stream(TraceFormat.values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                Faults.in(
                    dataset,
                    "its traces are in the format %s, which cannot be read here. Convert it with"
                        + " SeisSpace or JavaSeis: read it there, and write it as FLOAT or"
                        + " COMPRESSED_INT16.",
                    name));
  }

  private static List<Axis> axes(Path dataset, Parset file) {
    Limits.check(dataset, "dimensions", (double) file.integer("DataDimensions"), 3, 5);
    int count = (int) file.integer("DataDimensions");
    List<String> labels = file.list("AxisLabels", count, Function.identity());
    List<String> units = file.list("AxisUnits", count, Function.identity());
    List<String> domains = file.list("AxisDomains", count, Function.identity());
    List<Long> lengths = file.list("AxisLengths", count, Long::valueOf);
    List<Long> firsts = file.list("LogicalOrigins", count, Long::valueOf);
    List<Long> steps = file.list("LogicalDeltas", count, Long::valueOf);
    List<Double> origins = file.list("PhysicalOrigins", count, Double::valueOf);
    List<Double> deltas = file.list("PhysicalDeltas", count, Double::valueOf);
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Axis(
                    labels.get(i),
                    units.get(i),
                    domains.get(i),
                    lengths.get(i),
                    firsts.get(i),
                    steps.get(i),
                    origins.get(i),
                    deltas.get(i)))
        .toList();
  }

  private static Optional<LengthUnit> unit(List<Axis> axes) {
    for (Axis axis : axes) {
      String unit = axis.unit().toLowerCase(Locale.ROOT);
      if (unit.matches("feet|ft|meters|metres|m")) {
        return Optional.of(unit.startsWith("f") ? LengthUnit.FEET : LengthUnit.METRES);
      }
    }
    return Optional.empty();
  }

  private static TimeAxis time(
      Path dataset, Axis axis, ReadOptions options, List<String> warnings) {
    double perSecond =
        switch (axis.unit().toLowerCase(Locale.ROOT)) {
          case "seconds", "sec", "s" -> 1;
          case "milliseconds", "msec", "ms" -> 1e3;
          case "microseconds", "usec", "us" -> 1e6;
          case "feet", "ft", "meters", "metres", "m", "hertz", "hz" ->
              throw Faults.in(
                  dataset,
                  "its traces are sampled in %s, not in time. Use the data as they are in time.",
                  axis.unit());
          default -> {
            boolean seconds = axis.physicalDelta() < 0.05;
            warnings.add(
                Faults.text(
                    "its time axis has no known unit, so %s are assumed. --sample-interval sets"
                        + " the interval.",
                    seconds ? "seconds" : "milliseconds"));
            yield seconds ? 1 : 1e3;
          }
        };
    double stated = axis.physicalDelta() / perSecond;
    options.overrulingInterval(stated).ifPresent(warnings::add);
    double interval = options.sampleInterval().orElse(stated);
    double start = axis.physicalOrigin() / perSecond;
    if (!(interval > 0) || !Double.isFinite(1e6 * (interval + Math.abs(start)))) {
      throw Faults.in(dataset, "its time axis is not usable. Pass --sample-interval, in ms.");
    }
    return new TimeAxis((int) axis.length(), interval, start);
  }

  /** Describes a mapped, little-endian dataset whose headers have the given layout. */
  static void write(Path dataset, Framework framework, HeaderLayout headers, TraceFormat format)
      throws IOException {
    ParameterSet root = new ParameterSet("JavaSeis Metadata");
    ParameterSet file = root.addParameterSet("FileProperties");
    file.setString("Comments", JavaSeisFolder.COMMENT);
    file.setString("JavaSeisVersion", "2006.3");
    file.setString("DataType", dataType(framework.axes().get(1)));
    file.setString("TraceFormat", format.name());
    file.setString("ByteOrder", "LITTLE_ENDIAN");
    file.setBoolean("Mapped", true);
    writeAxes(framework, file);
    file.setInt("HeaderLengthBytes", headers.bytes());
    TraceProperties.write(headers, root.addParameterSet("TraceProperties"));

    ParameterSet custom = root.addParameterSet(ForeignProperties.PARSET);
    // jseisio skips the custom properties unless they begin with a value.
    custom.setBoolean("Synthetic", false);
    GeometryParset.write(
        framework.unit(), framework.binGrid(), custom.addParameterSet(GeometryParset.NAME));
    OwnProperties.write(framework, custom);
    Path path = dataset.resolve(FILE);
    Parset.write(path, ForeignProperties.addTo(root.toString(), root.getName(), framework, path));
  }

  private static String dataType(Axis frames) {
    return switch (frames.headerName()) {
      case "CDP", "XLINE_NO" -> "CMP";
      case "FFID", "SOURCE" -> "SOURCE";
      default -> "CUSTOM";
    };
  }

  private static void writeAxes(Framework framework, ParameterSet file) {
    TimeAxis time = framework.time();
    List<Axis> axes = new ArrayList<>(framework.axes());
    double start = milliseconds(time.start());
    double interval = milliseconds(time.interval());
    axes.add(0, new Axis("TIME", "milliseconds", "time", time.count(), 0, 1, start, interval));
    file.setInt("DataDimensions", axes.size());
    file.setStrings("AxisLabels", axes.stream().map(Axis::label).toArray(String[]::new));
    file.setStrings("AxisUnits", axes.stream().map(Axis::unit).toArray(String[]::new));
    file.setStrings("AxisDomains", axes.stream().map(Axis::domain).toArray(String[]::new));
    file.setLongs("AxisLengths", axes.stream().mapToLong(Axis::length).toArray());
    file.setLongs("LogicalOrigins", axes.stream().mapToLong(Axis::logicalOrigin).toArray());
    file.setDoubles("PhysicalOrigins", axes.stream().mapToDouble(Axis::physicalOrigin).toArray());
    // JavaSeis refuses a delta of zero.
    file.setLongs(
        "LogicalDeltas",
        axes.stream().mapToLong(Axis::logicalDelta).map(d -> d == 0 ? 1 : d).toArray());
    file.setDoubles(
        "PhysicalDeltas",
        axes.stream().mapToDouble(Axis::physicalDelta).map(d -> d == 0 ? 1 : d).toArray());
  }

  private static double milliseconds(double seconds) {
    return BigDecimal.valueOf(seconds).movePointRight(3).doubleValue();
  }
}
