package oct.modules;

import java.util.Locale;
import oct.flow.ModuleContext;

/** The progress of one stage through its nodes or targets, and how many of them came out dead. */
final class Stage {
  private final ModuleContext context;
  private final String name;
  private long total;
  private long done;
  private long dead;

  Stage(ModuleContext context, String name) {
    this.context = context;
    this.name = name;
  }

  void start(long total) {
    this.total = total;
    context.progress(name, 0, total);
  }

  void advance(long count, long ofThemDead) {
    done += count;
    dead += ofThemDead;
    context.progress(name, done, total);
  }

  boolean isAllDead() {
    return dead == done;
  }

  String summary() {
    return dead == 0
        ? String.format(Locale.ROOT, "%,d", done)
        : String.format(Locale.ROOT, "%,d, of which %,d dead, with no data in reach", done, dead);
  }
}
