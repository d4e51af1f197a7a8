package oct.plan;

import oct.predictor.Predictor;
import oct.predictor.TrackLayout;
import oct.spool.Entry;
import oct.spool.Spool;
import oct.survey.Framework;
import oct.survey.TimeAxis;
import oct.targets.OutputHeaders;

/**
 * The bytes that the parts of a job take on disk, as far as a module knows them.
 *
 * @param input what the module has spooled
 * @param settled whether the module knows all that it will before it works
 */
public record Sizes(
    double input, double targets, double output, Span parameters, Span stacks, boolean settled) {
  public static final Sizes UNKNOWN = new Sizes(0, 0, 0, Span.NONE, Span.NONE, false);

  private static final int SEGY_HEADER = 240;

  /** A size that depends on how many events there turn out to be. */
  public record Span(double least, double most) {
    static final Span NONE = new Span(0, 0);

    Span max(Span other) {
      return new Span(Math.max(least, other.least), Math.max(most, other.most));
    }
  }

  /** What either knows. */
  public Sizes and(Sizes other) {
    return new Sizes(
        Math.max(input, other.input),
        Math.max(targets, other.targets),
        Math.max(output, other.output),
        parameters.max(other.parameters),
        stacks.max(other.stacks),
        settled || other.settled);
  }

  public static Sizes ofOutput(Framework output, long traces) {
    int header = Math.max(SEGY_HEADER, output.headers().bytes());
    return new Sizes(
        0,
        (double) traces * (Entry.BYTES + OutputHeaders.LABELS.bytes() + Tiles.PLACE_BYTES),
        traces * (header + (double) Float.BYTES * output.time().count()),
        Span.NONE,
        Span.NONE,
        false);
  }

  /** The sizes of a spooled input, and of the events and stacks at so many nodes. */
  public static Sizes ofWork(Spool input, Predictor<?> predictor, long nodes) {
    TrackLayout tracks = predictor.tracks();
    double track = traceBytes(tracks.times()) * tracks.attributes().size() * nodes;
    double row = traceBytes(predictor.time()) * nodes;
    return new Sizes(
        (double) input.bytes(),
        0,
        0,
        new Span(track, track * tracks.most()),
        new Span(row, row * (1 + predictor.codec().mostRows())),
        true);
  }

  private static double traceBytes(TimeAxis time) {
    return SEGY_HEADER + (double) Float.BYTES * time.count();
  }
}
