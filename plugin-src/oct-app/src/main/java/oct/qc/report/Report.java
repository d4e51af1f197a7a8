package oct.qc.report;

import java.util.List;
import oct.dataset.ReadOptions;
import oct.flow.FlowListener;
import oct.flow.Parameters;
import oct.modules.Input;
import oct.qc.evidence.BeforeAfter;
import oct.qc.evidence.Evidence;
import oct.qc.evidence.OpenDatasets;
import oct.qc.evidence.Selection;

/** Makes the QC report of a regularization. See docs/report.md. */
public final class Report {
  private Report() {}

  /** The whole page, as HTML. */
  public static String of(Subject subject, FlowListener listener) {
    var files = new BeforeAfter<>(subject.recorded(), subject.regular());
    ReadOptions reading = Input.options(new Parameters(subject.reading()));
    try (OpenDatasets datasets = new OpenDatasets(files, reading, subject.parameters())) {
      Evidence evidence = Evidence.gather(datasets, subject.options(), listener);
      return Page.of(
          String.valueOf(subject.regular().getFileName()), chapters(subject, datasets, evidence));
    }
  }

  private static List<Chapter> chapters(Subject subject, OpenDatasets datasets, Evidence evidence) {
    Selection selection = evidence.selection();
    var gathers = new GatherChapters(selection, evidence.traces());
    var sections = new SectionChapters(selection, evidence.traces(), evidence.recipe());
    var blind = new BlindChapter(selection, evidence.settings());
    var fidelity = FidelityChapter.of(evidence);
    return List.of(
        new SummaryChapter(subject, evidence, blind.score(), fidelity.leakage())
            .chapter(datasets.warnings()),
        new CoverageChapter(selection, evidence.counts()).chapter(),
        gathers.gathers(),
        sections.commonOffset(),
        sections.stacks(),
        AttributeChapter.of(evidence),
        gathers.spectra(evidence.velocities(), evidence.recipe()),
        blind.chapter(),
        fidelity.chapter(evidence.parameters().isPresent()),
        new SupportChapter(selection, evidence.support()).chapter(),
        new SettingsChapter(
                subject, selection, evidence.settings(), evidence.parameters(), datasets.isCut())
            .chapter());
  }
}
