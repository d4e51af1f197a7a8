package oct.predictor;

import java.util.ArrayList;
import java.util.List;

/** Some nodes, and the traces that they may see. An engine can work several parts as one batch. */
public record Part<N>(Gather traces, List<N> nodes) {
  /** The results of all the parts' nodes, in one list, as a list for each part. */
  public static <R> List<List<R>> split(List<R> results, List<? extends Part<?>> parts) {
    List<List<R>> lists = new ArrayList<>();
    int first = 0;
    for (Part<?> part : parts) {
      lists.add(results.subList(first, first + part.nodes.size()));
      first += part.nodes.size();
    }
    return lists;
  }
}
