package oct.targets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Reading;
import oct.dataset.format.HeaderSource;
import oct.dataset.format.ReadOptions;
import oct.dataset.sps.SpsSurvey;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.spool.Spool;
import oct.survey.Binning;
import oct.survey.Extent;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.TimeAxis;

/** The output that the user asked for with the GRID parameters, and the targets that it means. */
public final class OutputGeometry {
  /** The parameter, and the note, by which the output has the input's own traces. */
  public static final String LIKE_INPUT = "like-input";

  /** Of the sampled traces. The rest may lie on the edges of bins, or have been binned flexibly. */
  private static final double FOLLOWING_CDPS = 0.8;

  private final Optional<Path> like;
  private final List<Path> sps;
  private final Optional<Infill> infill;
  private final boolean likeInput;
  private final boolean recordedAzimuths;
  private final ReadOptions reading;
  private final GridRequest request;
  private final LineRange range;
  private final boolean asksForGrid;
  private final TimeAxis time;
  private final LengthUnit unit;

  /** Checks the parameters, for output on that time axis and in that unit. */
  public OutputGeometry(Parameters given, TimeAxis time, LengthUnit unit) {
    this.like = given.path("like");
    this.sps = given.paths("sps");
    this.infill = given.text("infill").map(Infill::parse);
    this.likeInput = given.flag(LIKE_INPUT).orElse(false);
    this.recordedAzimuths = given.flag(RecordedAzimuths.NAME).orElse(false);
    this.reading = Reading.templateOptions(given);
    this.request = new GridRequest(given);
    this.time = time;
    this.unit = unit;
    this.range = LineRange.of(given);
    this.asksForGrid = GridRequest.NAMES.stream().anyMatch(name -> given.text(name).isPresent());
    GridRequest.refuseTogether(
        given, List.of("like"), GridRequest.NAMES, "Give a template or a grid.");
    List<String> others = new ArrayList<>(GridRequest.NAMES);
    others.add("like");
    for (String name :
        likeInput ? List.of("sps", "infill", LIKE_INPUT) : List.of("sps", "infill")) {
      GridRequest.refuseTogether(given, List.of(name), others, "Give one of them.");
      others.add(name);
    }
    if (recordedAzimuths) {
      GridRequest.refuseTogether(
          given,
          List.of(RecordedAzimuths.NAME),
          List.of("azimuths", "inline-offsets"),
          "Each sets the azimuths, so give one of them.");
      GridRequest.refuseTogether(
          given,
          List.of(RecordedAzimuths.NAME),
          likeInput ? List.of(LIKE_INPUT) : List.of("like", "sps", "infill"),
          "Only a grid takes recorded azimuths, since other traces have their own. Give one of them.");
    }
  }

  /** The targets of a template or of SPS files, if those were given. */
  public Optional<Targets> template() {
    if (!sps.isEmpty()) {
      return Optional.of(
          new TemplateTargets(
              sps.get(0),
              new SpsShots(SpsSurvey.read(sps, unit), time, unit),
              true,
              new Notes(),
              range,
              time,
              unit));
    }
    return like.map(path -> TemplateTargets.given(path, reading, range, time, unit));
  }

  /** The targets, with whatever was left out taken from the data. */
  public Targets over(Acquisition survey) {
    Core.Traces traces = Core.Traces.in(survey.traces());
    if (like.isEmpty() && sps.isEmpty() && infill.isEmpty() && !likeInput) {
      Grid grid = covering(traces, survey.bins(), survey.rounds());
      Grid numbered = grid.with(CdpNumbers.fit(survey.cdps(), grid, FOLLOWING_CDPS));
      return recordedAzimuths
          ? new GridTargets(
              numbered.withRecordedAzimuths(),
              () -> Optional.of(RecordedAzimuths.of(numbered, survey)),
              time,
              unit)
          : new GridTargets(numbered, time, unit);
    }
    if (survey.traces().size() > 0) {
      new Core(traces).warnOfWildTraces("Trace", "Check the input's coordinates.");
    }
    return template()
        .orElseGet(
            () ->
                new TemplateTargets(
                    Path.of("the input"),
                    infill
                        .<HeaderSource>map(denser -> new InfillShots(denser, survey, time, unit))
                        .orElseGet(survey.headers()),
                    false,
                    infill.map(Infill::notes).orElse(new Notes().put(LIKE_INPUT, "yes")),
                    range,
                    time,
                    unit));
  }

