package oct.cli;

import com.google.gson.GsonBuilder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import oct.dataset.format.Carried;
import oct.dataset.format.DatasetReader;
import oct.qc.Census;
import oct.qc.Folds;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.HeaderField;
import oct.survey.TimeAxis;

/** What {@code oct info --json} shows to a script. Every key is a promise. */
final class InfoJson {
  private InfoJson() {}

  static String of(Path file, DatasetReader reader, Census census, List<String> warnings) {
    Framework framework = reader.framework();
    TimeAxis time = framework.time();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("file", file.toString());
    json.put("format", reader.format());
    json.put("samples", time.count());
    json.put("interval_ms", milliseconds(time.interval()));
    json.put("start_ms", milliseconds(time.start()));
    json.put("axes", framework.axes().stream().map(InfoJson::axis).toList());
    json.put("length_unit", key(framework.unit()));
    Binning.of(framework).ifPresent(grid -> json.put("bin_grid", grid(grid)));
    json.put("headers", framework.headers().fields().stream().map(HeaderField::name).toList());
    json.put("traces", census.traces());
    for (Census.Kind kind : Census.Kind.values()) {
      json.put(key(kind), census.count(kind));
    }
    json.put("muted", census.muted());
    json.put("duplicates", census.repeats().count());
    Map<String, Object> ranges = new LinkedHashMap<>();
    census.ranges().forEach((name, r) -> ranges.put(key(name), List.of(r.getMin(), r.getMax())));
    json.put("ranges", ranges);
    json.put("rms", census.rms());
    if (census.folds().bins() > 0) {
      json.put("fold", fold(census.folds()));
    }
    json.put("properties", Carried.without(framework.properties()));
    Carried.TEXT_HEADER
        .in(framework)
        .ifPresent(text -> json.put("text_header", text.lines().toList()));
    json.put("attachments", new TreeSet<>(framework.attachments().keySet()));
    json.put("warnings", warnings);
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json);
  }

  private static Map<String, Object> axis(Axis axis) {
    return new TreeMap<>(
        Map.of(
            "label", axis.label(),
            "length", axis.length(),
            "first", axis.logicalOrigin(),
            "step", axis.logicalDelta()));
  }

  private static Map<String, Object> grid(Binning binning) {
    BinGrid grid = binning.bins();
    return new TreeMap<>(
        Map.of(
            "origin",
            List.of(grid.origin().x(), grid.origin().y()),
            "along_inline",
            List.of(grid.alongInline().x(), grid.alongInline().y()),
            "across_inline",
            List.of(grid.acrossInline().x(), grid.acrossInline().y()),
            "inlines",
            grid.inlines(),
            "crosslines",
            grid.crosslines(),
            "inline_step",
            binning.inlineStep(),
            "crossline_step",
            binning.crosslineStep(),
            "first_inline",
            grid.firstInline(),
            "first_crossline",
            grid.firstCrossline()));
  }

  private static Map<String, Object> fold(Folds bins) {
    return new TreeMap<>(
        Map.of(
            "min", bins.folds().getMin(),
            "max", bins.folds().getMax(),
            "mean", bins.folds().getAverage(),
            "bins", bins.bins(),
            "binning", bins.binning(),
            "estimated", bins.isEstimate()));
  }

  private static double milliseconds(double seconds) {
    return Math.rint(1e12 * seconds) / 1e9;
  }

  private static String key(Enum<?> name) {
    return name.name().toLowerCase(Locale.ROOT);
  }
}
