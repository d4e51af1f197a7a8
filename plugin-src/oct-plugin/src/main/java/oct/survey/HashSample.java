package oct.survey;

import java.util.Collection;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** The things with the lowest {@link Hash}: an even sample, and the same one in any order. */
public final class HashSample<T> {
  private final TreeMap<Long, T> members = new TreeMap<>();
  private final int size;

  public HashSample(int size) {
    this.size = size;
  }

  /** The member with that hash, made if it is new. There is none if the hash is too high. */
  public Optional<T> offer(long hash, Supplier<T> newMember) {
    if (members.size() == size && hash > members.lastKey()) {
      return Optional.empty();
    }
    T member = members.computeIfAbsent(hash, unused -> newMember.get());
    if (members.size() > size) {
      members.pollLastEntry();
    }
    return Optional.of(member);
  }

  /** In the order of their hashes. */
  public Collection<T> members() {
    return members.values();
  }
}
