package oct.ui;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import oct.dataset.Reading;
import oct.dataset.format.ReadOptions;
import oct.flow.Parameters;

/**
 * The datasets last used, kept open because opening one may read all its headers. It and they are
 * for one thread at a time.
 */
final class OpenDatasets implements AutoCloseable {
  private static final int MOST_OPEN = 6;

  private record Key(Path path, ReadOptions options, long modified, long length) {}

  private final Map<Key, OpenDataset> open = new LinkedHashMap<>(16, 0.75f, true);

  /** The dataset of an Input module. */
  OpenDataset get(Parameters input) {
    return get(input.path(Steps.FILE).orElseThrow(), Reading.options(input));
  }

  private OpenDataset get(Path path, ReadOptions options) {
    Key key = new Key(path, options, path.toFile().lastModified(), path.toFile().length());
    OpenDataset dataset = open.computeIfAbsent(key, absent -> new OpenDataset(path, options));
    if (open.size() > MOST_OPEN) {
      Iterator<OpenDataset> oldest = open.values().iterator();
      oldest.next().close();
      oldest.remove();
    }
    return dataset;
  }

  @Override
  public void close() {
    open.values().forEach(OpenDataset::close);
    open.clear();
  }
}
