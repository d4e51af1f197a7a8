package oct.ui;

import java.util.List;

/** A job as its user would name it, with the templates of its flows in their order. */
record JobTemplate(String title, String help, List<String> flows) {
  private static final String ESTIMATE = "01-estimate.xml";
  private static final String STACK = "02-stack-and-spread.xml";
  private static final String KEEP = "05-fill-gaps.xml";

  static final List<JobTemplate> ALL =
      List.of(
          of(
              "Regularize to a grid",
              "Makes regular CMP gathers. What you leave open is taken from the data.",
              ESTIMATE,
              STACK),
          of(
              "Make tiles for a migration",
              "Makes one volume for each offset-vector tile, with the headers that a migration needs.",
              "08-tiles-for-migration.xml",
              STACK),
          of(
              "Fill the gaps of a grid",
              "Keeps the recorded traces, and computes only the missing ones.",
              ESTIMATE,
              KEEP),
          of(
              "Add shots or receivers",
              "Makes denser shot gathers, and keeps the recorded traces.",
              "09-shot-infill.xml",
              KEEP),
          of(
              "Denoise",
              "Predicts the recorded traces themselves, and writes what it removes too.",
              "10-denoise-estimate.xml",
              "11-denoise-add-back.xml"),
          of(
              "Regularize with my velocities",
              "Searches near your own stacking velocities, which is faster.",
              "06-guided.xml",
              STACK),
          of(
              "Regularize and stack",
              "Goes on to NMO and a CMP stack, with no prestack dataset in between.",
              ESTIMATE,
              "07-nmo-and-stack.xml"),
          of(
              "Regularize towed streamers",
              "Fills the cables' gaps and the near offsets.",
              "12-streamers.xml",
              STACK),
          of(
              "Add sea-floor nodes",
              "Predicts the traces of a template that has the new stations.",
              "13-nodes.xml",
              STACK),
          of(
              "Regularize two vintages",
              "Estimates on both, and makes one of them on their common grid. Run it again for the other.",
              "14-time-lapse-estimate.xml",
              "15-time-lapse-vintage.xml"),
          of(
              "Repeat the paper's synthetic example",
              "The published method, with its settings for modelled data.",
              "03-paper-synthetic.xml",
              STACK),
          of(
              "Repeat the paper's land example",
              "The published method, with its settings for field data.",
              "04-paper-field.xml",
              STACK));

  private static JobTemplate of(String title, String help, String... flows) {
    return new JobTemplate(title, help, List.of(flows));
  }
}
