package oct.device;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * Which sources add to each target, so that a kernel can gather them in a fixed order.
 *
 * @param firsts each target's first link, and the end of the last one's
 * @param sources the source of each link, ascending for one target
 * @param places where each link's target stands among those of its source
 */
public record Links(int[] firsts, int[] sources, int[] places) {
  /** A number that belongs to a source's target, by the place of that among the source's. */
  public interface Value {
    double of(int source, int place);
  }

  /** From the targets of each source, which are numbered up to a count. */
  public static Links of(List<int[]> targetsOfSources, int targets) {
    int[] firsts = new int[targets + 1];
    targetsOfSources.stream().flatMapToInt(IntStream::of).forEach(target -> firsts[target + 1]++);
    Arrays.parallelPrefix(firsts, Integer::sum);
    Links links = new Links(firsts, new int[firsts[targets]], new int[firsts[targets]]);
    int[] next = firsts.clone();
    for (int source = 0; source < targetsOfSources.size(); source++) {
      int[] own = targetsOfSources.get(source);
      for (int place = 0; place < own.length; place++) {
        links.sources[next[own[place]]] = source;
        links.places[next[own[place]]++] = place;
      }
    }
    return links;
  }

  public int countOf(int target) {
    return firsts[target + 1] - firsts[target];
  }

  public int[] ints(IntBinaryOperator value) {
    return IntStream.range(0, sources.length)
        .map(link -> value.applyAsInt(sources[link], places[link]))
        .toArray();
  }

  public float[] floats(Value value) {
    float[] values = new float[sources.length];
    for (int link = 0; link < values.length; link++) {
      values[link] = (float) value.of(sources[link], places[link]);
    }
    return values;
  }
}