  /** The targets, with whatever was left out taken from those of a parameter dataset. */
  public Targets orStoredIn(Framework parameters) {
    Parameters stored = Notes.in(parameters.properties());
    if (stored.flag(RecordedAzimuths.NAME).orElse(false)) {
      return withAzimuthsIn(parameters, Grid.storedIn(stored));
    }
    if (like.isPresent() || !sps.isEmpty()) {
      return template().orElseThrow();
    }
    Path attached = parameters.attachments().get(TemplateTargets.ATTACHMENT);
    if (attached == null) {
      return new GridTargets(request.completedFrom(Grid.storedIn(stored)), time, unit);
    }
    Notes origin = new Notes();
    Stream.of(LIKE_INPUT, "infill")
        .forEach(name -> stored.text(name).ifPresent(value -> origin.put(name, value)));
    if (!asksForGrid) {
      return TemplateTargets.attached(attached, origin, range, time, unit);
    }
    if (request.isOnlyASort()) {
      throw new BadInputException(
          "sort: the parameters were estimated for a template, which has an order of its own. Leave the option out, or give a grid.");
    }
    try (Targets template = TemplateTargets.attached(attached, origin, LineRange.ALL, time, unit)) {
      return new GridTargets(
          covering(visitor -> visit(template, visitor), Binning.of(template.framework()), true),
          time,
          unit);
    }
  }

  /** The azimuths belong to the stored traces, so only their order and their lines may change. */
  private Targets withAzimuthsIn(Framework parameters, Grid stored) {
    String why = "The parameters were estimated with recorded-azimuths, which they hold only for ";
    if (like.isPresent() || !sps.isEmpty() || !request.isOnlyASort()) {
      throw new BadInputException(
          why
              + "their own grid. Give no grid options but sort, inlines and crosslines, or estimate again for the new output.");
    }
    Grid asked = request.completedFrom(stored).with(stored.cdps());
    Path file =
        Optional.ofNullable(parameters.attachments().get(RecordedAzimuths.ATTACHMENT))
            .orElseThrow();
    if (!stored.range().covers(asked.range(), stored.binning())) {
      throw new BadInputException(
          why
              + stored.range().notes().asOptions()
              + ". Give lines among those, or estimate again for more.");
    }
    return new GridTargets(
        asked, () -> Optional.of(RecordedAzimuths.attached(file, stored)), time, unit);
  }

  /** The refusal of targets that have nothing in reach. */
  public static BadInputException misses(Targets targets, Spool data, String what) {
    if (data.size() == 0) {
      return new BadInputException("All " + what + " are dead. Use larger apertures.");
    }
    Extent extent = new Extent();
    DoubleSummaryStatistics offsets = new DoubleSummaryStatistics();
    data.forEach(
        entry -> {
          extent.include(entry.position().midpoint());
          offsets.accept(entry.position().offset());
        });
    return new BadInputException(
        String.format(
            "The output misses the %s: none is within the apertures of %s. The %s have midpoints"
                + " at x %s and y %s, and offsets of %s %s. Check the output's coordinates, offsets"
                + " and azimuths.",
            what,
            targets.summary(),
            what,
            Numbers.coordinates(" to ", extent.low().x(), extent.high().x()),
            Numbers.coordinates(" to ", extent.low().y(), extent.high().y()),
            Numbers.brief(" to ", offsets.getMin(), offsets.getMax()),
            targets.framework().unit().symbol()));
  }

  private Grid covering(Core.Traces traces, Optional<Binning> own, boolean rounds) {
    Core core = new Core(traces);
    core.warnOfWildTraces(
        "Trace", "The grid takes no account of such traces. Check their coordinates.");
    return request.completedFrom(new Coverage(core, rounds), own);
  }

  private static void visit(Targets targets, ObjLongConsumer<Position> visitor) {
    targets.forEach((target, number) -> visitor.accept(target.position(), number + 1));
  }
}
