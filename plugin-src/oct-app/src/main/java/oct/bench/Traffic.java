package oct.bench;

import java.util.Map;
import java.util.TreeMap;
import oct.device.Meter;

/** Counts what a job asks of its device. */
public final class Traffic implements Meter {
  /** The steps of the search's launches, by their work-items. */
  private final Map<Long, Long> searches = new TreeMap<>();

  private long launches;
  private long blockingCalls;
  private long bytes;

  @Override
  public synchronized void launched(String kernel, long items, long steps) {
    launches++;
    if (kernel.endsWith("Search") || kernel.endsWith("Scouts")) {
      searches.merge(items, steps, Long::sum);
    }
  }

  @Override
  public synchronized void blocked() {
    blockingCalls++;
  }

  @Override
  public synchronized void moved(long more) {
    bytes += more;
  }

  public synchronized long launches() {
    return launches;
  }

  public synchronized long blockingCalls() {
    return blockingCalls;
  }

  public synchronized long bytesMoved() {
    return bytes;
  }

  /** Half of the search's work is done in launches of at least so many work-items. */
  public synchronized long medianSearchItems() {
    long left = searches.values().stream().mapToLong(Long::longValue).sum() / 2;
    for (Map.Entry<Long, Long> size : searches.entrySet()) {
      left -= size.getValue();
      if (left < 0) {
        return size.getKey();
      }
    }
    return 0;
  }
}
