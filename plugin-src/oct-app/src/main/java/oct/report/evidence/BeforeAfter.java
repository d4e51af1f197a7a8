package oct.report.evidence;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import oct.report.figure.Panel;

/** The same thing for the recorded data and for the result. */
public record BeforeAfter<T>(T before, T after) {
  public <R> BeforeAfter<R> map(Function<T, R> change) {
    return new BeforeAfter<>(change.apply(before), change.apply(after));
  }

  public List<T> both() {
    return List.of(before, after);
  }

  /** A panel of each, from its title and its content. */
  public List<Panel> panels(BiFunction<String, T, Panel> draw) {
    return List.of(draw.apply("Before", before), draw.apply("After", after));
  }
}
