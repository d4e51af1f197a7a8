package oct.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import oct.flow.FlowListener;
import oct.qc.TracePairs;
import oct.report.evidence.BeforeAfter;
import oct.report.evidence.Evidence;
import oct.report.evidence.ReportDatasets;
import oct.report.evidence.Selection;
import oct.report.evidence.TimeLapse;
import oct.survey.Appraisal;

/** Makes the QC report of a regularization. See docs/report.md. */
public final class Report {
  private Report() {}

  /** The whole page, as HTML. */
  public static String of(ReportRequest request, FlowListener listener) {
    var files = new BeforeAfter<>(request.recorded(), request.regular());

    try (ReportDatasets datasets =
        new ReportDatasets(
            files,
            request.reading(),
            request.parameters(),
            request.moveout().velocities(),
            request.moveout().inResult(),
            !request.typed().isEmpty())) {
      Optional<TracePairs> vintages =
          request.base().map(base -> datasets.pairedWith(base.file(), base.window()));
      Evidence evidence = Evidence.gather(datasets, request.options(), listener);
      Optional<TimeLapse> lapse =
          vintages.map(pairs -> TimeLapse.measure(pairs, evidence.support().layout(), listener));
      return Page.of(
          "OCT regularization report",
          String.valueOf(request.regular().getFileName()),
          chapters(request, datasets, evidence, lapse, listener));
    }
  }

  private static List<Chapter> chapters(
      ReportRequest request,
      ReportDatasets datasets,
      Evidence evidence,
      Optional<TimeLapse> lapse,
      FlowListener listener) {
    Selection selection = evidence.selection();
    var gathers = new GatherChapters(selection, evidence.traces());
    var sections = new SectionChapters(selection, evidence.traces(), evidence.recipe());
    var blind = new BlindChapter(selection, evidence.settings());
    var fidelity = FidelityChapter.of(evidence);
    var summary = SummaryChapter.of(request, evidence, fidelity);
    listener.revise(Appraisal.LABEL, summary.judgement().words());
    List<Chapter> chapters =
        new ArrayList<>(
            List.of(
                summary.chapter(datasets.warnings()),
                new CoverageChapter(selection, evidence.counts()).chapter(),
                gathers.gathers(),
                sections.commonOffset(),
                sections.stacks(),
                AttributeChapter.of(evidence),
                gathers.spectra(evidence.velocities(), evidence.recipe()),
                blind.chapter(),
                fidelity.chapter(evidence.parameters().isPresent()),
                new SupportChapter(selection, evidence.support()).chapter()));
    lapse.ifPresent(maps -> chapters.add(new TimeLapseChapter(maps).chapter(List.of())));
    chapters.add(
        new SettingsChapter(
                request, selection, evidence.settings(), evidence.parameters(), datasets.isCut())
            .chapter());
    return chapters;
  }
}
