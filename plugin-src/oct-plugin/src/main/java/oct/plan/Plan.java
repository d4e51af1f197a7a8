package oct.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.flow.Parameters;
import oct.predictor.Methods;

/**
 * What a job does, in order. A pass works tile by tile, so any number of processes can share it. A
 * reduction needs the whole survey, so one process does it, when the passes before it are complete.
 *
 * <p>A job stores its plan and follows that to its end, whichever release resumes it.
 */
public record Plan(List<Step> steps) {
  /** A step's name is also that of the folder of its checkpoints. */
  public record Step(String name, boolean isPass) {}

  static final Step DRAFT = new Step("draft", false);
  static final Step SOUNDING = new Step("sounding", true);
  static final Step SURFACE = new Step("surface", false);
  static final Step SECOND_SOUNDING = new Step("second-sounding", true);
  static final Step SETTINGS = new Step("settings", false);
  public static final Step ESTIMATION = new Step("estimation", true);
  static final Step STACK = new Step("stack", true);
  static final Step GATHERING = new Step("gathering", false);
  static final Step SPREAD = new Step("spread", true);
  static final Step OUTPUT = new Step("output", false);

  public static final Plan REGULARIZATION =
      new Plan(
          List.of(
              DRAFT,
              SOUNDING,
              SURFACE,
              SECOND_SOUNDING,
              SETTINGS,
              ESTIMATION,
              STACK,
              GATHERING,
              SPREAD,
              OUTPUT));

  private static final Plan WITHOUT_SURFACE =
      new Plan(List.of(SETTINGS, ESTIMATION, STACK, GATHERING, SPREAD, OUTPUT));

  private static final String NAME = "plan";
  private static final String PASS = "pass:";

  /** The shortest plan for the Estimation module's parameters, which spares a cluster idle jobs. */
  public static Plan suiting(Parameters given) {
    return Methods.askedFor(given).takesSurface(given) ? REGULARIZATION : WITHOUT_SURFACE;
  }

  /** The plan among a job's records. A job that has none takes up the other. */
  public static Plan of(Checkpoints records, Plan other) {
    String text = records.remembered(NAME, () -> Map.of(NAME, other.text())).getOrDefault(NAME, "");
    return new Plan(
        Stream.of(text.split(" ", -1))
            .map(word -> new Step(word.replace(PASS, ""), word.startsWith(PASS)))
            .toList());
  }

  private String text() {
    return steps.stream()
        .map(step -> (step.isPass ? PASS : "") + step.name)
        .collect(Collectors.joining(" "));
  }

  /**
   * Its runs of reductions and of passes, in turn. Passes that follow each other have the same
   * tiles, and a tile needs only its own result from the pass before.
   */
  public List<Plan> rounds() {
    List<Plan> rounds = new ArrayList<>();
    for (int first = 0, end = 1; end <= steps.size(); end++) {
      if (end == steps.size() || steps.get(end).isPass != steps.get(first).isPass) {
        rounds.add(new Plan(steps.subList(first, end)));
        first = end;
      }
    }
    return rounds;
  }

  public Step first() {
    return steps.get(0);
  }
}
