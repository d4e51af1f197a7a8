package oct.modules.targets;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.ObjLongConsumer;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.modules.settings.Notes;
import oct.modules.settings.Numbers;
import oct.modules.spool.Spool;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;

/** The output that the user asked for with the GRID parameters, and the targets that it means. */
public final class Geometry {
  private final Optional<Path> like;
  private final GridRequest request;
  private final boolean asksForGrid;
  private final TimeAxis time;
  private final LengthUnit unit;

  /** Checks the parameters, for output on that time axis and in that unit. */
  public Geometry(Parameters given, TimeAxis time, LengthUnit unit) {
    this.like = given.path("like");
    this.request = new GridRequest(given);
    this.time = time;
    this.unit = unit;
    Optional<String> part =
        GridRequest.NAMES.stream().filter(name -> given.text(name).isPresent()).findFirst();
    this.asksForGrid = part.isPresent();
    if (like.isPresent() && asksForGrid) {
      throw new BadInputException(
          "like and " + part.get() + " both say where the output lies. Give a template or a grid.");
    }
  }

  /** The template's targets, if one was given. */
  public Optional<Targets> template() {
    return like.map(path -> new TemplateTargets(path, time, unit));
  }

  /** The targets, with whatever was left out taken from the data. */
  public Targets over(Spool data, Framework input) {
    return template()
        .orElseGet(
            () -> covering(to -> data.forEach(e -> to.accept(e.position(), e.number())), input));
  }

  /** The targets, with whatever was left out taken from those of a parameter dataset. */
  public Targets orStoredIn(Framework parameters) {
    if (like.isPresent()) {
      return template().orElseThrow();
    }
    Path attached = parameters.attachments().get(TemplateTargets.ATTACHMENT);
    if (attached == null) {
      Grid stored = Grid.storedIn(Notes.in(parameters.properties()));
      return new GridTargets(asksForGrid ? request.completedFrom(stored) : stored, time, unit);
    }
    if (!asksForGrid) {
      return new TemplateTargets(attached, time, unit);
    }
    try (Targets stored = new TemplateTargets(attached, time, unit)) {
      return covering(visitor -> visit(stored, visitor), stored.framework());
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

  private Targets covering(Core.Traces traces, Framework framework) {
    Core core = new Core(traces);
    core.warnOfWildTraces();
    Grid grid = request.completedFrom(new Coverage(core), framework.binGrid());
    return new GridTargets(grid, time, unit);
  }

  private static void visit(Targets targets, ObjLongConsumer<Position> visitor) {
    targets.forEach((target, number) -> visitor.accept(target.position(), number + 1));
  }
}
