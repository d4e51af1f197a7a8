package oct.dataset.sps;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import oct.Faults;
import oct.dataset.text.Lines;
import oct.survey.LengthUnit;

/**
 * The shots that a set of SPS files describes. Records are told by their letter, and not by their
 * file.
 */
public final class SpsSurvey {
  private static final int LONGEST_LINE = 1000;
  private static final int MOST_RECORDS = 2_000_000;

  /**
   * A record has a point number and coordinates or channels, and a title has not so many numbers.
   */
  private static final Pattern RECORD = Pattern.compile("(?i)[\\s\"]*+[SRX](?:\\D*+\\d++){3}.*");

  private static final Pattern WORDS = Pattern.compile("(?i).*[a-z]{3,}+[\\s:,]++[a-z]{2,}.*");
  private static final Pattern UNIT =
      Pattern.compile("(?i)[\\s\"]*+H20[0 ].*?units?\\W*+(?:[a-z.]+\\s++)*?(met|feet|foot|ft).*");

  /** Some channels of a shot, and their receivers. */
  public record Cable(int firstChannel, int channelStep, List<SpsPoint> receivers) {}

  public record Shot(long record, SpsPoint source, List<Cable> cables) {
    public int channels() {
      return cables.stream().mapToInt(cable -> cable.receivers.size()).sum();
    }
  }

  private record LineKey(char kind, String name, String index) {}

  private record ShotKey(long record, SpsPoint source) {}

  private final Map<LineKey, NavigableMap<Double, SpsPoint>> lines = new HashMap<>();
  private final Map<Character, List<SpsPoint>> points =
      Map.of('S', new ArrayList<>(), 'R', new ArrayList<>());
  private final Map<ShotKey, Shot> shots = new LinkedHashMap<>();

  /** Many shots have the same receivers, which are then held once. */
  private final Map<List<SpsPoint>, List<SpsPoint>> shared = new HashMap<>();

  private int records;

  private SpsSurvey() {}

  /** The shots in their order. Without relations, each has every receiver. */
  public static List<Shot> read(List<Path> files, LengthUnit unit) {
    SpsSurvey survey = new SpsSurvey();
    files.forEach(file -> forEach(file, unit, "SR", survey::addPoint));
    List<SpsPoint> sources = survey.pointsOf('S');
    List<SpsPoint> receivers = survey.pointsOf('R');
    if (sources.isEmpty() || receivers.isEmpty()) {
      throw Faults.in(
          files.get(0),
          "the SPS files have no %s. Give the source file, the receiver file and, if there is one, the relation file.",
          sources.isEmpty() ? "S records of sources" : "R records of receivers");
    }
    files.forEach(file -> forEach(file, unit, "X", survey::addRelation));
    List<Cable> all = List.of(new Cable(1, 1, receivers));
    return survey.shots.isEmpty()
        ? IntStream.range(0, sources.size())
            .mapToObj(i -> new Shot(i + 1L, sources.get(i), all))
            .toList()
        : List.copyOf(survey.shots.values());
  }

  private static void forEach(
      Path file, LengthUnit unit, String kinds, Consumer<SpsRecord> visitor) {
    if (!Files.isRegularFile(file) || !Lines.isText(file)) {
      throw Faults.in(file, "there is no SPS text file here. Check the name.");
    }
    boolean[] begun = {false};
    Lines.forEach(
        file,
        LONGEST_LINE,
        (text, line) -> {
          Matcher stated = UNIT.matcher(text);
          if (stated.matches()
              && stated.group(1).equalsIgnoreCase("met") != (unit == LengthUnit.METRES)) {
            throw Faults.in(
                file,
                "line %d: its grid is not in the data's unit, %s. Give SPS files in that unit.",
                line,
                unit.symbol());
          }
          if (RECORD.matcher(text).matches() && (begun[0] || !WORDS.matcher(text).matches())) {
            begun[0] = true;
            SpsRecord record = new SpsRecord(file, line, SpsLayout.fieldsOf(text));
            if (kinds.indexOf(record.kind()) >= 0) {
              visitor.accept(record);
            }
          } else if (begun[0]
              && text.matches("(?i)[\\s\"]*+([SRX][^a-z]|[-+.\\d]).*+")
              && text.matches(".*\\d.*")) {
            throw Faults.in(
                file, "line %d is no whole S, R or X record. Mend it, or put C before it.", line);
          }
        });
    if (!begun[0]) {
      throw Faults.in(file, "it has no S, R or X record, so it is no SPS file. Check the name.");
    }
  }

  private List<SpsPoint> pointsOf(char kind) {
    return Objects.requireNonNull(points.get(kind));
  }

  private void count(SpsRecord record) {
    if (++records > MOST_RECORDS) {
      throw record.fault(
          Faults.text(
              "SPS files may have %,d records in all. Give a part of the survey.", MOST_RECORDS));
    }
  }

  private void addPoint(SpsRecord record) {
    count(record);
    SpsPoint point = SpsPoint.of(record);
    SpsPoint before =
        lines
            .computeIfAbsent(
                new LineKey(record.kind(), point.line(), record.index(3)),
                unused -> new TreeMap<>())
            .putIfAbsent(point.number(), point);
    if (before == null) {
      pointsOf(record.kind()).add(point);
    } else if (!before.place().equals(point.place())) {
      throw record.fault(
          "an earlier record puts this point elsewhere. Remove one, or give it another index.");
    }
  }

  private void addRelation(SpsRecord record) {
    count(record);
    SpsPoint source =
        find(
            record,
            new LineKey('S', record.lineName(5), record.index(7)),
            record.number(6, "source point"));
    double firstChannel = record.number(8, "first channel");
    double step = Math.max(1, record.number(10, "channel increment", 1));
    double groups = Math.floor((record.number(9, "last channel") - firstChannel) / step) + 1;
    LineKey line = new LineKey('R', record.lineName(11), record.index(14));
    double from = find(record, line, record.number(12, "first receiver")).number();
    double to = find(record, line, record.number(13, "last receiver")).number();
    NavigableMap<Double, SpsPoint> run =
        Objects.requireNonNull(lines.get(line))
            .subMap(Math.min(from, to), true, Math.max(from, to), true);
    if (groups < 1 || groups > run.size() || (groups == 1 && from != to)) {
      throw record.fault(
          Faults.text(
              "it has %.0f channels for %d receivers. Mend the relation, or add the receivers that are missing.",
              groups, run.size()));
    }
    // With fewer channels than receivers, the channels skip stations evenly.
    List<SpsPoint> receivers =
        groups == run.size()
            ? List.copyOf((from <= to ? run : run.descendingMap()).values())
            : IntStream.range(0, (int) groups)
                .mapToObj(
                    i ->
                        find(
                            record,
                            line,
                            Math.rint(100 * (from + i * (to - from) / (groups - 1))) / 100))
                .toList();
    long number = (long) record.number(2, "record number", 0);
    shots
        .computeIfAbsent(
            new ShotKey(number, source),
            unused -> new Shot(number == 0 ? shots.size() + 1L : number, source, new ArrayList<>()))
        .cables
        .add(
            new Cable(
                (int) firstChannel, (int) step, shared.computeIfAbsent(receivers, own -> own)));
  }

  private SpsPoint find(SpsRecord record, LineKey line, double number) {
    SpsPoint point = lines.getOrDefault(line, Collections.emptyNavigableMap()).get(number);
    if (point == null) {
      throw record.fault(
          Faults.text(
              "no %s record has line %s, point %s and index %s. Add it, or give the files of one survey.",
              line.kind, line.name, Faults.plain(number), line.index));
    }
    return point;
  }
}
