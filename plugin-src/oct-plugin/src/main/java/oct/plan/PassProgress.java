package oct.plan;

import oct.Faults;
import oct.flow.FlowListener;

/** The progress of one pass, and how many of its nodes or targets came out dead. */
final class PassProgress {
  private final String words;
  private final FlowListener listener;
  private final Runnable onLiveTile;
  private long total;
  private long tiles;
  private long restored;
  private long members;
  private long dead;

  PassProgress(String words, FlowListener listener, Runnable onLiveTile) {
    this.words = words;
    this.listener = listener;
    this.onLiveTile = onLiveTile;
  }

  // Tiles that are only read back would make the rest seem quicker than it is, so show no progress.
  void begin(long allTiles, boolean resumes) {
    total = allTiles;
    if (!resumes && total > 0) {
      listener.progress(words, 0, total);
    }
  }

  /** Counts a tile with so many members. */
  void count(long count, long ofThemDead, boolean wasKept) {
    tiles++;
    restored += wasKept ? 1 : 0;
    members += count;
    dead += ofThemDead;
    if (ofThemDead < count) {
      onLiveTile.run();
    }
    if (tiles > restored || tiles == total) {
      listener.progress(words, tiles, total);
    }
  }

  /** Whether it has ended with nothing alive. */
  boolean isAllDead() {
    return tiles == total && dead == members;
  }

  void report(String label) {
    report(label, members, dead);
  }

  /** The same, for only so many of its members. */
  void report(String label, long count, long ofThemDead) {
    listener.report(
        label,
        ofThemDead == 0
            ? Faults.text("%,d", count)
            : Faults.text("%,d, of which %,d dead, with no data in reach", count, ofThemDead));
    if (restored > 0) {
      listener.report(
          "Resumed", Faults.text("%s: %,d of %,d tiles were finished", words, restored, tiles));
    }
  }
}
