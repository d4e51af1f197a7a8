package oct.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The samples of a trace from {@code first} up to {@code end}, which is the one after the last. */
public record Span(int first, int end) {
  public static final Span NONE = new Span(0, 0);

  public int length() {
    return end - first;
  }

  /** What is left of it, in order, without some others. Those may overlap, and be in any order. */
  public List<Span> without(List<Span> holes) {
    List<Span> left = new ArrayList<>();
    int from = first;
    for (Span hole : holes.stream().sorted(Comparator.comparingInt(Span::first)).toList()) {
      if (hole.length() > 0 && from < Math.min(hole.first, end)) {
        left.add(new Span(from, Math.min(hole.first, end)));
      }
      from = hole.length() > 0 ? Math.max(from, hole.end) : from;
    }
    if (from < end) {
      left.add(new Span(from, end));
    }
    return left;
  }
}
