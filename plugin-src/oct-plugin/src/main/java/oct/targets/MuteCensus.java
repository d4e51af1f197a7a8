package oct.targets;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import oct.spool.Recordings;
import oct.spool.Tiling;
import oct.survey.Frame;
import oct.survey.Hash;
import oct.survey.HashSample;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** Learns how the input is muted, from an even sample of its traces, whatever their order. */
public final class MuteCensus {
  private static final int SAMPLED = 50_000;
  private static final int TRACES_A_CURVE = 400;
  private static final int KNOTS = 20;

  private record Sampled(Position at, MuteKnot knot) {}

  private final HashSample<Sampled> sample = new HashSample<>(SAMPLED);
  private final TimeAxis time;

  public MuteCensus(TimeAxis time) {
    this.time = time;
  }

  public void add(List<Frame> frames) {
    frames.forEach(
        frame ->
            frame.traces().stream()
                .filter(Recordings::isSound)
                .forEach(
                    trace -> {
                      Position at = trace.header().position().orElseThrow();
                      // Two traces at one place are told apart by their samples, so that neither
                      // comes first.
                      long hash = Hash.of(Arrays.hashCode(trace.samples()), at);
                      sample.offer(
                          hash, () -> new Sampled(at, MuteKnot.of(trace, at.offset(), time)));
                    }));
  }

  public MuteField field() {
    Map<Vector2, List<MuteKnot>> curves = new LinkedHashMap<>();
    if (!sample.members().isEmpty()) {
      Tiling.cut(
              List.copyOf(sample.members()),
              one -> new Position(one.at.midpoint(), Vector2.ZERO),
              new Reach(1, 1),
              TRACES_A_CURVE,
              part -> part.size() <= TRACES_A_CURVE)
          .forEach(
              part ->
                  curves.put(
                      part.stream()
                          .map(one -> one.at.midpoint())
                          .reduce(Vector2.ZERO, Vector2::plus)
                          .times(1.0 / part.size()),
                      curve(part)));
    }
    boolean isIdle =
        curves.values().stream().flatMap(List::stream).allMatch(knot -> knot.changesNothing(time));
    return isIdle ? MuteField.NONE : new MuteField(curves);
  }

  private static List<MuteKnot> curve(List<Sampled> near) {
    double step =
        near.stream().mapToDouble(one -> one.knot.offset()).max().orElseThrow() / KNOTS
            + Vector2.SAME_STATION;
    return near.stream()
        .map(Sampled::knot)
        .collect(
            Collectors.groupingBy(
                knot -> (int) (knot.offset() / step), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(MuteKnot::usual)
        .toList();
  }
}
