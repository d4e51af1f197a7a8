package oct.modules;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.method.events.EventMethod;
import oct.method.events.EventSettings;
import oct.modules.PatchMethod.PatchSettings;
import oct.predictor.Attribute;
import oct.predictor.Codec;
import oct.predictor.Gather;
import oct.predictor.Method;
import oct.predictor.Node;
import oct.predictor.NodeEvents;
import oct.predictor.NodeEvents.Track;
import oct.predictor.NodeStack;
import oct.predictor.Places;
import oct.predictor.Predictor;
import oct.predictor.TrackLayout;
import oct.predictor.Tuning;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;

/** The mean of two predictors, each at its own nodes: the default's events, and patches. */
public final class BlendMethod implements Method {
  public record BlendSettings(EventSettings events, PatchSettings patches) {}

  @Override
  public String preset() {
    return "blend";
  }

  @Override
  public String words() {
    return "a blend";
  }

  @Override
  public Class<BlendSettings> settings() {
    return BlendSettings.class;
  }

  @Override
  public boolean isTuned() {
    return false;
  }

  @Override
  public Predictor<?> read(Parameters given, TimeAxis time, LengthUnit unit) {
    return new Blend<>(
        EventMethod.read(given, time, unit), new PatchMethod().read(given, time, unit));
  }

  @Override
  public Predictor<?> choose(Parameters given, TimeAxis time, LengthUnit unit, Tuning tuning) {
    return read(given, time, unit);
  }

  /** The model of a node, in one of the two lists. */
  record Either<A, B>(List<A> first, List<B> second) {}

  /** The second has no events, so its nodes are stored with a track whose fold is -1. */
  record Blend<A, B>(Predictor<A> first, Predictor<B> second) implements Predictor<Either<A, B>> {
    @Override
    public TimeAxis time() {
      return first.time();
    }

    @Override
    public Record settings() {
      return new BlendSettings((EventSettings) first.settings(), (PatchSettings) second.settings());
    }

    @Override
    public TrackLayout tracks() {
      return first.tracks();
    }

    @Override
    public Reach searchReach() {
      return first.searchReach().or(second.searchReach());
    }

    @Override
    public Reach stackReach() {
      return first.stackReach().or(second.stackReach());
    }

    @Override
    public Reach spreadReach() {
      return first.spreadReach().or(second.spreadReach());
    }

    @Override
    public boolean isCoarse() {
      return true;
    }

    @Override
    public List<Position> nodes(Places targets) {
      return Stream.concat(first.nodes(targets).stream(), second.nodes(targets).stream()).toList();
    }

    @Override
    public List<NodeEvents> estimate(Engine engine, Gather traces, List<Node> nodes) {
      Map<Attribute, float[]> mark =
          tracks().attributes().stream()
              .collect(
                  Collectors.toMap(
                      attribute -> attribute, attribute -> new float[tracks().times().count()]));
      mark.get(Attribute.FOLD)[0] = -1;
      return nodes.stream()
          .map(
              node ->
                  second.nodes(List.of(node.position())::forEach).contains(node.position())
                      ? new NodeEvents(node.position(), List.of(new Track(mark)))
                      : first.estimate(engine, traces, List.of(node)).get(0))
          .toList();
    }

    private static boolean isOfSecond(NodeEvents node) {
      return node.tracks().stream().anyMatch(track -> track.get(Attribute.FOLD)[0] < 0);
    }

    @Override
    public List<NodeStack<Either<A, B>>> stack(
        Engine engine, Gather traces, List<NodeEvents> events) {
      return events.stream()
          .map(
              node ->
                  isOfSecond(node)
                      ? either(
                          second.stack(engine, traces, List.of(node)).get(0),
                          model -> new Either<>(List.of(), List.of(model)))
                      : either(
                          first.stack(engine, traces, List.of(node)).get(0),
                          model -> new Either<>(List.of(model), List.of())))
          .toList();
    }

    private <M> NodeStack<Either<A, B>> either(NodeStack<M> stack, Function<M, Either<A, B>> side) {
      return new NodeStack<>(stack.trace(), stack.model().map(side));
    }

    @Override
    public List<Reconstruction> spread(
        Engine engine, List<Either<A, B>> models, List<Position> targets) {
      List<Reconstruction> one =
          first.spread(
              engine, models.stream().flatMap(model -> model.first.stream()).toList(), targets);
      List<Reconstruction> other =
          second.spread(
              engine, models.stream().flatMap(model -> model.second.stream()).toList(), targets);
      return IntStream.range(0, targets.size())
          .mapToObj(
              i -> PatchMethod.mean(List.of(one.get(i).samples(), other.get(i).samples()), time()))
          .toList();
    }

    @Override
    public Codec<Either<A, B>> codec() {
      return new Codec<>() {
        @Override
        public int mostRows() {
          return Math.max(first.codec().mostRows(), second.codec().mostRows());
        }

        @Override
        public List<float[]> encode(Either<A, B> model) {
          return model.first.isEmpty()
              ? second.codec().encode(model.second.get(0))
              : first.codec().encode(model.first.get(0));
        }

        @Override
        public Either<A, B> decode(NodeEvents events, Reconstruction trace, List<float[]> rows) {
          return isOfSecond(events)
              ? new Either<>(List.of(), List.of(second.codec().decode(events, trace, rows)))
              : new Either<>(List.of(first.codec().decode(events, trace, rows)), List.of());
        }
      };
    }

    @Override
    public Predictor<?> forStack(Parameters given) {
      return new Blend<>(first.forStack(given), second.forStack(given));
    }

    @Override
    public Predictor<?> forSpread(Parameters given) {
      return new Blend<>(first.forSpread(given), second.forSpread(given));
    }
  }
}
