package oct.job;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.INPUT;
import static oct.flow.ModuleIds.SPREAD;
import static oct.flow.ModuleIds.STACK;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.flow.Chain;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.ModuleSpec;
import oct.flow.OpenModules;
import oct.flow.ParameterSpec;
import oct.flow.Parameters;
import oct.flow.Step;
import oct.plan.StandIn;
import oct.spool.Scratch;
import oct.stored.ParameterDataset;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.targets.Acquisition;
import oct.targets.Targets;

/**
 * Takes flows through their serial phases, a step at a time. What an earlier flow has yet to write
 * is stood in for by its framework, so a fault behind OCT Stack is found before the estimation.
 */
public final class Rehearsal {
  private static final String PARAMETERS = "parameters";
  private static final String FILE = "file";

  /** The modules that pass on every trace at its own place. */
  private static final Set<String> KEEP_PLACES =
      Set.of(
          INPUT,
          "time-range",
          "nmo",
          "inverse-nmo",
          "mute",
          "statics",
          "agc",
          "remove-agc",
          "output");

  /** What a step refused, by the places from 0 of its flow and of the step in that. */
  public record Objection(int flow, int step, String message) {}

  /**
   * What comes out of a step.
   *
   * @param survey its positions, where they are known
   * @param estimation the parameters of the estimation that it comes from, if its real grid is
   *     known
   */
  private record Passed(
      Framework framework,
      Supplier<Optional<Acquisition>> survey,
      Optional<Parameters> estimation) {
    Passed with(Framework next) {
      return new Passed(next, survey, estimation);
    }
  }

  /** A dataset that a step is going to write, if it is known what that will be. */
  private record Promised(int flow, int step, Optional<Passed> content) {}

  private final Function<Parameters, Optional<Acquisition>> surveys;
  private final Scratch scratch;
  private final Map<Path, Promised> promised = new HashMap<>();
  private final List<HeaderField> recordedWords = new ArrayList<>();

  /** The names of the datasets, by those of the files that stand in for them. */
  private final Map<String, String> names = new HashMap<>();

  private Rehearsal(Function<Parameters, Optional<Acquisition>> surveys, Scratch scratch) {
    this.surveys = surveys;
    this.scratch = scratch;
  }

