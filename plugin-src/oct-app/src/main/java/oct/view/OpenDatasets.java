package oct.view;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oct.dataset.DatasetVersion;
import oct.dataset.Reading;
import oct.flow.Parameters;

/**
 * The datasets last used, kept open because opening one may read all its headers. It and they are
 * for one thread at a time.
 */
public final class OpenDatasets implements AutoCloseable {
  private static final int MOST_OPEN = 6;

  private record Key(List<Optional<String>> options, List<DatasetVersion> versions) {}

  private final Map<Key, OpenDataset> open = new LinkedHashMap<>(16, 0.75f, true);

  /** The dataset of an Input module. */
  public OpenDataset get(Parameters input) {
    Key key =
        new Key(
            Reading.NAMES.stream().map(input::text).toList(),
            Stream.concat(Reading.files(input, "file").stream(), input.path("polygon").stream())
                .map(DatasetVersion::of)
                .toList());
    OpenDataset dataset = open.computeIfAbsent(key, absent -> new OpenDataset(input));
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
