package oct.view;

import edu.mines.jtk.util.ArrayMath;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import oct.predictor.Attribute;
import oct.predictor.NodeEvents;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityRange;
import org.jspecify.annotations.Nullable;

/**
 * An attribute of the events, at the places and times of a picture. Where events cross, it is that
 * of the most coherent, and where there is none it is NaN.
 *
 * @param low the least value that the search allows, or null to go by those that are shown
 */
public record Overlay(
    String name,
    String unit,
    @Nullable Double low,
    @Nullable Double high,
    @Nullable TracePanel panel,
    @Nullable MapPicture slice) {
  /** The attributes that can be drawn. */
  public enum Shown {
    VELOCITY("Velocity V0", "%s/s", 1),
    SLOPE_X("Slope along x", "ms/%s", 1000),
    SLOPE_Y("Slope along y", "ms/%s", 1000),
    SEMBLANCE("Semblance", "", 1),
    FOLD("Fold of the search", "traces", 1);

    final String words;
    private final String unit;
    private final float factor;

    Shown(String words, String unit, float factor) {
      this.words = words;
      this.unit = unit;
      this.factor = factor;
    }

    String unitIn(Nodes nodes) {
      return unit.replace("%s", nodes.parameters.framework().unit().symbol());
    }

    /** A trace of it for each place, on the time axis that the parameters were estimated on. */
    List<float[]> at(List<Optional<Position>> places, boolean atAnyOffset, Nodes nodes) {
      TimeAxis time = nodes.predictor().time();
      List<Optional<NodeEvents>> events = nodes.nearest(places, atAnyOffset);
      return IntStream.range(0, places.size())
          .mapToObj(
              i -> {
                float[] values = ArrayMath.fillfloat(Float.NaN, time.count());
                events
                    .get(i)
                    .ifPresent(
                        node ->
                            paint(
                                node,
                                places.get(i).orElseThrow(),
                                nodes.predictor().tracks().times(),
                                time,
                                values));
                return values;
              })
          .toList();
    }

    /** Each event is drawn at the time that it has at the place, and not at its node. */
    private void paint(
        NodeEvents node, Position at, TimeAxis windows, TimeAxis time, float[] values) {
      float[] best = new float[values.length];
      Vector2 away = at.midpoint().minus(node.position().midpoint());
      double offsets = Math.pow(at.offset(), 2) - Math.pow(node.position().offset(), 2);
      for (NodeEvents.Track track : node.tracks()) {
        float[] velocities = track.get(Attribute.VELOCITY);
        float[] semblances = track.get(Attribute.SEMBLANCE);
        float[] own = track.get(Attribute.valueOf(name()));
        for (int j = 0; j < windows.count(); j++) {
          if (velocities[j] > 0) {
            double dip =
                away.dot(
                    new Vector2(track.get(Attribute.SLOPE_X)[j], track.get(Attribute.SLOPE_Y)[j]));
            double moveout = offsets / velocities[j] / velocities[j];
            DoubleUnaryOperator sample =
                edge ->
                    Math.ceil(
                        time.indexOf(
                                dip
                                    + Math.sqrt(
                                        Math.max(
                                            0,
                                            Math.pow(Math.max(0, windows.timeAt(edge)), 2)
                                                + moveout)))
                            - 1e-6);
            double end = Math.min(values.length, sample.applyAsDouble(j + 0.5));
            for (int s = (int) Math.max(0, sample.applyAsDouble(j - 0.5)); s < end; s++) {
              if (semblances[j] >= best[s]) {
                best[s] = semblances[j];
                values[s] = factor * own[j];
              }
            }
          }
        }
      }
    }

    Overlay of(Nodes nodes, @Nullable TracePanel panel, @Nullable MapPicture slice) {
      VelocityRange range = nodes.predictor().tracks().velocities();
      return switch (this) {
        case VELOCITY ->
            new Overlay(words, unitIn(nodes), range.slowest(), range.fastest(), panel, slice);
        case SEMBLANCE -> new Overlay(words, "", 0.0, 1.0, panel, slice);
        default -> new Overlay(words, unitIn(nodes), null, null, panel, slice);
      };
    }
  }
}
