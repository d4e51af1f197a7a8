package oct.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import oct.survey.BinGrid;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.Trace;

/**
 * The traces of one picture, as a way to get them from either dataset.
 *
 * @param places where each lies, if that is known
 * @param cells the bins of a time slice
 */
record Cut(
    Sight sight,
    String place,
    boolean isBin,
    Optional<View.Ruler> axis,
    List<Optional<Position>> places,
    Optional<BinGrid> cells,
    Function<OpenDataset, Taken> taker) {
  /** One dataset's traces, with words on how they were found. */
  record Taken(Framework framework, List<Trace> traces, String note) {}

  /** Runs of equal names. */
  static List<View.Group> groups(List<String> names) {
    List<View.Group> groups = new ArrayList<>();
    for (int i = 0, first = 0; i < names.size(); i++) {
      if (i + 1 == names.size() || !names.get(i + 1).equals(names.get(i))) {
        groups.add(new View.Group(names.get(i), first, i + 1 - first));
        first = i + 1;
      }
    }
    return groups;
  }

  /** A dataset's traces at the places of a lineup. */
  static Taken take(Lineup lineup, OpenDataset dataset) {
    List<Trace> traces = lineup.in(dataset);
    double farthest =
        IntStream.range(0, traces.size())
            .filter(i -> TracePanel.isLive(traces.get(i)))
            .mapToDouble(
                i ->
                    Lineup.distance(
                        lineup.places().get(i).at().orElseThrow(),
                        traces.get(i).header().position().orElseThrow()))
            .max()
            .orElse(Double.NaN);
    String note =
        Double.isNaN(farthest)
            ? "it has no trace here"
            : farthest > Lineup.APART ? "its nearest traces in the same bins and offsets" : "";
    return new Taken(dataset.framework(), traces, note);
  }
}
