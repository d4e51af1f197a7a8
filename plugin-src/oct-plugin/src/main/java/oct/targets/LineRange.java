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
import oct.survey.Binning;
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
    private int[] indices(int firstNumber, int step, int count) {
      return IntStream.range(0, count)
          .filter(index -> holds(firstNumber + (double) index * step))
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

  /** The indices, from 0, of the crosslines that it holds. */
  int[] crosslinesOf(Binning grid) {
    return crosslines.indices(
        grid.bins().firstCrossline(), grid.crosslineStep(), grid.bins().crosslines());
  }

  int[] inlinesOf(Binning grid) {
    return inlines.indices(grid.bins().firstInline(), grid.inlineStep(), grid.bins().inlines());
  }

  /** Whether it holds all the lines of a grid that another range does. */
  boolean covers(LineRange other, Binning grid) {
    return IntStream.of(other.crosslinesOf(grid))
            .allMatch(i -> crosslines.holds(grid.numbersAt(i, 0).x()))
        && IntStream.of(other.inlinesOf(grid))
            .allMatch(i -> inlines.holds(grid.numbersAt(0, i).y()));
  }

  /** The least rectangle of bins that holds it. A range that holds none is refused. */
  Binning partOf(Binning grid) {
    int[] along = crosslinesOf(grid);
    int[] across = inlinesOf(grid);
    if (along.length == 0 || across.length == 0) {
      BinGrid bins = grid.bins();
      throw new BadInputException(
          String.format(
              "%s: the grid has inlines %s and crosslines %s. Give line numbers among them.",
              notes().asOptions(),
              spelt(bins.firstInline(), grid.inlineStep(), bins.inlines()),
              spelt(bins.firstCrossline(), grid.crosslineStep(), bins.crosslines())));
    }
    return grid.part(
        along[0],
        across[0],
        along[along.length - 1] - along[0] + 1,
        across[across.length - 1] - across[0] + 1);
  }

  private static String spelt(int first, int step, int count) {
    return first + ":" + (first + (count - 1L) * step) + (step > 1 ? ":" + step : "");
  }

  Notes notes() {
    return new Notes()
        .put("inlines", inlines.text)
        .put("crosslines", crosslines.text)
        .removeAll(Map.of("inlines", "", "crosslines", ""));
  }
}
