package oct.predictor;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import oct.device.Engine;
import oct.flow.Parameters;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;

/**
 * A predictor, and perhaps a second that works at its nodes, whose traces are blended with its own.
 *
 * @param around makes the blend again from a module's parameters, and the first predictor that
 *     those changed
 */
public record Blend<A, B>(
    Record settings,
    Predictor<A> first,
    Optional<Second<B>> second,
    BiFunction<Predictor<?>, Parameters, Predictor<?>> around)
    implements Predictor<Blend.Both<A, B>> {
  public record Second<B>(Stacker<B> stacker, BlendWeights weights) {}

  /** The models of one node. */
  public record Both<A, B>(A first, Optional<B> second) {}

  @Override
  public TimeAxis time() {
    return first.time();
  }

  @Override
  public TrackLayout tracks() {
    return first.tracks();
  }

  @Override
  public Reach searchReach() {
    return first.searchReach();
  }

  @Override
  public Reach stackReach() {
    return second
        .map(own -> own.stacker.stackReach().or(first.stackReach()))
        .orElse(first.stackReach());
  }

  @Override
  public Reach spreadReach() {
    return first.spreadReach();
  }

  @Override
  public boolean isCoarse() {
    return first.isCoarse();
  }

  @Override
  public List<Position> nodes(Places targets) {
    return first.nodes(targets);
  }

  @Override
  public int[] leaders(List<Position> nodes) {
    return first.leaders(nodes);
  }

  @Override
  public double nearness(Position node, Position at) {
    return first.nearness(node, at);
  }

  @Override
  public List<NodeEvents> estimate(Engine engine, Gather traces, List<Node> nodes) {
    return first.estimate(engine, traces, nodes);
  }

  @Override
  public List<List<NodeEvents>> estimate(Engine engine, List<Part<Node>> parts) {
    return first.estimate(engine, parts);
  }

  @Override
  public Record searchSettings() {
    return first.searchSettings();
  }

  @Override
  public List<NodeStack<Both<A, B>>> stack(Engine engine, Gather traces, List<NodeEvents> events) {
    return stack(engine, List.of(new Part<>(traces, events))).get(0);
  }

  @Override
  public List<List<NodeStack<Both<A, B>>>> stack(Engine engine, List<Part<NodeEvents>> parts) {
    List<List<NodeStack<A>>> firsts = first.stack(engine, parts);
    Optional<List<List<NodeStack<B>>>> seconds =
        second.map(own -> own.stacker.stack(engine, parts));
    return IntStream.range(0, parts.size())
        .mapToObj(i -> joined(firsts.get(i), seconds.map(all -> all.get(i))))
        .toList();
  }

  private List<NodeStack<Both<A, B>>> joined(
      List<NodeStack<A>> firsts, Optional<List<NodeStack<B>>> seconds) {
    return IntStream.range(0, firsts.size())
        .mapToObj(
            i -> {
              NodeStack<A> one = firsts.get(i);
              Optional<NodeStack<B>> other = seconds.map(all -> all.get(i));
              return new NodeStack<>(
                  other.map(stack -> blended(one.trace(), stack.trace())).orElse(one.trace()),
                  one.model().map(model -> new Both<A, B>(model, other.flatMap(NodeStack::model))));
            })
        .toList();
  }

  @Override
  public List<Reconstruction> spread(
      Engine engine, List<Both<A, B>> models, List<Position> targets) {
    return spread(engine, models, targets, new float[targets.size()]);
  }

  @Override
  public List<Reconstruction> spread(
      Engine engine, List<Both<A, B>> models, List<Position> targets, float[] depths) {
    List<Reconstruction> firsts =
        first.spread(engine, models.stream().map(Both::first).toList(), targets, depths);
    if (second.isEmpty()) {
      return firsts;
    }
    List<Reconstruction> seconds =
        second
            .get()
            .stacker
            .spread(
                engine, models.stream().flatMap(both -> both.second.stream()).toList(), targets);
    return IntStream.range(0, targets.size())
        .mapToObj(i -> blended(firsts.get(i), seconds.get(i)))
        .toList();
  }

  /** The first says which traces are live. Where the second has nothing, it stands in for that. */
  private Reconstruction blended(Reconstruction one, Reconstruction other) {
    return one.isDead()
        ? one
        : one.with(
            second
                .orElseThrow()
                .weights
                .blend(one.samples(), (other.isDead() ? one : other).samples(), one.distance()));
  }

  @Override
  public Codec<Both<A, B>> codec() {
    return new BlendCodec<>(first.codec(), second.map(own -> own.stacker.codec()), time().count());
  }

  @Override
  public Predictor<?> forStack(Parameters given) {
    return around.apply(first.forStack(given), given);
  }

  @Override
  public Predictor<?> forSpread(Parameters given) {
    return around.apply(first.forSpread(given), given);
  }
}
