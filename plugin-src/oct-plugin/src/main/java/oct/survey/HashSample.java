package oct.survey;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The things with the lowest {@link Hash}: an even sample, and the same one in any order. */
public final class HashSample<T> {
  private final Map<Long, T> members = new HashMap<>();
  private final PriorityQueue<Long> highestFirst = new PriorityQueue<>(Comparator.reverseOrder());
  private final int size;

  public HashSample(int size) {
    this.size = size;
  }

  /** The member with that hash, made if it is new. There is none if the hash is too high. */
  public Optional<T> offer(long hash, Supplier<T> newMember) {
    if (members.size() == size && hash > highestFirst.element()) {
      return Optional.empty();
    }
    T member = members.get(hash);
    if (member == null) {
      member = newMember.get();
      members.put(hash, member);
      highestFirst.add(hash);
    }
    if (members.size() > size) {
      members.remove(highestFirst.remove());
    }
    return Optional.of(member);
  }

  /** In the order of their hashes. */
  public Collection<T> members() {
    return new TreeMap<>(members).values();
  }
}
