package oct.modules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.predictor.Attribute;
import oct.predictor.Binding;
import oct.predictor.Codec;
import oct.predictor.Formerly;
import oct.predictor.Gather;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeStack;
import oct.predictor.Places;
import oct.predictor.Predictor;
import oct.predictor.TrackLayout;
import oct.predictor.Trials;
import oct.predictor.Tuning;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.Recorded;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityRange;

/**
 * A method of another build than ours, as a Fourier one is: patches on a grid of its own, no
 * events, and a reach of its own. A patch's model is the mean of its traces, after moveout at 2000
 * m/s.
 */
public final class PatchMethod implements Method {
  public record PatchSettings(double patchRadius, @Formerly("no") boolean moveout) {}

  record Patch(Position centre, float fold, float[] mean) {}

  @Override
  public String preset() {
    return "patches";
  }

  @Override
  public String words() {
    return "patches";
  }

  @Override
  public Class<PatchSettings> settings() {
    return PatchSettings.class;
  }

  @Override
  public boolean isTuned() {
    return true;
  }

  @Override
  public Patches read(Parameters given, TimeAxis time, LengthUnit unit) {
    return of(given, time, 30);
  }

  @Override
  public Patches choose(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {
    Trials<Double> trials = tuning.begin(start -> 240.0, radius -> of(given, time, radius));
    while (trials.attempt(trials.choices() / 2, 1)) {
      // The dip smears a wide patch.
    }
    return of(given, time, trials.choices());
  }

  private static Patches of(Parameters given, TimeAxis time, double radius) {
    return new Patches(time, Binding.over(new PatchSettings(radius, true), given));
  }

  record Patches(TimeAxis time, PatchSettings settings) implements Predictor<Patch> {
    @Override
    public TrackLayout tracks() {
      return new TrackLayout(
          new TimeAxis(2, 1, 0), List.of(Attribute.FOLD), 1, new VelocityRange(2000, 2000), 1);
    }

    @Override
    public Reach searchReach() {
      return stackReach();
    }

    @Override
    public Reach stackReach() {
      return new Reach(settings.patchRadius, 4 * settings.patchRadius);
    }

    @Override
    public Reach spreadReach() {
      return new Reach(0.4 * settings.patchRadius, 1.6 * settings.patchRadius);
    }

    @Override
    public boolean isCoarse() {
      return true;
    }

    @Override
    public List<Position> nodes(Places targets) {
      Set<Position> centres = new TreeSet<>(Comparator.comparing(Position::toString));
      targets.forEach(
          at ->
              centres.add(
                  new Position(
                      snapped(at.midpoint(), spreadReach().midpoint()),
                      snapped(at.halfOffset(), spreadReach().halfOffset()))));
      return List.copyOf(centres);
    }

    private static Vector2 snapped(Vector2 point, double step) {
      return new Vector2(Math.rint(point.x() / step) + 0.0, Math.rint(point.y() / step) + 0.0)
          .times(step);
    }

    @Override
    public List<NodeEvents> estimate(Engine engine, Gather traces, List<Node> nodes) {
      return nodes.stream()
          .map(Node::position)
          .map(
              at ->
                  new NodeEvents(
                      at,
                      List.of(
                          new NodeEvents.Track(
                              Map.of(Attribute.FOLD, new float[] {near(at, traces).size(), 0})))))
          .toList();
    }

    @Override
    public List<NodeStack<Patch>> stack(Engine engine, Gather traces, List<NodeEvents> events) {
      return events.stream()
          .map(NodeEvents::position)
          .map(
              at -> {
                List<float[]> moved =
                    near(at, traces).stream()
                        .map(trace -> moved(trace.samples(), trace.position(), at))
                        .toList();
                Reconstruction mean = mean(moved, time);
                return mean.isDead()
                    ? NodeStack.<Patch>dead(time)
                    : new NodeStack<>(
                        mean, Optional.of(new Patch(at, mean.fold(), mean.samples())));
              })
          .toList();
    }

    @Override
    public List<Reconstruction> spread(Engine engine, List<Patch> patches, List<Position> targets) {
      return targets.stream()
          .map(
              at ->
                  mean(
                      patches.stream()
                          .filter(patch -> nearness(patch.centre, at) > 0)
                          .map(patch -> moved(patch.mean, patch.centre, at))
                          .toList(),
                      time))
          .toList();
    }

    private List<Recorded> near(Position centre, Gather traces) {
      return traces.traces().stream()
          .filter(trace -> stackReach().joins(centre, trace.position()))
          .toList();
    }

    private float[] moved(float[] samples, Position from, Position to) {
      double change =
          settings.moveout ? (Math.pow(from.offset(), 2) - Math.pow(to.offset(), 2)) / 4e6 : 0;
      float[] moved = new float[samples.length];
      for (int i = 0; i < moved.length; i++) {
        long there = Math.round(time.indexOf(Math.sqrt(Math.pow(time.timeAt(i), 2) + change)));
        moved[i] = there >= 0 && there < samples.length ? samples[(int) there] : 0;
      }
      return moved;
    }

    @Override
    public Codec<Patch> codec() {
      return new Codec<>() {
        @Override
        public int mostRows() {
          return 1;
        }

        @Override
        public List<float[]> encode(Patch patch) {
          return List.of(patch.mean);
        }

        @Override
        public Patch decode(NodeEvents events, Reconstruction trace, List<float[]> rows) {
          return new Patch(events.position(), trace.fold(), rows.get(0));
        }
      };
    }

    @Override
    public Patches forStack(Parameters given) {
      return this;
    }

    @Override
    public Patches forSpread(Parameters given) {
      return this;
    }
  }

  static Reconstruction mean(List<float[]> traces, TimeAxis time) {
    float[] mean = new float[time.count()];
    for (float[] trace : traces) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += trace[i] / traces.size();
      }
    }
    return new Reconstruction(mean, traces.size());
  }
}
