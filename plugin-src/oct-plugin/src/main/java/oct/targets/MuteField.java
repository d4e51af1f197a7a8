package oct.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.surface.HeaderStatics;
import oct.survey.Header;
import oct.survey.NaturalNeighbours;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Span;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;

/**
 * The input's mutes and total statics at any midpoint and offset: curves against offset, at some
 * midpoints.
 */
public final class MuteField {
  public static final MuteField NONE = new MuteField(Map.of());

  private final List<Vector2> places;
  private final List<List<MuteKnot>> curves;
  private final Optional<NaturalNeighbours> neighbours;

  MuteField(Map<Vector2, List<MuteKnot>> byPlace) {
    places = List.copyOf(byPlace.keySet());
    curves = List.copyOf(byPlace.values());
    neighbours = Optional.of(places).filter(all -> !all.isEmpty()).map(NaturalNeighbours::new);
  }

  /** Mutes a live trace as the recordings around it are, and says so in its header. */
  public void mute(Trace trace, Position at, TimeAxis time) {
    if (neighbours.isEmpty() || !trace.header().isLive()) {
      return;
    }
    NaturalNeighbours.Weights near = neighbours.get().at(at.midpoint());
    Map<Integer, double[]> values = new HashMap<>();
    MuteKnot knot =
        MuteKnot.from(
            part ->
                near.of(
                    curve ->
                        values
                            .computeIfAbsent(
                                curve, unused -> at(curves.get(curve), at.offset()).numbers())[
                            part]));
    int count = time.count();
    int first = (int) Math.max(0, Math.min(count, Math.rint(time.indexOf(knot.top() / 1000))));
    int end =
        (int) Math.max(first, Math.min(count, Math.rint(time.indexOf(knot.bottom() / 1000)) + 1));
    Arrays.fill(trace.samples(), 0, first, 0);
    Arrays.fill(trace.samples(), end, count, 0);
    Header header = trace.header();
    OutputHeaders.setMutes(header, new Span(first, end), first > 0 ? knot.taper() : 0, time);
    if (header.get(StandardHeaders.TOT_STAT, Double.NaN) == 0) {
      header.set(
          StandardHeaders.TOT_STAT, knot.summed() > 0.5 ? HeaderStatics.of(header) : knot.total());
    }
  }

  /**
   * Between knots it is linear. Beyond them the top mute goes on as it does over the nearest third.
   */
  private static MuteKnot at(List<MuteKnot> curve, double offset) {
    int after = (int) curve.stream().filter(knot -> knot.offset() <= offset).count();
    if (after > 0 && after < curve.size()) {
      return between(curve.get(after - 1), curve.get(after), offset);
    }
    int third = (curve.size() + 1) / 3;
    MuteKnot last = curve.get(after == 0 ? 0 : after - 1);
    MuteKnot inner = curve.get(after == 0 ? third : after - 1 - third);
    boolean rises = (inner.top() - last.top()) * (inner.offset() - last.offset()) > 0;
    return new MuteKnot(
        offset,
        rises ? between(last, inner, offset).top() : last.top(),
        last.taper(),
        last.bottom(),
        last.total(),
        last.summed());
  }

  private static MuteKnot between(MuteKnot one, MuteKnot other, double offset) {
    double share = (offset - one.offset()) / (other.offset() - one.offset());
    double[] from = one.numbers();
    double[] to = other.numbers();
    return MuteKnot.from(part -> from[part] + share * (to[part] - from[part]));
  }

  /** As docs/layouts.md describes it. It is empty if nothing is muted. */
  public String text() {
    return IntStream.range(0, places.size())
        .boxed()
        .flatMap(
            i ->
                curves.get(i).stream()
                    .map(
                        knot ->
                            Numbers.coordinates(" ", places.get(i).x(), places.get(i).y())
                                + " "
                                + Numbers.coordinates(" ", knot.numbers())
                                + "\n"))
        .collect(Collectors.joining());
  }

  public static MuteField parse(String text) {
    Map<Vector2, List<MuteKnot>> curves = new LinkedHashMap<>();
    text.lines()
        .map(line -> Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray())
        .forEach(
            n ->
                curves
                    .computeIfAbsent(new Vector2(n[0], n[1]), unused -> new ArrayList<>())
                    .add(MuteKnot.from(part -> n[2 + part])));
    return new MuteField(curves);
  }
}
