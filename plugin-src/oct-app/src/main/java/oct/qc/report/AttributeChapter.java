package oct.qc.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import oct.engine.Attribute;
import oct.engine.Method;
import oct.engine.Node;
import oct.engine.NodeEvents;
import oct.engine.NodeEvents.Track;
import oct.engine.PaperMethod;
import oct.engine.Reach;
import oct.modules.stored.ParameterDataset;
import oct.qc.figure.Colours;
import oct.qc.figure.Figure;
import oct.qc.figure.Palette;
import oct.qc.figure.Panel;
import oct.qc.figure.Raster;
import oct.qc.figure.Scale;
import oct.qc.report.Bins.Bin;
import oct.qc.report.Bins.Line;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityRange;

/** V0, the slopes and the semblance along the lines, from the nodes nearest to the near offset. */
final class AttributeChapter {
  static final String TITLE = "Parameters";

  private record Choice(long node, double share) {}

  /** What a picture shows of a track, in one of its columns and at one of the event times. */
  private interface Reading {
    double of(int column, Track track, int sample);
  }

  private final Plan plan;
  private final ParameterDataset parameters;
  private final Method method;
  private final Reach reach;
  private final double halfOffset;
  private final Map<Bin, Position> places = new HashMap<>();
  private final Map<Bin, Choice> nearest = new HashMap<>();

  AttributeChapter(Plan plan, ParameterDataset parameters) {
    this.plan = plan;
    this.parameters = parameters;
    method = parameters.settings().method();
    double offset = plan.sectionOffsets.get(0);
    plan.lines.forEach(l -> l.bins().forEach(bin -> places.put(bin, plan.positionAt(bin, offset))));
    halfOffset = Math.abs(offset) / 2;
    Reach spread = method.spreadReach(halfOffset);
    // The paper's nodes are the output traces, so a bin must not borrow those of another.
    double bin = plan.bins.grid().alongInline().plus(plan.bins.grid().acrossInline()).length() / 2;
    reach = method instanceof PaperMethod ? new Reach(bin, spread.halfOffset()) : spread;
  }

  /** Takes note of a node that has events. */
  void offer(Node node) {
    Position at = node.position();
    if (Math.abs(at.halfOffset().length() - halfOffset) > reach.halfOffset()) {
      return;
    }
    places.forEach(
        (bin, wanted) -> {
          if (reach.joins(at, wanted)) {
            double share =
                Math.min(reach.squaredShare(at, wanted), reach.squaredShare(at.mirrored(), wanted));
            nearest.merge(
                bin, new Choice(node.number(), share), (a, b) -> b.share < a.share ? b : a);
          }
        });
  }

  Chapter chapter() {
    Map<Long, NodeEvents> events = new HashMap<>();
    StoredNodes.forEachTile(
        parameters,
        nearest.values().stream().map(Choice::node).collect(Collectors.toSet()),
        tile -> tile.forEach(node -> events.put(node.events().node().number(), node.events())));
    return Chapter.of(
        TITLE,
        "What the search found at the nodes nearest to offset "
            + plan.length(plan.sectionOffsets.get(0))
            + ", against the time at the node."
            + (method instanceof PaperMethod
                ? ""
                : " The nodes are coarser than the bins, and the times than the samples.")
            + (method.events() > 1 ? " Where events cross, the most coherent is shown." : "")
            + " V0 is free of dip, slopes are two-way, and both mean little where the semblance is"
            + " low. Grey is no event.",
        plan.lines.stream().flatMap(line -> figures(line, events).stream()).toList());
  }

  private List<Figure> figures(Line line, Map<Long, NodeEvents> events) {
    List<List<Track>> columns =
        line.bins().stream()
            .map(bin -> Optional.ofNullable(nearest.get(bin)).map(found -> events.get(found.node)))
            .map(node -> node.map(NodeEvents::tracks).orElse(List.of()))
            .toList();
    Raster velocity = raster(columns, (column, track, i) -> track.get(Attribute.VELOCITY)[i]);
    Raster semblance = raster(columns, (column, track, i) -> track.get(Attribute.SEMBLANCE)[i]);
    VelocityRange range = Report.searched(method);
    List<Panel> panels = new ArrayList<>();
    panels.add(
        panel("V0", line)
            .image(
                velocity,
                Colours.rising("V0 (" + plan.unit() + "/s)", range.slowest(), range.fastest())));
    panels.add(panel("Semblance", line).image(semblance, Colours.rising("Semblance", 0, 1)));
    List<Panel> slopes = slopes(line, columns);
    if (plan.bins.isLine()) {
      panels.addAll(slopes);
      return List.of(new Figure("V0, semblance and slope along the line", "", 440, panels));
    }
    return List.of(
        new Figure("V0 and semblance along " + line.name(), "", 340, panels),
        new Figure("Slopes along " + line.name(), "", 340, slopes));
  }

  private List<Panel> slopes(Line line, List<List<Track>> columns) {
    Map<String, Raster> slopes = new LinkedHashMap<>();
    if (plan.bins.isLine()) {
      slopes.put("Slope", slope(columns, i -> plan.bins.direction(line.bins().get(i))));
    } else {
      slopes.put("Slope along x", slope(columns, i -> new Vector2(1, 0)));
      slopes.put("Slope along y", slope(columns, i -> new Vector2(0, 1)));
    }
    double clip =
        new Quantiles(slopes.values().stream().flatMapToDouble(Raster::values).map(Math::abs))
            .at(0.95);
    clip = clip > 0 ? clip : 1;
    var colours =
        new Colours(Palette.SIGNED, Scale.of("Slope (ms/" + plan.unit() + ")", -clip, clip));
    return slopes.entrySet().stream()
        .map(slope -> panel(slope.getKey(), line).image(slope.getValue(), colours))
        .toList();
  }

  private Raster slope(List<List<Track>> columns, IntFunction<Vector2> direction) {
    return raster(
        columns,
        (column, track, i) ->
            new Vector2(track.get(Attribute.SLOPE_X)[i], track.get(Attribute.SLOPE_Y)[i])
                .dot(direction.apply(column).times(1000)));
  }

  private Panel panel(String title, Line line) {
    return new Panel(title, line.axis(), Scale.down(plan.time()));
  }

  private Raster raster(List<List<Track>> columns, Reading value) {
    TimeAxis time = plan.time();
    int rows = 640;
    Raster raster = new Raster(columns.size(), rows);
    for (int row = 0; row < rows; row++) {
      double seconds = time.timeAt((row + 0.5) * (time.count() - 1) / rows);
      int i = (int) Math.round(method.eventTimes().indexOf(seconds));
      for (int column = 0; column < columns.size(); column++) {
        Optional<Track> best =
            columns.get(column).stream()
                .filter(track -> track.get(Attribute.VELOCITY)[i] > 0)
                .max(Comparator.comparingDouble(track -> track.get(Attribute.SEMBLANCE)[i]));
        raster.set(column, row, best.isPresent() ? value.of(column, best.get(), i) : Double.NaN);
      }
    }
    return raster;
  }
}
