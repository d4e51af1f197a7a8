package oct.dataset.input;

import static oct.survey.StandardHeaders.OCT_SURV;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.Pipe;
import oct.dataset.format.DatasetReader;
import oct.dataset.storage.Limits;
import oct.survey.Axis;
import oct.survey.Binning;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderCopier;
import oct.survey.HeaderLayout;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** Datasets one after another, on a time axis that spans them all, and with all their headers. */
public final class CombinedReader implements DatasetReader {
  /** The property that says how the surveys were matched, as the parameter "match" does. */
  public static final String MATCHED = "input.match";

  private static final int MOST_OPEN = 16;

  private record Part(Path file, int survey, Framework framework, long firstFrame) {}

  private record Open(
      DatasetReader reader, HeaderCopier headers, Map<Integer, Resampling> bySurvey) {}

  private final Function<Path, DatasetReader> opener;
  private final Map<Integer, SurveyMatch> matches;
  private final boolean numbersSurveys;
  private final NavigableMap<Long, Part> parts = new TreeMap<>();
  private final Map<Long, Open> open = new LinkedHashMap<>(16, 0.75f, true);
  private final Set<String> formats = new LinkedHashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final Framework framework;

  /** The files of each survey. Without an interval, in seconds, it takes the finest of theirs. */
  public CombinedReader(
      List<List<Path>> surveys,
      Function<Path, DatasetReader> opener,
      Optional<Double> interval,
      Map<Integer, SurveyMatch> matches) {
    this.opener = opener;
    this.matches = matches;
    numbersSurveys = surveys.size() > 1;
    requireDistinct(surveys.stream().flatMap(List::stream).toList());
    long frames = 0;
    for (int survey = 0; survey < surveys.size(); survey++) {
      for (Path file : surveys.get(survey)) {
        try (DatasetReader reader = opener.apply(file)) {
          parts.put(frames, new Part(file, survey + 1, reader.framework(), frames));
          frames += reader.framework().frameCount();
          formats.add(reader.format());
          reader.warnings().forEach(warning -> warnings.add(file + ": " + warning));
        }
      }
    }
    framework = join(interval, frames);
    if (framework.binGrid().isEmpty()
        && frameworks().anyMatch(own -> !Binning.noteIn(own).isEmpty())) {
      warnings.add(
          "the inputs do not all have the same bin grid, so none is used. Give the output's bins with --origin, --bin and --bins.");
    }
    if ((numbersSurveys || !framework.headers().has(OCT_SURV.name()))
        && matches.keySet().stream().anyMatch(survey -> survey > surveys.size())) {
      throw new BadInputException(
          "match: the last survey is number "
              + surveys.size()
              + ". Each file or folder that you name is one.");
    }
  }

  private static void requireDistinct(List<Path> files) {
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (files.size() > 1 && Pipe.isNamedBy(file)) {
        throw new BadInputException("-: a pipe must be the only input. Write it to a file first.");
      }
      if (!seen.add(file.toAbsolutePath().normalize())) {
        throw Faults.in(file, "it is among the inputs twice. Name it once.");
      }
    }
  }

  private Framework join(Optional<Double> interval, long frames) {
    Part first = parts.firstEntry().getValue();
    Framework model = first.framework;
    HeaderLayout headers = model.headers();
    for (Part part : parts.values()) {
      if (part.framework.unit() != model.unit()) {
        throw Faults.in(
            part.file,
            "its lengths are in %s, and those of %s in %s. Give data in one unit or, if a file is labelled wrongly, pass --length-unit.",
            part.framework.unit().symbol(),
            first.file,
            model.unit().symbol());
      }
      if (parts.size() > 1 && part.framework.properties().containsKey("oct.dataset")) {
        throw Faults.in(
            part.file,
            "it holds parameters or stacked nodes, which cannot be joined to other data. Leave it out.");
      }
      headers = headers.with(part.framework.headers().fields());
    }
    List<Axis> axes =
        parts.size() == 1
            ? model.axes()
            : List.of(
                Axis.counting(
                    "TRACE", frameworks().mapToInt(Framework::tracesPerFrame).max().orElseThrow()),
                Axis.counting("FRAME", frames));
    Map<String, String> properties = new HashMap<>(model.properties());
    if (!matches.isEmpty()) {
      properties.put(MATCHED, SurveyMatch.spelt(matches));
    }
    return new Framework(
        spanning(first.file, interval),
        axes,
        numbersSurveys ? headers.with(List.of(OCT_SURV)) : headers,
        model.unit(),
        model
            .binGrid()
            .filter(
                grid -> frameworks().allMatch(other -> other.binGrid().equals(model.binGrid()))),
        properties,
        Map.of());
  }

  private Stream<Framework> frameworks() {
    return parts.values().stream().map(Part::framework);
  }

  private TimeAxis spanning(Path file, Optional<Double> wanted) {
    List<TimeAxis> all = frameworks().map(Framework::time).toList();
    double interval =
        wanted.orElse(all.stream().mapToDouble(TimeAxis::interval).min().orElseThrow());
    double start = all.stream().mapToDouble(TimeAxis::start).min().orElseThrow();
    double count =
        Math.floor(
                (all.stream().mapToDouble(TimeAxis::end).max().orElseThrow() - start) / interval
                    + 1e-6)
            + 1;
    Limits.check(file, "samples in a trace", count, 1, Limits.SAMPLES);
    return new TimeAxis((int) count, interval, start);
  }

  @Override
  public Framework framework() {
    return framework;
  }

  @Override
  public Frame read(long frame) {
    Part part = parts.floorEntry(frame).getValue();
    Open own = opened(part);
    List<Trace> traces = new ArrayList<>();
    for (Trace trace : own.reader.read(frame - part.firstFrame).traces()) {
      Header header = relabel(trace.header(), part, own);
      Resampling resampling =
          own.bySurvey.computeIfAbsent(
              (int) header.get(OCT_SURV, 1),
              survey ->
                  new Resampling(
                      part.framework.time(),
                      framework.time(),
                      matches.getOrDefault(survey, SurveyMatch.NONE)));
      traces.add(new Trace(header, resampling.of(trace.samples())));
    }
    return new Frame(frame, traces);
  }

  @Override
  public List<Header> readHeaders(long frame) {
    Part part = parts.floorEntry(frame).getValue();
    Open own = opened(part);
    return own.reader.readHeaders(frame - part.firstFrame).stream()
        .map(header -> relabel(header, part, own))
        .toList();
  }

  private Header relabel(Header original, Part part, Open own) {
    Header header = own.headers.copy(original);
    if (numbersSurveys) {
      header.set(OCT_SURV, part.survey);
    }
    return header;
  }

  private Open opened(Part part) {
    Open own =
        open.computeIfAbsent(
            part.firstFrame,
            unused ->
                new Open(
                    opener.apply(part.file),
                    new HeaderCopier(part.framework.headers(), framework.headers()),
                    new HashMap<>()));
    if (open.size() > MOST_OPEN) {
      Iterator<Open> oldest = open.values().iterator();
      oldest.next().reader.close();
      oldest.remove();
    }
    return own;
  }

  @Override
  public String format() {
    return (parts.size() > 1 ? parts.size() + " datasets: " : "") + String.join("; ", formats);
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    open.values().forEach(own -> own.reader.close());
    open.clear();
  }
}
