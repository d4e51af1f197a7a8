package oct.report.evidence;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.flow.FlowListener;
import oct.stored.ParameterDataset;
import oct.stored.ParameterDataset.Stored;
import oct.survey.Header;
import oct.survey.Position;

/** Reads some nodes of a parameter dataset, without the samples of most of the rest. */
public final class StoredNodes {
  private StoredNodes() {}

  /** Visits the nodes that have events. A node's number is that of its frame. */
  public static void forEach(
      ParameterDataset parameters, FlowListener listener, ObjLongConsumer<Position> visitor) {
    try (DatasetReader reader = Datasets.open(Path.of(parameters.name()))) {
      long frames = reader.framework().frameCount();
      for (long frame = 0; frame < frames; frame++) {
        List<Header> headers = reader.readHeaders(frame);
        if (!headers.isEmpty() && headers.get(0).isLive()) {
          visitor.accept(headers.get(0).position().orElseThrow(), frame);
        }
        listener.progress("Report: nodes", frame + 1, frames);
      }
    }
  }

  /** Visits the nodes of those numbers, a tile at a time. */
  static void forEachTile(
      ParameterDataset parameters, Set<Long> numbers, Consumer<List<Stored>> visitor) {
    long size = parameters.framework().framesPerVolume();
    numbers.stream()
        .map(number -> number / size)
        .distinct()
        .sorted()
        .forEachOrdered(
            tile ->
                visitor.accept(
                    parameters.tile(tile).stream()
                        .filter(node -> numbers.contains(node.number()))
                        .toList()));
  }
}
