package oct.modules.spool;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import oct.engine.Reach;

/**
 * Entries on disk, found by position. Each run of arrivals is cut into leaves of near neighbours,
 * and only the leaves' bounding boxes stay in memory: about a byte an entry.
 */
final class Index {
  private static final int RUN = 65_536;
  private static final int LEAF = 256;
  private static final Reach EVEN = new Reach(1, 1);

  private record Leaf(Box box, long address, int count) {}

  private record Run(Box box, List<Leaf> leaves) {}

  private final ScratchFile file;
  private final List<Run> runs = new ArrayList<>();
  private final List<Entry> arrivals = new ArrayList<>();
  private long end;

  Index(ScratchFile file) {
    this.file = file;
  }

  void add(Entry entry) {
    arrivals.add(entry);
    if (arrivals.size() == RUN) {
      endRun();
    }
  }

  /** Visits, in no particular order, the entries of each leaf whose box is of interest. */
  void visit(Predicate<Box> ofInterest, Consumer<Entry> visitor) {
    endRun();
    for (Run run : runs) {
      if (ofInterest.test(run.box)) {
        for (Leaf leaf : run.leaves) {
          if (ofInterest.test(leaf.box)) {
            ByteBuffer bytes = file.read(leaf.address, leaf.count * Entry.BYTES);
            while (bytes.hasRemaining()) {
              visitor.accept(Entry.readFrom(bytes));
            }
          }
        }
      }
    }
  }

  private void endRun() {
    if (!arrivals.isEmpty()) {
      List<Leaf> leaves = new ArrayList<>();
      cut(arrivals, leaves);
      runs.add(new Run(Box.around(arrivals, Entry::position), leaves));
      arrivals.clear();
    }
  }

  private void cut(List<Entry> entries, List<Leaf> leaves) {
    Box box = Box.around(entries, Entry::position);
    if (entries.size() > LEAF && !box.isPoint()) {
      for (Box half : box.halves(EVEN)) {
        cut(entries.stream().filter(entry -> half.contains(entry.position())).toList(), leaves);
      }
      return;
    }
    ByteBuffer bytes = ScratchFile.buffer(entries.size() * Entry.BYTES);
    entries.forEach(entry -> entry.writeTo(bytes));
    file.write(end, bytes.flip());
    leaves.add(new Leaf(box, end, entries.size()));
    end += bytes.limit();
  }
}
