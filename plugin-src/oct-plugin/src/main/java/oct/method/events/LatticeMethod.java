package oct.method.events;

import java.util.List;
import oct.predictor.Attribute;
import oct.predictor.Method;
import oct.survey.Apertures;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/**
 * The default method: several events in overlapping windows, at a coarse lattice of nodes. Its
 * apertures lie about the node, and are tapered.
 *
 * @param band the highest frequency that is kept whole, in Hz; it sets the working sample interval
 * @param window the length of the semblance window, in seconds
 * @param gate how many times the noise's expected power an event must have
 * @param spread how far a node reaches the output traces; the nodes are spaced to suit it
 * @param reciprocity whether a trace also serves at its mirrored offset
 * @param surfaceConsistent whether each station has a delay and a gain, and noisy traces less
 *     weight
 */
public record LatticeMethod(
    TimeAxis time,
    double band,
    Freedom freedom,
    double window,
    int events,
    double gate,
    Apertures searchApertures,
    Apertures stackApertures,
    Reach spread,
    boolean reciprocity,
    boolean surfaceConsistent)
    implements Method {

  /** The band's share of the working sample rate: a Ricker wavelet gets seven samples a period. */
  public static final double BAND_IN_CYCLES = 0.35;

  /** The longest semblance window, in working samples. */
  public static final int LONGEST_WINDOW = 128;

  /**
   * What the search may choose from.
   *
   * @param maxSlope the steepest midpoint slope, in seconds per length unit
   * @param parameters 3 for the slopes and V0, 5 with the full S0, or 8 with the midpoint curvature
   */
  public record Freedom(VelocityRange velocities, double maxSlope, int parameters) {}

  /** The times at which the traces are worked on. */
  public TimeAxis workingTimes() {
    double interval = BAND_IN_CYCLES / band;
    return new TimeAxis(
        (int) Math.ceil((time.end() - time.start()) / interval) + 1, interval, time.start());
  }

  @Override
  public TimeAxis eventTimes() {
    TimeAxis working = workingTimes();
    return new TimeAxis(
        working.count() / Windows.HOP + 2, working.interval() * Windows.HOP, working.start());
  }

  @Override
  public List<Attribute> attributes() {
    return List.of(Attribute.values());
  }

  @Override
  public int detailRows() {
    return NodeModel.mostRows(this);
  }

  @Override
  public Reach searchReach(double halfOffset) {
    return searchApertures.largest();
  }

  @Override
  public Reach stackReach(double halfOffset) {
    return stackApertures.largest();
  }

  @Override
  public Reach spreadReach(double halfOffset) {
    return spread;
  }
}
