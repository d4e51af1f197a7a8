package oct.qc;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.dataset.format.DatasetReader;
import oct.survey.Framework;
import oct.survey.Hash;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import oct.survey.Vector2;

/** The counts and ranges of a dataset's traces, from one pass in bounded memory. */
public final class Census {
  /** The kinds of trace. Each trace is of one. */
  public enum Kind {
    LIVE,
    DEAD,
    AUXILIARY,
    ALL_ZERO,
    NOT_FINITE
  }

  /** What is measured of the traces that are flagged live. */
  public enum Quantity {
    SOURCE_X,
    SOURCE_Y,
    RECEIVER_X,
    RECEIVER_Y,
    MIDPOINT_X,
    MIDPOINT_Y,
    OFFSET,
    AZIMUTH,
    INLINE,
    CROSSLINE,
    CDP,
    FIELD_RECORD,
    AMPLITUDE
  }

  /** The traces at a position that an earlier one had. In a large survey it is an estimate. */
  public record Repeats(long count, boolean isEstimate) {}

  /** Integer samples are often zero by chance, but seldom so many in a row. */
  private static final int MUTE_SAMPLES = 5;

  private static final Map<Quantity, HeaderField> LABELS =
      Map.of(
          Quantity.INLINE, ILINE_NO,
          Quantity.CROSSLINE, XLINE_NO,
          Quantity.CDP, CDP,
          Quantity.FIELD_RECORD, FFID);

  private final Map<Kind, Long> counts = new EnumMap<>(Kind.class);
  private final Map<Quantity, DoubleSummaryStatistics> ranges = new EnumMap<>(Quantity.class);
  private final Outliers outliers = new Outliers();
  private final SampledCounts positions = new SampledCounts();
  private final Folds folds;
  private long traces;
  private long unplaced;
  private long muted;
  private long filledFrames;
  private double energy;
  private long samples;

  private Census(Framework framework) {
    folds = new Folds(framework);
  }

  public static Census of(DatasetReader reader) {
    Census census = new Census(reader.framework());
    for (long frame = 0, end = reader.framework().frameCount(); frame < end; frame++) {
      List<Trace> traces = reader.read(frame).traces();
      census.filledFrames += traces.isEmpty() ? 0 : 1;
      traces.forEach(census::add);
    }
    return census;
  }

  private void add(Trace trace) {
    traces++;
    Header header = trace.header();
    if (!header.isLive()) {
      boolean dead = header.get(TRC_TYPE) == StandardHeaders.DEAD;
      counts.merge(dead ? Kind.DEAD : Kind.AUXILIARY, 1L, Long::sum);
      return;
    }
    Kind kind = addSamples(trace.samples());
    counts.merge(kind, 1L, Long::sum);
    LABELS.forEach((quantity, field) -> note(quantity, header.get(field, Double.NaN)));
    Optional<Position> position = header.position().filter(Census::isPlaced);
    position.ifPresentOrElse(this::addPosition, () -> unplaced++);
    if (kind == Kind.LIVE) {
      folds.add(header, position.map(Position::midpoint));
      position.ifPresent(at -> positions.add(Hash.of(0, at)));
      muted += isMuted(trace.samples()) ? 1 : 0;
    }
  }

  private static boolean isMuted(float[] samples) {
    int count = Math.min(MUTE_SAMPLES, samples.length);
    return IntStream.range(0, count).allMatch(i -> samples[i] == 0)
        || IntStream.range(0, count).allMatch(i -> samples[samples.length - 1 - i] == 0);
  }

  private static boolean isPlaced(Position position) {
    double size = position.midpoint().length() + position.offset();
    return size > 0 && Double.isFinite(size);
  }

  private Kind addSamples(float[] values) {
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    double squares = 0;
    for (float value : values) {
      least = value < least ? value : least;
      most = value > most ? value : most;
      squares += (double) value * value;
    }
    if (!Double.isFinite(squares)) {
      return Kind.NOT_FINITE;
    }
    if (squares == 0) {
      return Kind.ALL_ZERO;
    }
    note(Quantity.AMPLITUDE, least);
    note(Quantity.AMPLITUDE, most);
    energy += squares;
    samples += values.length;
    return Kind.LIVE;
  }

  private void addPosition(Position position) {
    note(Quantity.SOURCE_X, Quantity.SOURCE_Y, position.source());
    note(Quantity.RECEIVER_X, Quantity.RECEIVER_Y, position.receiver());
    note(Quantity.MIDPOINT_X, Quantity.MIDPOINT_Y, position.midpoint());
    note(Quantity.OFFSET, position.offset());
    if (position.offset() > 0) {
      note(Quantity.AZIMUTH, position.halfOffset().azimuth());
    }
    outliers.add(position, traces);
  }

  private void note(Quantity x, Quantity y, Vector2 point) {
    note(x, point.x());
    note(y, point.y());
  }

  private void note(Quantity quantity, double value) {
    if (Double.isFinite(value)) {
      ranges.computeIfAbsent(quantity, unused -> new DoubleSummaryStatistics()).accept(value);
    }
  }

  public long traces() {
    return traces;
  }

  public long count(Kind kind) {
    return counts.getOrDefault(kind, 0L);
  }

  /** The frames that hold a trace. */
  public long filledFrames() {
    return filledFrames;
  }

  /** The quantities that some trace has. */
  public Map<Quantity, DoubleSummaryStatistics> ranges() {
    return ranges;
  }

  /** The root mean square of the live traces. */
  public double rms() {
    return samples == 0 ? 0 : Math.sqrt(energy / samples);
  }

  /** The live traces that begin or end with zeros. */
  public long muted() {
    return muted;
  }

  public Repeats repeats() {
    return new Repeats(positions.repeats(), positions.isEstimate());
  }

  public Folds folds() {
    return folds;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(outliers.warnings());
    if (!ranges.containsKey(Quantity.OFFSET) && unplaced > 0) {
      warnings.add(
          "it has no source and receiver coordinates, so it cannot be regularized. If a SEG-Y file"
              + " keeps them in other bytes, pass --coordinate-bytes.");
    } else if (ranges.containsKey(Quantity.OFFSET) && unplaced > 0 && !spansOrigin()) {
      warnings.add(unplaced + " of its traces have no source and receiver coordinates.");
    }
    if (count(Kind.NOT_FINITE) > 0) {
      warnings.add(count(Kind.NOT_FINITE) + " of its traces have NaN or infinite samples.");
    }
    if (count(Kind.LIVE) == 0) {
      warnings.add("no trace is live.");
    }
    return warnings;
  }

  /** In local coordinates, a trace with source and receiver at 0, 0 is an ordinary one. */
  private boolean spansOrigin() {
    return Stream.of(Quantity.SOURCE_X, Quantity.SOURCE_Y)
        .map(ranges::get)
        .allMatch(range -> range != null && range.getMin() <= 0 && range.getMax() >= 0);
  }
}
