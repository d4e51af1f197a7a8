package oct.ui;

import static oct.flow.ModuleIds.INPUT;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.ModuleSpec;
import oct.flow.Setting;
import oct.flow.SiteDefaults;
import oct.survey.Vector2;
import org.jspecify.annotations.Nullable;

/** Answers the requests that read data, one at a time. */
final class Studio implements AutoCloseable {
  /**
   * Flows that are to run in order.
   *
   * @param midpoint where to preview
   */
  record Drafts(List<Draft> flows, @Nullable Vector2 midpoint) {
    Drafts {
      flows = List.copyOf(flows);
    }
  }

  /**
   * @param unit of the input's lengths, or empty while that is unknown
   */
  record Verdict(List<Review.Finding> findings, String unit) {}

  /**
   * @param dataset the parameters of an Input module
   * @param beside those of a second one, to flip to
   * @param backwards whether an empty gather gives way to the one before it
   */
  record View(
      Map<String, String> dataset,
      @Nullable Map<String, String> beside,
      long gather,
      boolean backwards) {
    View {
      dataset = Map.copyOf(dataset);
    }
  }

  private final ServedFolder served;
  private final Descriptor descriptor;
  private final SiteDefaults site;
  private final OpenDatasets datasets = new OpenDatasets();
  private volatile @Nullable Trial lastPreview;

  Studio(ServedFolder served, Descriptor descriptor, SiteDefaults site) {
    this.site = site;
    this.served = served;
    this.descriptor = descriptor;
  }

  /** Checks the fields, which is quick. If they are sound, the modules have their say too. */
  Verdict check(Drafts drafts) {
    Review review = review(drafts);
    String unit = "";
    if (review.isSound()) {
      synchronized (this) {
        try {
          unit =
              Steps.input(review.flows())
                  .map(input -> datasets.get(input.parameters()).framework().unit().symbol())
                  .orElse("");
          new Trial(datasets, descriptor).check(review.flows());
        } catch (BadInputException e) {
          review.add(String.valueOf(e.getMessage()));
        }
      }
    }
    return new Verdict(review.findings(), unit);
  }

  synchronized OutputPlan.Picture plan(Drafts drafts) throws IOException {
    try (OutputPlan plan = new OutputPlan(review(drafts).flows(), datasets)) {
      return plan.picture(Files.getFileStore(served.root()).getUsableSpace());
    }
  }

  /** Nothing, if it was cancelled. */
  synchronized Optional<Trial.Preview> preview(Drafts drafts) {
    Trial trial = new Trial(datasets, descriptor);
    lastPreview = trial;
    try {
      return Optional.of(
          trial.preview(review(drafts).flows(), Optional.ofNullable(drafts.midpoint)));
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  void cancelPreview() {
    Optional.ofNullable(lastPreview).ifPresent(Trial::cancel);
  }

  synchronized List<GatherPage> gathers(View view) {
    OpenDataset dataset = open(view.dataset);
    GatherPage gather = GatherPage.of(dataset, view.gather, view.backwards ? -1 : 1);
    return view.beside == null
        ? List.of(gather)
        : List.of(gather, GatherPage.beside(open(view.beside), dataset, gather.number()));
  }

  private Review review(Drafts drafts) {
    return new Review(served, descriptor, site, drafts.flows);
  }

  private OpenDataset open(Map<String, String> parameters) {
    ModuleSpec input = descriptor.module(INPUT).orElseThrow();
    Map<String, Setting> settings = site.of(input);
    parameters.forEach(
        (name, value) -> {
          String text = String.valueOf(value);
          String located =
              input
                  .parameter(name)
                  .map(
                      spec ->
                          ServedFolder.locate(
                              spec,
                              text,
                              file -> served.resolve(Form.Kind.DATASET, file).toString()))
                  .orElse(text);
          settings.put(name, new Setting(located, name));
        });
    return datasets.get(input.configure(input.label(), settings).parameters());
  }

  @Override
  public synchronized void close() {
    datasets.close();
  }
}
