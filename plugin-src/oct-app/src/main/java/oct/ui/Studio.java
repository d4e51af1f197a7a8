package oct.ui;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.flow.SiteDefaults;
import oct.flow.Step;
import oct.job.Rehearsal;
import oct.job.Reuse;
import oct.spool.Scratch;
import oct.survey.Vector2;
import oct.view.OpenDatasets;
import org.jspecify.annotations.Nullable;

/** Answers the requests about flows that read data, one at a time. */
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
   * @param names for each flow, why it cannot be saved under its name, or nothing
   * @param reused how many of the first flows need not run again
   */
  record Verdict(List<Review.Finding> findings, String unit, List<String> names, int reused) {}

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
    int reused = 0;
    if (review.isSound()) {
      List<Flow> flows = review.flows();
      synchronized (this) {
        try {
          reused = Reuse.count(flows, served.root());
          review.reuse(reused);
          rehearse(flows, reused, review);
          unit =
              Steps.input(flows)
                  .map(input -> datasets.get(input.parameters()).framework().unit().symbol())
                  .orElse("");
        } catch (BadInputException e) {
          if (review.isSound()) {
            review.add(String.valueOf(e.getMessage()));
          }
        }
      }
    }
    return new Verdict(review.findings(), unit, namesOf(drafts.flows), reused);
  }

  /** What {@code oct run --check} does, except that an output may exist. */
  private void rehearse(List<Flow> flows, int reused, Review review) {
    List<Flow> replacing =
        flows.stream()
            .skip(reused)
            .map(
                flow ->
                    new Flow(flow.name(), flow.steps().stream().map(Step::overwriting).toList()))
            .toList();
    try (Scratch scratch = new Scratch()) {
      Rehearsal.of(replacing, input -> Optional.of(datasets.get(input).acquisition()), scratch)
          .ifPresentOrElse(
              fault -> review.add(reused + fault.flow(), fault.step(), fault.message()),
              () -> new FlowRunner(FlowListener.NONE).check(replacing));
    }
  }

  private List<String> namesOf(List<Draft> drafts) {
    Set<String> seen = new HashSet<>();
    FlowStore store = new FlowStore(served);
    return drafts.stream()
        .map(
            draft ->
                seen.add(draft.name())
                    ? store.faultOf(draft)
                    : "An earlier flow has this name. Give this one another.")
        .toList();
  }

  synchronized OutputPlan.Picture plan(Drafts drafts) throws IOException {
    try (OutputPlan plan = new OutputPlan(review(drafts).flows(), datasets)) {
      return plan.picture(Files.getFileStore(served.root()).getUsableSpace());
    }
  }

  /** Nothing, if it was cancelled. */
  synchronized Optional<Trial.Preview> preview(Drafts drafts) {
    Trial trial = new Trial(datasets, descriptor, new PageWords(served, descriptor));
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

  /** How far the latest preview has come. */
  Optional<CommandProcess.Stage> previewStage() {
    return Optional.ofNullable(lastPreview).map(Trial::stage);
  }

  private Review review(Drafts drafts) {
    return new Review(served, descriptor, site, drafts.flows);
  }

  @Override
  public synchronized void close() {
    datasets.close();
  }
}
