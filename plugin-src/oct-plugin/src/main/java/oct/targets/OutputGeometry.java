package oct.targets;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import oct.BadInputException;
import oct.dataset.Reading;
import oct.dataset.format.ReadOptions;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.spool.Spool;
import oct.survey.BinGrid;
import oct.survey.Extent;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.Numbers;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.TimeAxis;

/** The output that the user asked for with the GRID parameters, and the targets that it means. */
public final class OutputGeometry {
  private final Optional<Path> like;
  private final ReadOptions reading;
  private final GridRequest request;
  private final LineRange range;
  private final boolean asksForGrid;
  private final TimeAxis time;
  private final LengthUnit unit;

  /** Checks the parameters, for output on that time axis and in that unit. */
  public OutputGeometry(Parameters given, TimeAxis time, LengthUnit unit) {
    this.like = given.path("like");
    this.reading = Reading.templateOptions(given);
    this.request = new GridRequest(given);
    this.time = time;
    this.unit = unit;
    this.range = LineRange.of(given);
    this.asksForGrid = GridRequest.NAMES.stream().anyMatch(name -> given.text(name).isPresent());
    GridRequest.refuseTogether(
        given, List.of("like"), GridRequest.NAMES, "Give a template or a grid.");
  }

  /** Half a bin and half an offset step, if a dataset's traces lie on one of these grids. */
  public static Optional<Reach> cellOf(Framework output) {
    Parameters notes = Notes.in(output.properties());
    if (notes.text("grid-origin").isEmpty()) {
      return Optional.empty();
    }
    Grid grid = Grid.storedIn(notes);
    BinGrid bins = grid.bins();
    double along = bins.alongInline().length();
    double bin = bins.inlines() > 1 ? Math.min(along, bins.acrossInline().length()) : along;
    return Optional.of(new Reach(bin / 2, grid.fan().step() / 4));
  }

  /** The template's targets, if one was given. */
  public Optional<Targets> template() {
    return like.map(path -> TemplateTargets.given(path, reading, range, time, unit));
  }

  /** The targets, with whatever was left out taken from the data. */
  public Targets over(Spool data, Optional<BinGrid> own) {
    Core.Traces traces = to -> data.forEach(entry -> to.accept(entry.position(), entry.number()));
    if (like.isEmpty()) {
      return covering(traces, own);
    }
    if (data.size() > 0) {
      new Core(traces).warnOfWildTraces("Trace", "Check the input's coordinates.");
    }
    return template().orElseThrow();
  }

  /** The targets, with whatever was left out taken from those of a parameter dataset. */
  public Targets orStoredIn(Framework parameters) {
    if (like.isPresent()) {
      return template().orElseThrow();
    }
    Path attached = parameters.attachments().get(TemplateTargets.ATTACHMENT);
    if (attached == null) {
      Grid stored = Grid.storedIn(Notes.in(parameters.properties()));
      return new GridTargets(request.completedFrom(stored), time, unit);
    }
    if (!asksForGrid) {
      return TemplateTargets.attached(attached, range, time, unit);
    }
    try (Targets stored = TemplateTargets.attached(attached, LineRange.ALL, time, unit)) {
      return covering(visitor -> visit(stored, visitor), stored.framework().binGrid());
    }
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

  private Targets covering(Core.Traces traces, Optional<BinGrid> own) {
    Core core = new Core(traces);
    core.warnOfWildTraces(
        "Trace", "The grid takes no account of such traces. Check their coordinates.");
    Grid grid = request.completedFrom(new Coverage(core), own);
    return new GridTargets(grid, time, unit);
  }

  private static void visit(Targets targets, ObjLongConsumer<Position> visitor) {
    targets.forEach((target, number) -> visitor.accept(target.position(), number + 1));
  }
}