  /**
   * The first fault.
   *
   * @param surveys the positions of what an Input module reads. Without them the output's geometry
   *     goes unchecked.
   */
  public static Optional<Objection> of(
      List<Flow> flows, Function<Parameters, Optional<Acquisition>> surveys, Scratch scratch) {
    Rehearsal rehearsal = new Rehearsal(surveys, scratch);
    return IntStream.range(0, flows.size())
        .boxed()
        .map(flow -> rehearsal.rehearse(flows.get(flow), flow))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Objection> rehearse(Flow flow, int number) {
    Optional<Passed> passed = Optional.empty();

    for (int place = 0; place < flow.steps().size(); place++) {
      Step step = flow.steps().get(place);
      Optional<Objection> misnamed =
          step.parameters().path(PARAMETERS).flatMap(file -> misnamed(file, step));
      if (misnamed.isPresent()) {
        return misnamed;
      }
      try {
        passed = place == 0 ? begin(step) : passed.isEmpty() ? passed : next(step, passed.get());
      } catch (BadInputException e) {
        String message = String.valueOf(e.getMessage());
        for (Map.Entry<String, String> name : names.entrySet()) {
          message = message.replace(name.getKey(), name.getValue());
        }
        return Optional.of(new Objection(number, place, message));
      }

      for (Path output : step.writes()) {
        promised.put(
            key(output),
            new Promised(number, place, passed.filter(any -> step.module().id().equals("output"))));
      }
    }
    return Optional.empty();
  }

  private Optional<Objection> misnamed(Path parameters, Step reader) {
    return Optional.ofNullable(promised.get(key(parameters)))
        .filter(any -> !isJavaSeis(parameters))
        .map(
            writer ->
                new Objection(
                    writer.flow,
                    writer.step,
                    parameters
                        + ": "
                        + reader.module().label()
                        + " reads these parameters back, and only JavaSeis keeps all of them. End the name in .js."));
  }

  private Optional<Passed> begin(Step source) {
    boolean isInput = source.module().id().equals(INPUT);
    if (!waits(source)) {
      return source.module().isStock()
          ? Optional.empty()
          : Optional.of(
              new Passed(
                  declared(source, Optional.empty()),
                  () -> isInput ? surveys.apply(source.parameters()) : Optional.empty(),
                  Optional.empty()));
    }
    boolean readsItWhole =
        Stream.of("more-files", "select", "polygon", "resample", "sample-interval", "length-unit")
            .allMatch(name -> source.parameters().text(name).isEmpty());
    return source
        .parameters()
        .path(FILE)
        .filter(file -> isInput && readsItWhole)
        .flatMap(
            file ->
                contentOf(file)
                    .map(
                        content ->
                            isJavaSeis(file)
                                ? content
                                : content.with(
                                    bare(content.framework, content.framework.headers()))));
  }

  private Optional<Passed> next(Step step, Passed input) {
    String id = step.module().id();
    Optional<Passed> stored = step.parameters().path(PARAMETERS).flatMap(this::contentOf);
    if ((id.equals(STACK) || id.equals(SPREAD)) && stored.isPresent()) {
      return withStandIn(step, input, stored.get());
    }
    // Another's module may depend on more of a stand-in than is true of the real thing.
    if (step.module().isStock()
        || (!promised.isEmpty() && !step.module().className().startsWith("oct.modules."))) {
      return Optional.empty();
    }
    if (waits(step)) {
      return Optional.of(input).filter(any -> KEEP_PLACES.contains(id) || step.isOutput());
    }
    Framework output = declared(step, Optional.of(input.framework));
    if (id.equals(ESTIMATION)) {
      recordedWords.addAll(input.framework.headers().fields());
      Optional<Acquisition> survey = input.survey.get();
      StandIn parameters = StandIn.of(step.parameters(), input.framework, survey, scratch);
      return Optional.of(
          new Passed(
              parameters.framework(),
              () -> survey,
              Optional.of(step.parameters()).filter(any -> parameters.hasGrid())));
    }
    return Optional.of(
        KEEP_PLACES.contains(id)
            ? input.with(output)
            : new Passed(output, Optional::empty, Optional.empty()));
  }

  private Optional<Passed> withStandIn(Step step, Passed input, Passed stored) {
    Map<String, String> values = step.values();
    values.put(
        PARAMETERS, fileFor(step.parameters().path(PARAMETERS).orElseThrow(), stored.framework));
    Set<String> grid =
        step.module().parameters().stream()
            .filter(spec -> spec.section().equals("Output grid") && values.containsKey(spec.id()))
            .map(ParameterSpec::id)
            .collect(Collectors.toSet());
    if (stored.estimation.isEmpty()) {
      values.keySet().removeAll(grid);
    }
    if (stored.survey.get().isEmpty()) {
      // The blind test may yet choose a surface, and a job that runs must not be stopped on a
      // doubt.
      values.remove("station-terms");
    }
    Step tried = new Step(step.module(), new Parameters(values));
    if (waits(tried)) {
      return Optional.empty();
    }
    Framework output = declared(tried, Optional.of(input.framework));
    if (step.module().id().equals(STACK)) {
      recordedWords.addAll(input.framework.headers().fields());
      return Optional.of(new Passed(output, Optional::empty, Optional.empty()));
    }
    if (stored.estimation.isPresent() && !grid.isEmpty()) {
      try (ParameterDataset parameters = new ParameterDataset(tried.parameters());
          Targets targets = parameters.targets(tried.parameters())) {
        StandIn.requireOverlap(
            targets, stored.estimation.get(), output, stored.survey.get().orElseThrow().traces());
      }
    }
    // The real output may carry any of the input's words, but gains stay only with their own
    // traces.
    boolean isOnAGrid = stored.estimation.isPresent() && !grid.contains("like");
    HeaderLayout words =
        output
            .headers()
            .with(GroundWord.ofStations())
            .with(
                recordedWords.stream()
                    .filter(word -> !isOnAGrid || !word.name().equals("OCT_AGC"))
                    .toList());
    Framework wider = bare(output, words);
    return Optional.of(
        new Passed(
            stored.estimation.isEmpty()
                ? wider
                : new Framework(
                    wider.time(),
                    wider.axes(),
                    words,
                    wider.unit(),
                    output.binGrid(),
                    output.properties(),
                    Map.of()),
            Optional::empty,
            Optional.empty()));
  }

  private static Framework bare(Framework framework, HeaderLayout words) {
    return Framework.of(framework.time(), framework.axes(), words, framework.unit());
  }

  private String fileFor(Path dataset, Framework framework) {
    Path file = scratch.folder().resolve("stand-in.js");
    try (DatasetWriter writer = Datasets.create(file, framework, WriteOptions.DEFAULT)) {
      writer.commit();
    }
    names.put(file.toString(), dataset.toString());
    return file.toString();
  }

  private static Framework declared(Step step, Optional<Framework> input) {
    return new Chain(
            List.of(step),
            input,
            Optional.empty(),
            FlowListener.NONE,
            new OpenModules(ModuleSpec::newInstance))
        .output();
  }

  private boolean waits(Step step) {
    return step.reads().stream().map(Rehearsal::key).anyMatch(promised::containsKey);
  }

  private Optional<Passed> contentOf(Path dataset) {
    return Optional.ofNullable(promised.get(key(dataset))).flatMap(Promised::content);
  }

  private static boolean isJavaSeis(Path dataset) {
    return dataset.toString().toLowerCase(Locale.ROOT).endsWith(".js");
  }

  private static Path key(Path dataset) {
    return dataset.toAbsolutePath().normalize();
  }
}
