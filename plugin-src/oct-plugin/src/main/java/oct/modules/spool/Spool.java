package oct.modules.spool;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import oct.engine.Reach;
import oct.survey.Hash;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * Records of any length on scratch, found by position: input traces, stacks, targets or nodes.
 * Every list that it gives is in an order that does not depend on the order of arrival.
 */
public final class Spool {
  private final ScratchFile contents;
  private final Index index;
  private final Box bounds = new Box();
  private long end;
  private long size;
  private long digest;

  public Spool(Scratch scratch) {
    contents = scratch.file();
    index = new Index(scratch.file());
  }

  /** Adds the buffer's remaining bytes as a record. The position must be finite. */
  public void add(Position position, long number, ByteBuffer content) {
    long hash = checksum(new CRC32C(), content) << 32 | checksum(new CRC32(), content);
    int length = content.remaining();
    contents.write(end, content);
    index.add(new Entry(position, number, hash, end, length));
    bounds.include(position);
    end += length;
    size++;
    digest += Hash.of(hash, position);
  }

  public long size() {
    return size;
  }

  /** A hash of all positions and contents, in whatever order they came. */
  public long digest() {
    return digest;
  }

  public ByteBuffer read(Entry entry) {
    return contents.read(entry.address(), entry.length());
  }

  /** Visits every entry, in no particular order. */
  public void forEach(Consumer<Entry> visitor) {
    index.visit(box -> true, visitor);
  }

  /** At most so many entries from all over the spool, chosen by their content. */
  public List<Entry> sample(int count) {
    TreeSet<Entry> chosen =
        new TreeSet<>(Comparator.comparingLong(Entry::digest).thenComparing(Entry.CANONICAL));
    forEach(
        entry -> {
          if (chosen.add(entry) && chosen.size() > count) {
            chosen.pollLast();
          }
        });
    return List.copyOf(chosen);
  }

  /**
   * The entries that lie, or whose mirror images lie, in reach of any of the positions.
   *
   * @param reachAt the reach of a position, by the length of its half-offset
   */
  public List<Entry> near(List<Position> positions, DoubleFunction<Reach> reachAt) {
    Neighbourhood neighbourhood = new Neighbourhood(positions, reachAt);
    List<Entry> found = new ArrayList<>();
    index.visit(
        neighbourhood::meets,
        entry -> {
          if (neighbourhood.contains(entry.position())) {
            found.add(entry);
          }
        });
    found.sort(Entry.CANONICAL);
    return found;
  }

  /** The least x and y of all midpoints. */
  public Vector2 corner() {
    return bounds.corner();
  }

  Box bounds() {
    return bounds;
  }

  void forEachIn(Box region, Consumer<Entry> visitor) {
    index.visit(
        region::meets,
        entry -> {
          if (region.contains(entry.position())) {
            visitor.accept(entry);
          }
        });
  }

  private static long checksum(Checksum checksum, ByteBuffer content) {
    checksum.update(content.duplicate());
    return checksum.getValue();
  }
}
