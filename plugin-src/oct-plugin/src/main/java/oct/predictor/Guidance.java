package oct.predictor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oct.BadInputException;
import oct.dataset.velocity.Placement;
import oct.dataset.velocity.VelocityFile;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.Frame;
import oct.survey.Numbers;
import oct.survey.VelocityField;
import oct.survey.VelocityRange;
import org.apache.logging.log4j.LogManager;

/** The user's velocities, if any, on their way from a file to the search. */
public final class Guidance {
  private static final double USUAL_PERCENT = 15;

  /**
   * What the search is told.
   *
   * @param range all that the guide allows anywhere
   * @param notes what a dataset keeps of it
   */
  public record Prior(Guide guide, Optional<VelocityRange> range, Notes notes) {
    public static final Prior NONE = new Prior(Guide.NONE, Optional.empty(), new Notes());
  }

  private record Velocities(VelocityFile file, Placement placement) {}

  private final ModuleContext context;
  private final Optional<Velocities> velocities;

  /** Reads the file, and refuses one that cannot serve the input. */
  public Guidance(ModuleContext context) {
    this.context = context;
    Optional<Path> path = context.parameters().path("guide");
    if (path.isEmpty() && context.parameters().text(Settings.GUIDE_TOLERANCE).isPresent()) {
      throw new BadInputException("guide-tolerance needs velocities. Give the guide too.");
    }
    velocities =
        path.map(name -> VelocityFile.read(name, context.input()))
            .map(file -> new Velocities(file, file.placement()));
  }

  /** Learns from the input's headers where the file's functions lie. */
  public void add(List<Frame> frames) {
    velocities
        .map(Velocities::placement)
        .ifPresent(
            on -> frames.forEach(frame -> frame.traces().forEach(trace -> on.add(trace.header()))));
  }

  /** The velocities, placed by the headers that have been added. */
  public Optional<VelocityField> field() {
    return velocities.map(own -> own.placement.field());
  }

  /** The guide of a field, within the tolerance that the parameters give. */
  public static Guide around(VelocityField field, Parameters given) {
    return Guide.around(field, percent(given) / 100);
  }

  private static double percent(Parameters given) {
    return given.number("guide-tolerance").orElse(USUAL_PERCENT);
  }

  /** Called once, with the {@link #field} that this process or another one found. */
  public Prior end(Optional<VelocityField> placed) {
    if (velocities.isEmpty() || placed.isEmpty()) {
      return Prior.NONE;
    }
    VelocityFile file = velocities.get().file;
    file.warnings().forEach(LogManager.getLogger(Guidance.class)::warn);
    VelocityField field = placed.get();
    double percent = percent(context.parameters());
    context.report("Guide", "within " + Numbers.brief("", percent) + " % of " + file.summary());
    double share = percent / 100;
    return new Prior(
        around(field, context.parameters()),
        Optional.of(
            new VelocityRange(
                Numbers.round(field.range().slowest() * (1 - share), 4),
                Numbers.round(field.range().fastest() * (1 + share), 4))),
        new Notes()
            .put(Settings.GUIDE_DIGEST, field.digest())
            .put(Settings.GUIDE_TOLERANCE, Numbers.brief("", percent)));
  }
}
