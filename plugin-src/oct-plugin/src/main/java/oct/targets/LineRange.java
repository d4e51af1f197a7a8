package oct.targets;

import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.util.Optional;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.BinGrid;
import oct.survey.Header;
import oct.survey.Numbers;

/** The inlines and crosslines, by their numbers, that a test is confined to. */
record LineRange(Optional<Span> inlines, Optional<Span> crosslines) {
  static final LineRange ALL = new LineRange(Optional.empty(), Optional.empty());

  /** Line numbers, both ends included. */
  record Span(double first, double last) {
    private static final Span ANY = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    boolean holds(double number) {
      return number >= first && number <= last;
    }

    /** The indices, from 0, that it holds of so many lines. They are reversed if it holds none. */
    Span indices(int firstNumber, int count) {
      return new Span(
          Math.max(0, Math.ceil(first - firstNumber)),
          Math.min(count - 1, Math.floor(last - firstNumber)));
    }

    int count() {
      return (int) (last - first + 1);
    }

    String text() {
      return Numbers.exact(":", first, last);
    }
  }

  /** The range that options or notes give. */
  static LineRange of(Parameters given) {
    return new LineRange(span(given, "inlines"), span(given, "crosslines"));
  }

  private static Optional<Span> span(Parameters given, String name) {
    return given.numbers(name).map(ends -> new Span(ends[0], ends[1]));
  }

  /** This range, with what it leaves open taken from another. */
  LineRange or(LineRange other) {
    return new LineRange(inlines.or(other::inlines), crosslines.or(other::crosslines));
  }

  boolean holds(Header header) {
    return inlines.orElse(Span.ANY).holds(header.get(ILINE_NO))
        && crosslines.orElse(Span.ANY).holds(header.get(XLINE_NO));
  }

  /** The bins that lie in it. A range that holds none is refused. */
  BinGrid partOf(BinGrid bins) {
    Span along = crosslines.orElse(Span.ANY).indices(bins.firstCrossline(), bins.crosslines());
    Span across = inlines.orElse(Span.ANY).indices(bins.firstInline(), bins.inlines());
    if (along.count() < 1 || across.count() < 1) {
      throw new BadInputException(
          String.format(
              "%s: the grid has inlines %s:%s and crosslines %s:%s. Give line numbers among them.",
              notes().asOptions(),
              bins.firstInline(),
              bins.firstInline() + bins.inlines() - 1,
              bins.firstCrossline(),
              bins.firstCrossline() + bins.crosslines() - 1));
    }
    return bins.part((int) along.first, (int) across.first, along.count(), across.count());
  }

  Notes notes() {
    Notes notes = new Notes();
    inlines.ifPresent(span -> notes.put("inlines", span.text()));
    crosslines.ifPresent(span -> notes.put("crosslines", span.text()));
    return notes;
  }
}
