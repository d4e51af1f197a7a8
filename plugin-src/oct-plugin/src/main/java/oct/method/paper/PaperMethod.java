package oct.method.paper;

import java.util.List;
import oct.predictor.Attribute;
import oct.predictor.Method;
import oct.survey.Aperture;
import oct.survey.Apertures;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.VelocityRange;

/**
 * The published method: a node at every output trace, and one event of three parameters at every
 * sample. Midpoint apertures lie about the event's trajectory.
 *
 * @param maxSlope the steepest midpoint slope, in seconds per length unit
 * @param window the length of the semblance window, in seconds
 * @param evaluations the semblances computed for each sample
 * @param spread the midpoint radius within which a stacked sample reaches other traces
 * @param reciprocity whether a trace also serves at its mirrored offset
 */
public record PaperMethod(
    TimeAxis time,
    VelocityRange velocities,
    double maxSlope,
    double window,
    Search search,
    int evaluations,
    Apertures searchApertures,
    Apertures stackApertures,
    Aperture spread,
    boolean reciprocity)
    implements Method {

  /** How the best event at a sample is sought. */
  public enum Search {
    /** Evolution by Neighborhood Similarity: neighbouring samples trade their best events. */
    ENS,
    /** Plain differential evolution, each sample on its own. */
    DE
  }

  @Override
  public TimeAxis eventTimes() {
    return time;
  }

  @Override
  public List<Attribute> attributes() {
    return List.of(
        Attribute.VELOCITY,
        Attribute.SLOPE_X,
        Attribute.SLOPE_Y,
        Attribute.SEMBLANCE,
        Attribute.FOLD);
  }

  @Override
  public int events() {
    return 1;
  }

  @Override
  public int detailRows() {
    return 0;
  }

  @Override
  public Reach searchReach(double halfOffset) {
    return alongTrajectory(searchApertures.midpoint(), searchApertures.halfOffset());
  }

  @Override
  public Reach stackReach(double halfOffset) {
    return alongTrajectory(stackApertures.midpoint(), stackApertures.halfOffset());
  }

  @Override
  public Reach spreadReach(double halfOffset) {
    return alongTrajectory(spread, stackApertures.halfOffset());
  }

  // A trajectory is followed while its midpoint has moved no more than the half-offset aperture.
  private static Reach alongTrajectory(Aperture midpoint, Aperture halfOffset) {
    return new Reach(midpoint.largest() + halfOffset.largest(), halfOffset.largest());
  }
}
