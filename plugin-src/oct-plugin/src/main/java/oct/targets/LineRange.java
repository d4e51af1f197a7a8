package oct.targets;

import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.BinGrid;
import oct.survey.Header;

/** The inlines and crosslines, by their numbers, that a test is confined to. */
record LineRange(Runs inlines, Runs crosslines) {
  static final LineRange ALL = new LineRange(Runs.ANY, Runs.ANY);

  /** Line numbers, both ends included. */
  record Run(double first, double last, double step) {
    boolean holds(double number) {
      return number >= first && number <= last && (step == 0 || (number - first) % step == 0);
    }
  }

  /** A list of runs, as it was spelt. An empty one holds every line. */
  record Runs(String text, List<Run> runs) {
    static final Runs ANY = new Runs("", List.of());

    static Runs of(String text) {
      return new Runs(
          text,
          Stream.of(text.split(",", -1))
              .map(
                  part -> Stream.of(part.split(":", -1)).mapToDouble(Double::parseDouble).toArray())
              .map(n -> new Run(n[0], n[Math.min(1, n.length - 1)], n.length > 2 ? n[2] : 0))
              .toList());
    }

    boolean holds(double number) {
      return runs.isEmpty() || runs.stream().anyMatch(run -> run.holds(number));
    }

    /** The indices, from 0, that it holds of so many lines. */
    int[] indices(int firstNumber, int count) {
      return IntStream.range(0, count)
          .filter(index -> holds(firstNumber + (double) index))
          .toArray();
    }

    Runs or(Runs other) {
      return runs.isEmpty() ? other : this;
    }
  }

  /** The range that options or notes give. */
  static LineRange of(Parameters given) {
    return new LineRange(
        given.text("inlines").map(Runs::of).orElse(Runs.ANY),
        given.text("crosslines").map(Runs::of).orElse(Runs.ANY));
  }

  /** This range, with what it leaves open taken from another. */
  LineRange or(LineRange other) {
    return new LineRange(inlines.or(other.inlines), crosslines.or(other.crosslines));
  }

  boolean holds(Header header) {
    return inlines.holds(header.get(ILINE_NO)) && crosslines.holds(header.get(XLINE_NO));
  }

  /** The least rectangle of bins that holds it. A range that holds none is refused. */
  BinGrid partOf(BinGrid bins) {
    int[] along = crosslines.indices(bins.firstCrossline(), bins.crosslines());
    int[] across = inlines.indices(bins.firstInline(), bins.inlines());
    if (along.length == 0 || across.length == 0) {
      throw new BadInputException(
          String.format(
              "%s: the grid has inlines %s:%s and crosslines %s:%s. Give line numbers among them.",
              notes().asOptions(),
              bins.firstInline(),
              bins.firstInline() + bins.inlines() - 1,
              bins.firstCrossline(),
              bins.firstCrossline() + bins.crosslines() - 1));
    }
    return bins.part(
        along[0],
        across[0],
        along[along.length - 1] - along[0] + 1,
        across[across.length - 1] - across[0] + 1);
  }

  Notes notes() {
    return new Notes()
        .put("inlines", inlines.text)
        .put("crosslines", crosslines.text)
        .removeAll(Map.of("inlines", "", "crosslines", ""));
  }
}
