package oct.plan;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import oct.Faults;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.predictor.Options;
import oct.predictor.Settings;
import oct.surface.Surface;
import oct.survey.Numbers;
import oct.survey.Reconstruction;
import oct.survey.Vector2;
import org.apache.logging.log4j.LogManager;

/**
 * Completes each output trace's expected error with what the blind test found, and drops guesses.
 */
final class Trust {

  /** Floats and the resampling allow no better. */
  private static final double LEAST_ERROR = 1e-6;

  /**
   * The test cannot stand for a trace that lies so many times farther from data than its own did.
   */
  private static final double FARTHER = 1.5;

  /** The user is warned if this share of the live traces does. */
  private static final double MANY = 0.2;

  /**
   * Up to this much of what a withheld station's traces share is the error of the test's own node.
   */
  private static final double OF_A_LONE_NODE = 5e-4;

  /**
   * In dB. Within twice its gaps, the test vouches for half of its score, but for no more than
   * this.
   */
  private static final double VOUCHED = 3.1;

  /** The expected scores are counted in steps of 1 dB, up to this. */
  private static final int BEST = 60;

  private final double least;
  private final double leftByBlend;
  private final double mostWhereTested;
  private final double ofStations;
  private final double ofRemovedTerms;
  private final double testedGap;
  private final long[] counts = new long[BEST + 1];
  private long dropped;
  private long untested;

  Trust(Settings settings, Surface surface) {
    Parameters remarks = Notes.in(settings.notes().properties());
    // Terms that are put back carry their own errors out again.
    ofRemovedTerms = Options.removesStationTerms(remarks) ? surface.doubt() : 0;
    least = remarks.number("least-db").orElse(Double.NEGATIVE_INFINITY);
    // A trace's own error is that of the events. The blend gains less in the output than in the
    // test.
    leftByBlend = Math.pow(10, -0.06 * remarks.number(Settings.BLIND_BLEND).orElse(0.0));
    mostWhereTested =
        remarks
            .number(Settings.BLIND_SCORE)
            .map(score -> Math.pow(10, -Math.min(VOUCHED, score / 2) / 10))
            .orElse(Double.POSITIVE_INFINITY);
    ofStations = Math.max(0, remarks.number(Settings.BLIND_STATIONS).orElse(0.0) - OF_A_LONE_NODE);
    testedGap = remarks.number(Settings.BLIND_GAP).orElse(Double.POSITIVE_INFINITY);
  }

  Reconstruction judge(Reconstruction trace) {
    if (trace.isDead() || trace.error() < 0) {
      return trace;
    }
    if (IntStream.range(0, trace.samples().length).allMatch(s -> trace.samples()[s] == 0)) {
      // Silence invents nothing.
      return trace;
    }
    // What is a new station's own, all the nodes miss alike. The test sees only its delay and gain.
    double error =
        Math.max(
            LEAST_ERROR,
            leftByBlend * trace.error()
                + ofRemovedTerms
                + 1.4
                    * ofStations
                    * Math.min(2, trace.distance() / (testedGap + Double.MIN_NORMAL)));
    if (trace.distance() <= 2 * testedGap) {
      error = Math.min(error, mostWhereTested);
    }
    double decibels = -10 * Math.log10(error);
    if (decibels < least) {
      dropped++;
      return Reconstruction.dead(trace.samples().length);
    }
    counts[(int) Math.max(0, Math.min(BEST, Math.rint(decibels)))]++;
    untested += trace.distance() > FARTHER * testedGap + Vector2.SAME_STATION ? 1 : 0;
    return new Reconstruction(trace.samples(), trace.fold(), trace.distance(), (float) error);
  }

  long dropped() {
    return dropped;
  }

  void report(ModuleContext context) {
    long live = LongStream.of(counts).sum();
    if (live > 0) {
      context.report(
          "Expected quality",
          Faults.text(
              "%d dB for the median trace, and %d dB or more for nine in ten (OCT_DB)",
              quantile(live, 0.5), quantile(live, 0.1)));
    }
    if (dropped > 0) {
      context.report(
          "Guesses",
          Faults.text(
              "%,d more traces are dead, since under %s dB is expected of them (least-db)",
              dropped, Numbers.brief("", least)));
    }
    if (dropped > live) {
      LogManager.getLogger(Trust.class)
          .warn(
              "Most traces in reach of the data would be guesses, and are dead. Ask for output among the recorded traces, or give a lower least-db.");
    }
    if (untested > MANY * live) {
      LogManager.getLogger(Trust.class)
          .warn(
              "The blind test cannot stand for {} % of the live output traces, which lie farther from the data than its own did. Judge those by OCT_DB.",
              Math.round(100.0 * untested / live));
    }
  }

  private int quantile(long live, double share) {
    int decibels = 0;
    for (long sum = counts[0]; sum <= share * live; ) {
      sum += counts[++decibels];
    }
    return decibels;
  }
}
