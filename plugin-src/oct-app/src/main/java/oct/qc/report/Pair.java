package oct.qc.report;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import oct.qc.figure.Panel;

/** The same thing for the recorded data and for the result. */
record Pair<T>(T before, T after) {
  <R> Pair<R> map(Function<T, R> change) {
    return new Pair<>(change.apply(before), change.apply(after));
  }

  List<T> both() {
    return List.of(before, after);
  }

  /** A panel of each, from its title and its content. */
  List<Panel> panels(BiFunction<String, T, Panel> draw) {
    return List.of(draw.apply("Before", before), draw.apply("After", after));
  }
}
