package oct.modules.velocity;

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

  void of(NodeEvents events, Sink sink) {
    Position node = events.position();
    double half = node.halfOffset().length();
    Vector2 along = half > 0 ? node.halfOffset().times(1 / half) : forward;
    // A velocity is as sure as the moveout across the aperture is long.
    double reach = predictor.searchReach().halfOffset();
    double leverage = Math.pow(1 + half / reach, 2) - Math.pow(Math.max(0, half / reach - 1), 2);
    TimeAxis times = predictor.tracks().times();
    Position zeroOffset = new Position(node.midpoint(), Vector2.ZERO);
    for (Track track : events.tracks()) {
      float[] velocities = track.get(Attribute.VELOCITY);
      for (int i = 0; i < velocities.length; i++) {
        double coherence = coherence(track, i);
        if (!(velocities[i] > 0 && coherence > 0)) {
          continue;
        }
        // In the plane of its own offset, an event of any operator has the three-parameter form.
        Vector2 slope =
            new Vector2(track.get(Attribute.SLOPE_X)[i], track.get(Attribute.SLOPE_Y)[i]);
        Event event = Event.isotropic(node, times.timeAt(i), slope, velocities[i]);
        if (!event.exists()) {
          continue;
        }
        Event normal = Trajectory.through(event).carriedTo(zeroOffset);
        double stretch = (event.time() / normal.time() - 1) / (MOST_STRETCH - 1);
        double slowness = slowness(normal, along);
        if (normal.time() > 0 && stretch < 1 && slowness > 0) {
          double weight = coherence * leverage * Math.pow(1 - stretch * stretch, 2);
          sink.accept(normal.time(), 2 / Math.sqrt(slowness), weight);
        }
      }
    }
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
