package oct.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.Faults;
import oct.Pipe;
import oct.dataset.Datasets;
import oct.dataset.format.WriteOptions;
import oct.dataset.storage.Staging;
import oct.flow.ModuleIds;
import oct.flow.ParameterSpec;
import oct.flow.SiteDefaults;
import oct.job.Job;
import oct.modules.Output;
import oct.synthetic.Hillside;
import oct.synthetic.SquareScene;
import oct.synthetic.Survey;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "synthesize",
    description =
        "Model a square land survey with exact traveltimes. The defaults are the paper's layout.")
final class SynthesizeCommand extends Subcommand {
  /** A shot gather may have ten million traces. */
  private static final int MOST_STEPS = 3000;

  @Parameters(index = "0", paramLabel = "OUT", description = "The shots: .js, .sgy, .segy or .su.")
  Path out;

  @Option(
      names = "--truth",
      paramLabel = "TRUTH",
      description = "Also write the true regular gathers, without noise.")
  @Nullable Path truth;

  @Option(
      names = "--size",
      paramLabel = "M",
      description = "The side of the square. Default: 3000. [m]")
  double size = SquareScene.PAPER.size();

  @Option(
      names = "--source-spacing",
      paramLabel = "M",
      description = "The distance between sources. Default: 200. [m]")
  double sourceSpacing = SquareScene.PAPER.sourceSpacing();

  @Option(
      names = "--receiver-spacing",
      paramLabel = "M",
      description = "The distance between receivers. Default: 40. [m]")
  double receiverSpacing = SquareScene.PAPER.receiverSpacing();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "The samples of 4 ms in a trace. Default: 551.")
  int samples = SquareScene.PAPER.samples();

  @Option(
      names = "--frequency",
      paramLabel = "F",
      description = "The peak of the Ricker wavelet. Default: 15. [Hz]")
  double frequency = SquareScene.PAPER.frequency();

  @Option(
      names = "--noise",
      paramLabel = "RATIO",
      description = "Noise in the wavelet's band, as its RMS over the signal's. Default: 0.")
  double noise = SquareScene.PAPER.noise();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Chooses the earth and the noise. Default: 1.")
  long seed = SquareScene.PAPER.seed();

  @Option(
      names = "--line-spacing",
      paramLabel = "M",
      description =
          "Put the sources on lines along y and the receivers on lines along x, so far apart. [m]")
  @Nullable Double lineSpacing;

  @Option(
      names = "--relief",
      paramLabel = "M",
      description =
          "The rise of the ground. The headers get elevations, and statics that are pending. Default: 0. [m]")
  double relief;

  @Option(
      names = "--files",
      paramLabel = "N",
      description =
          "Share the shots among so many files, with -1, -2 and so on before OUT's suffix. Default: 1.")
  int files = 1;

  @Option(names = "--overwrite", description = "Replace outputs that exist.")
  boolean overwrite;

  @Override
  List<String> modules() {
    return List.of(ModuleIds.OUTPUT);
  }

  @Override
  boolean offers(ParameterSpec parameter) {
    return parameter.id().equals(SiteDefaults.SU_BYTE_ORDER);
  }

  @Override
  public void run() {
    SquareScene scene = scene();
    Hillside ground = new Hillside(relief, size);
    Map<Path, Survey> outputs =
        inFiles(
            (lineSpacing == null ? scene.recorded() : scene.orthogonal(lineSpacing)).on(ground));
    List<Path> shots = List.copyOf(outputs.keySet());
    if (truth != null) {
      outputs.put(truth, scene.truth().on(ground));
    }
    outputs.forEach(
        (file, survey) -> {
          Datasets.checkOutput(file, overwrite, List.of());
          Datasets.checkFormat(file, survey.framework(), writing(file).sampleFormat());
        });
    if (truth != null
        && shots.stream().map(SynthesizeCommand::place).anyMatch(place(truth)::equals)) {
      throw new BadInputException(
          "--truth: " + truth + " is the name of the shots too. Choose another.");
    }
    try (Job job = new Job()) {
      outputs.forEach((file, survey) -> write(survey, file, job));
      job.report(
          "Grid",
          scene.grid().entrySet().stream()
              .map(option -> "--" + option.getKey() + " " + option.getValue())
              .collect(joining(" ")));
      job.report("Velocities", "--velocity " + scene.velocities());
      job.printSummary(out());
    }
  }

  private Map<Path, Survey> inFiles(Survey shots) {
    check("--files", files, 1, Pipe.isNamedBy(out) ? 1 : shots.layout().frames());
    Map<Path, Survey> parts = new LinkedHashMap<>();
    for (int part = 0; part < files; part++) {
      String name =
          String.valueOf(out.getFileName()).replaceFirst("(\\.[^.]*)?$", "-" + (part + 1) + "$0");
      parts.put(
          files == 1 ? out : out.resolveSibling(name),
          files == 1 ? shots : shots.part(part, files));
    }
    return parts;
  }

  private SquareScene scene() {
    check("--size", size, 100, 50_000);
    check("--relief", relief, 0, 500);
    check(
        "--line-spacing",
        Objects.requireNonNullElse(lineSpacing, size),
        Math.ceil(size / MOST_STEPS),
        size);
    check("--source-spacing", sourceSpacing, Math.ceil(size / MOST_STEPS), size);
    check("--receiver-spacing", receiverSpacing, Math.ceil(size / MOST_STEPS), size);
    check("--samples", samples, 50, 30_000);
    // A Ricker wavelet reaches 2.5 times its peak, and 4 ms hold 125 Hz.
    check("--frequency", frequency, 1, 50);
    check("--noise", noise, 0, 1000);
    return new SquareScene(size, sourceSpacing, receiverSpacing, samples, frequency, noise, seed);
  }

  private static void check(String option, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "%s is out of range. Give a number from %s to %s."
              .formatted(option, Faults.plain(least), Faults.plain(most)));
    }
  }

  /** An output's name in its real folder, behind any links. */
  private static Path place(Path output) {
    try {
      return Staging.folderOf(output).toRealPath().resolve(output.getFileName());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private WriteOptions writing(Path file) {
    return Output.options(output(file).parameters());
  }

  private void write(Survey survey, Path file, Job job) {
    int frames = survey.layout().frames();
    survey.writeTo(file, writing(file), done -> job.progress("Writing " + file, done, frames));
    job.report(
        "Wrote",
        (files == 1
                ? survey.layout().traces()
                : IntStream.range(0, frames)
                    .mapToLong(shot -> survey.layout().frame().apply(shot).size())
                    .sum())
            + " traces to "
            + file);
  }
}
