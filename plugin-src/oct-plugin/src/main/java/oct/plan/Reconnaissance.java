package oct.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.format.ReadOptions;
import oct.flow.ModuleContext;
import oct.predictor.Options;
import oct.spool.Overlaps;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.surface.GroundCensus;
import oct.surface.HeaderStatics;
import oct.surface.StationCensus;
import oct.surface.Surface;
import oct.surface.Topography;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Numbers;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.Acquisition;
import oct.targets.CdpNumbers;
import oct.targets.HeaderFile;
import oct.targets.LineNumbers;
import oct.targets.MuteCensus;
import oct.targets.MuteField;
import oct.targets.OutputGeometry;
import org.apache.logging.log4j.LogManager;

/**
 * What the Estimation module learns from its input as that goes by, besides the samples. In a
 * cluster's job, only the first process sees the input, and the others take its word.
 */
final class Reconnaissance {
  private final ModuleContext context;
  private final Scratch scratch;
  private final SharedInput shared;
  private final LineNumbers numbers = new LineNumbers();
  private final StationCensus stations = new StationCensus();
  private final GroundCensus ground = new GroundCensus();
  private final MuteCensus mutes;
  private final Overlaps overlaps;
  private final Optional<Path> headerPath;
  private final Optional<HeaderFile> headers;

  Reconnaissance(ModuleJob.Resources own) {
    context = own.context();
    scratch = own.scratch();
    shared = own.workspace().input();
    mutes = new MuteCensus(context.input().time());
    overlaps = new Overlaps(own.scratch());
    headerPath =
        context
            .parameters()
            .flag(OutputGeometry.LIKE_INPUT)
            .filter(wanted -> wanted)
            .map(wanted -> shared.placeFor("headers.js", own.scratch()));
    headers =
        headerPath
            .filter(any -> own.workspace().part() != Workspace.Part.PREPARED)
            .map(path -> new HeaderFile(path, context.input()));
    headers.ifPresent(file -> own.scratch().onClose(file::close));
  }

  void add(List<Frame> frames) {
    numbers.add(frames);
    stations.add(frames);
    ground.add(frames);
    mutes.add(frames);
    overlaps.add(frames);
    headers.ifPresent(
        file ->
            frames.forEach(
                frame ->
                    file.add(frame.number(), frame.traces().stream().map(Trace::header).toList())));
  }

  /** Called once, when the input has ended. */
  Acquisition acquisition(Recordings data, boolean rounds) {
    headers.ifPresent(HeaderFile::commit);
    String cdps =
        shared.text(
            "cdps",
            () ->
                numbers.cdps().stream()
                    .map(
                        mark ->
                            Numbers.exact(
                                    " ", mark.place().x(), mark.place().y(), (double) mark.cdp())
                                + "\n")
                    .collect(Collectors.joining()));
    // Copies, since the result outlives the censuses and must not hold on to them.
    Optional<Path> template = headerPath;
    Framework input = context.input();
    return new Acquisition(
        data.spool(),
        shared.bins(() -> numbers.unlessStated(input, data.spool(), rounds)),
        cdps.lines()
            .filter(any -> rounds)
            .map(line -> line.split(" ", -1))
            .map(
                n ->
                    new CdpNumbers.Mark(
                        new Vector2(Double.parseDouble(n[0]), Double.parseDouble(n[1])),
                        Long.parseLong(n[2])))
            .toList(),
        () ->
            Datasets.openQuietly(
                template.orElseThrow(),
                ReadOptions.DEFAULT.forTemplate(input.time(), input.unit())),
        scratch::another,
        rounds);
  }

  Optional<Surface> blankSurface() {
    return shared.stations(stations::blankSurface);
  }

  /** It warns of statics that the user has not accounted for. */
  Topography ground() {
    Topography found = Topography.parse(shared.text("ground", () -> ground.topography().text()));
    if (found.has(GroundWord.STATIC) && context.parameters().text(HeaderStatics.NAME).isEmpty()) {
      LogManager.getLogger(Reconnaissance.class)
          .warn(
              "The input's headers hold statics, which are taken to be in the samples already. If they are, say so with --statics applied. If they are not, give --statics pending.");
    }
    if (!found.has(GroundWord.STATIC) && HeaderStatics.arePending(context.parameters())) {
      throw new BadInputException(
          "statics pending: SOU_STAT and REC_STAT are 0 throughout the input. Put the statics there, or leave the option out.");
    }
    return found;
  }

  MuteField mutes() {
    return MuteField.parse(shared.text("mutes", () -> mutes.field().text()));
  }

  /** Tells how the surveys differ where they overlap. */
  void compareSurveys(Recordings data) {
    int vintages = Options.vintages(context.parameters());
    String surveys = shared.text("surveys", () -> Integer.toString(overlaps.surveys()));
    if (vintages > 1 && !surveys.equals(Integer.toString(vintages))) {
      throw new BadInputException(
          "vintages "
              + vintages
              + ": the input has "
              + surveys
              + " surveys. Put the files of each vintage in a folder, and name the folders.");
    }
    shared
        .text("overlaps", () -> String.join("\n", overlaps.findings(data, context.input())))
        .lines()
        .forEach(line -> context.report("Overlap", line));
  }
}
