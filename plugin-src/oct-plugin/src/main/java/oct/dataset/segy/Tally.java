package oct.dataset.segy;

/** Counts the traces that have some fault, and remembers the first. */
final class Tally {
  private long count;
  private long first;

  /** Notes a trace, by its index from 0, if the fault is there. */
  void note(boolean fault, long trace) {
    if (fault && count++ == 0) {
      first = trace;
    }
  }

  boolean any() {
    return count > 0;
  }

  long first() {
    return first;
  }

  @Override
  public String toString() {
    return count == 1 ? "trace " + (first + 1) : count + " traces, from trace " + (first + 1);
  }
}
