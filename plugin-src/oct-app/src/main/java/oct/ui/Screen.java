package oct.ui;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import oct.flow.Parameters;
import oct.view.GatherPage;
import oct.view.MapPicture;
import oct.view.OpenDataset;
import oct.view.OpenDatasets;
import oct.view.Quantity;
import oct.view.Subjects;
import oct.view.View;
import oct.view.ViewOrder;
import oct.view.Viewer;
import org.jspecify.annotations.Nullable;

/**
 * Answers the viewer's requests, one at a time. It has its own datasets, so a preview never holds
 * it up.
 */
final class Screen implements AutoCloseable {
  /**
   * The route {@code gather}.
   *
   * @param dataset the parameters of an Input module
   * @param beside those of a second one
   * @param backwards whether an empty gather gives way to the one before it
   */
  record Gathers(
      Map<String, String> dataset,
      @Nullable Map<String, String> beside,
      long gather,
      boolean backwards) {
    Gathers {
      dataset = Map.copyOf(dataset);
    }
  }

  /**
   * A and B as the parameters of Input modules, a parameter dataset, and the velocities of a stack.
   */
  record Chosen(
      @Nullable Map<String, String> a,
      @Nullable Map<String, String> b,
      @Nullable String parameters,
      @Nullable String velocities) {}

  record Viewing(Chosen files, ViewOrder order) {
    Viewing {
      Objects.requireNonNull(files);
      Objects.requireNonNull(order);
    }
  }

  record Mapping(Chosen files, Quantity quantity, boolean ofB) {
    Mapping {
      Objects.requireNonNull(files);
      Objects.requireNonNull(quantity);
    }
  }

  private final ServedInputs inputs;
  private final OpenDatasets datasets = new OpenDatasets();

  Screen(ServedInputs inputs) {
    this.inputs = inputs;
  }

  synchronized List<GatherPage> gathers(Gathers asked) {
    return viewerOf(new Chosen(asked.dataset, asked.beside, null, null))
        .frame(asked.gather, asked.backwards);
  }

  synchronized View view(Viewing asked) {
    return viewerOf(asked.files).view(asked.order);
  }

  synchronized MapPicture map(Mapping asked) {
    return viewerOf(asked.files).map(asked.quantity, asked.ofB);
  }

  /** Whether a dataset holds parameters, which are drawn over the data and not as traces. */
  synchronized boolean holdsParameters(String name) {
    return ServedFolder.isJavaSeis(inputs.served().resolve(name))
        && open(Map.of(Steps.FILE, name)).isParameters();
  }

  private Viewer viewerOf(Chosen files) {
    // A name that leads outside is refused at once, and not when B is opened.
    Optional<Parameters> b =
        Optional.ofNullable(files.b).map(given -> inputs.step(given).parameters());
    return new Viewer(
        new Subjects(
            Optional.ofNullable(files.a).map(this::open),
            b.map(given -> () -> datasets.get(given)),
            Optional.ofNullable(files.parameters).map(name -> open(Map.of(Steps.FILE, name))),
            Optional.ofNullable(files.velocities)
                .map(name -> inputs.served().resolve(Form.Kind.DATASET, name))));
  }

  private OpenDataset open(Map<String, String> parameters) {
    return datasets.get(inputs.step(parameters).parameters());
  }

  @Override
  public synchronized void close() {
    datasets.close();
  }
}
