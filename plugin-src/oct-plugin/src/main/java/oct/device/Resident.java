package oct.device;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Function;

/**
 * Things that stay on a device from one batch to the next, such as the traces of a halo. Each is
 * sent when it is first wanted. When the buffer is full, it starts again with those that are
 * wanted.
 *
 * @param <K> a thing that does not change
 */
public final class Resident<K> {
  /** Room is made for so many times what one batch wants, since the next wants its neighbours. */
  private static final int AHEAD = 8;

  private final Buffer buffer;
  private final long room;
  private final Map<K, Integer> places = new WeakHashMap<>();
  private long capacity;
  private int used;

  /** They lie in the session's buffer of that name. */
  public Resident(Session session, String name) {
    buffer = session.buffer(name).reserve(0);
    room = session.room();
  }

  /**
   * Where each thing begins. That holds until the next call, after which the buffer must be bound.
   *
   * @param contents the floats or the ints of a thing
   */
  public int[] placesOf(List<K> things, Function<K, ? extends java.nio.Buffer> contents) {
    Map<K, java.nio.Buffer> fresh = missing(things, contents);
    if (used + words(fresh) > capacity) {
      places.clear();
      used = 0;
      fresh = missing(things, contents);
      long wanted = words(fresh);
      capacity = Math.max(Math.max(capacity, wanted), Math.min(room, AHEAD * wanted));
      buffer.reserve(capacity);
    }
    buffer.write(List.copyOf(fresh.values()), used);
    fresh.forEach(
        (thing, values) -> {
          places.put(thing, used);
          used += values.limit();
        });
    return things.stream().mapToInt(thing -> Objects.requireNonNull(places.get(thing))).toArray();
  }

  private Map<K, java.nio.Buffer> missing(
      List<K> things, Function<K, ? extends java.nio.Buffer> contents) {
    Map<K, java.nio.Buffer> missing = new LinkedHashMap<>();
    for (K thing : things) {
      if (!places.containsKey(thing)) {
        missing.computeIfAbsent(thing, contents);
      }
    }
    return missing;
  }

  private static long words(Map<?, java.nio.Buffer> things) {
    return things.values().stream().mapToLong(java.nio.Buffer::limit).sum();
  }
}
