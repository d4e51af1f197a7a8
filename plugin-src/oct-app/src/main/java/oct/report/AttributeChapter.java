package oct.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents.Track;
import oct.predictor.Predictor;
import oct.report.evidence.Bins.Bin;
import oct.report.evidence.Bins.Line;
import oct.report.evidence.Evidence;
import oct.report.evidence.Selection;
import oct.report.figure.Colours;
import oct.report.figure.Figure;
import oct.report.figure.Palette;
import oct.report.figure.Panel;
import oct.report.figure.Raster;
import oct.report.figure.Scale;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityRange;

/** V0, the slopes and the semblance along the lines, from the nodes nearest to the near offset. */
record AttributeChapter(Selection selection, Predictor<?> predictor, Map<Bin, List<Track>> tracks) {
  private static final String TITLE = "Parameters";

  /** What a picture shows of a track, in one of its columns and at one of the event times. */
  private interface Reading {
    double of(int column, Track track, int sample);
  }

  static Chapter of(Evidence evidence) {
    return evidence.parameters().isEmpty()
        ? Chapter.of(
            TITLE, "Give --parameters to show V0, the slopes and the semblance.", List.of())
        : new AttributeChapter(
                evidence.selection(),
                evidence.parameters().get().settings().predictor(),
                evidence.tracks())
            .chapter();
  }

  private Chapter chapter() {
    return Chapter.of(
        TITLE,
        "What the search found at the nodes nearest to offset "
            + selection.length(selection.sectionOffsets().get(0))
            + ", against the time at the node."
            + (!predictor.isCoarse()
                ? ""
                : " The nodes are coarser than the bins, and the times than the samples.")
            + (predictor.tracks().most() > 1
                ? " Where events cross, the most coherent is shown."
                : "")
            + " V0 is free of dip, slopes are two-way, and both mean little where the semblance is"
            + " low. Grey is no event.",
        selection.lines().stream().flatMap(line -> figures(line).stream()).toList());
  }

  private List<Figure> figures(Line line) {
    List<List<Track>> columns =
        line.bins().stream().map(bin -> tracks.getOrDefault(bin, List.of())).toList();
    Raster velocity = raster(columns, (column, track, i) -> track.get(Attribute.VELOCITY)[i]);
    Raster semblance = raster(columns, (column, track, i) -> track.get(Attribute.SEMBLANCE)[i]);
    VelocityRange range = predictor.tracks().velocities();
    List<Panel> panels = new ArrayList<>();
    panels.add(
        panel("V0", line)
            .image(
                velocity,
                Colours.rising(
                    "V0 (" + selection.unit() + "/s)", range.slowest(), range.fastest())));
    panels.add(panel("Semblance", line).image(semblance, Colours.rising("Semblance", 0, 1)));
    List<Panel> slopes = slopes(line, columns);
    if (selection.bins().isLine()) {
      panels.addAll(slopes);
      return List.of(new Figure("V0, semblance and slope along the line", "", 440, panels));
    }
    return List.of(
        new Figure("V0 and semblance along " + line.name(), "", 340, panels),
        new Figure("Slopes along " + line.name(), "", 340, slopes));
  }

  private List<Panel> slopes(Line line, List<List<Track>> columns) {
    Map<String, Raster> slopes = new LinkedHashMap<>();
    if (selection.bins().isLine()) {
      slopes.put("Slope", slope(columns, i -> selection.bins().direction(line.bins().get(i))));
    } else {
      slopes.put("Slope along x", slope(columns, i -> new Vector2(1, 0)));
      slopes.put("Slope along y", slope(columns, i -> new Vector2(0, 1)));
    }
    double clip = Clip.ofRasters(slopes.values(), 0.95);
    var colours =
        new Colours(Palette.SIGNED, Scale.of("Slope (ms/" + selection.unit() + ")", -clip, clip));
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
    return new Panel(title, line.axis(), Scale.down(selection.time()));
  }

  private Raster raster(List<List<Track>> columns, Reading value) {
    TimeAxis time = selection.time();
    int rows = 640;
    Raster raster = new Raster(columns.size(), rows);
    for (int row = 0; row < rows; row++) {
      double seconds = time.timeAt((row + 0.5) * (time.count() - 1) / rows);
      int i = (int) Math.round(predictor.tracks().times().indexOf(seconds));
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
