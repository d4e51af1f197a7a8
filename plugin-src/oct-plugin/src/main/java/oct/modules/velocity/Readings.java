package oct.modules.velocity;

import java.util.function.Consumer;
import oct.dataset.velocity.VelocityKind;
import oct.kinematics.Event;
import oct.kinematics.Symmetric2;
import oct.kinematics.Trajectory;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.predictor.NodeEvents.Track;
import oct.predictor.Predictor;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/**
 * What each event says about the velocity at its midpoint. Its operator, read at zero offset, gives
 * the time. With a the zero-offset slope and u the direction of the offset,
 *
 * <pre>1/Vnmo² = 1/V0² - (a·u)²/4</pre>
 *
 * @param forward the direction that stands for the offset's at a node of zero offset
 */
record Readings(Predictor<?> predictor, VelocityKind kind, Vector2 forward) {
  /** A search finds about this many traces' worth of coherence in pure noise. */
  private static final double CHANCE = 4;

  /** Past this ratio of recorded to zero-offset time, moveout is far from a hyperbola. */
  private static final double MOST_STRETCH = 1.6;

  /** Takes a velocity at a zero-offset time, in seconds. */
  interface Sink {
    void accept(double time, double velocity, double weight);
  }

  /**
   * An event, carried to zero offset.
   *
   * @param along the unit vector of its node's offset
   * @param track 0 for the strongest at its time
   * @param weight how coherent it is, and how near to a hyperbola
   */
  record Normal(Event event, Vector2 along, int track, double semblance, double weight) {}

  void of(NodeEvents events, Sink sink) {
    double leverage = leverage(events.position());
    normals(
        events,
        normal -> {
          double slowness = slowness(normal.event, normal.along);
          if (slowness > 0) {
            sink.accept(normal.event.time(), 2 / Math.sqrt(slowness), leverage * normal.weight);
          }
        });
  }

  /** A velocity is as sure as the moveout across the aperture is long. */
  double leverage(Position node) {
    double share = node.halfOffset().length() / predictor.searchReach().halfOffset();
    return Math.pow(1 + share, 2) - Math.pow(Math.max(0, share - 1), 2);
  }

  void normals(NodeEvents events, Consumer<Normal> visitor) {
    Position node = events.position();
    double half = node.halfOffset().length();
    Vector2 axis = half > 0 ? node.halfOffset().times(1 / half) : new Vector2(1, 0);
    TimeAxis times = predictor.tracks().times();
    Position zeroOffset = new Position(node.midpoint(), Vector2.ZERO);
    for (int number = 0; number < events.tracks().size(); number++) {
      Track track = events.tracks().get(number);
      for (int i = 0; i < times.count(); i++) {
        double coherence = coherence(track, i);
        if (track.get(Attribute.VELOCITY)[i] > 0 && coherence > 0) {
          Event event =
              new Event(
                  node,
                  times.timeAt(i),
                  new Vector2(track.get(Attribute.SLOPE_X)[i], track.get(Attribute.SLOPE_Y)[i]),
                  slownessOf(track, i, axis));
          Event normal = event.exists() ? Trajectory.through(event).carriedTo(zeroOffset) : event;
          double stretch = (event.time() / normal.time() - 1) / (MOST_STRETCH - 1);
          if (event.exists() && normal.time() > 0 && stretch < 1) {
            visitor.accept(
                new Normal(
                    normal,
                    half > 0 ? axis : forward,
                    number,
                    track.get(Attribute.SEMBLANCE)[i],
                    coherence * Math.pow(1 - stretch * stretch, 2)));
          }
        }
      }
    }
  }

  /** S0 in the survey's axes, from its terms in the node's. */
  private static Symmetric2 slownessOf(Track track, int i, Vector2 axis) {
    boolean varies = track.attributes().containsKey(Attribute.SLOWNESS_CROSS);
    double own = 4 / Math.pow(track.get(Attribute.VELOCITY)[i], 2);
    Symmetric2 local =
        new Symmetric2(
            own,
            varies ? own * track.get(Attribute.SLOWNESS_CROSS)[i] : 0,
            varies ? own * (1 + track.get(Attribute.SLOWNESS_ACROSS)[i]) : own);
    double xx = local.of(new Vector2(1, 0).along(axis));
    double yy = local.of(new Vector2(0, 1).along(axis));
    return new Symmetric2(xx, (local.of(new Vector2(1, 1).along(axis)) - xx - yy) / 2, yy);
  }

  /** Semblance, which fades out as it nears what chance gives so few traces. */
  private static double coherence(Track track, int i) {
    double fold = track.get(Attribute.FOLD)[i];
    double chance = Math.min(CHANCE, (1 + fold) / 2);
    double semblance = track.get(Attribute.SEMBLANCE)[i];
    double power = semblance * fold;
    return fold > 1 && power > chance ? semblance * Math.pow(1 - chance / power, 4) : 0;
  }

  /** 4/V². */
  private double slowness(Event normal, Vector2 along) {
    Symmetric2 dipFree = normal.slowness();
    double dip = kind == VelocityKind.STACKING ? normal.slope().dot(along) : 0;
    return dipFree.of(along) - dip * dip;
  }
}
