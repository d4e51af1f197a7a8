package oct.modules.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import oct.dataset.velocity.Placement;
import oct.dataset.velocity.VelocityFile;
import oct.engine.Guide;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.survey.Frame;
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

  private final ModuleContext context;
  private final Optional<VelocityFile> file;
  private final Optional<Placement> placement;

  /** Reads the file, and refuses one that cannot serve the input. */
  public Guidance(ModuleContext context) {
    this.context = context;
    Optional<Path> path = context.parameters().path("guide");
    if (path.isEmpty()) {
      Options.refuse(
          context.parameters(),
          List.of("guide-tolerance"),
          "needs velocities. Give the guide too.");
    }
    file = path.map(name -> VelocityFile.read(name, context.input()));
    placement = file.map(VelocityFile::placement);
  }

  /** Learns from the input's headers where the file's functions lie. */
  public void add(List<Frame> frames) {
    placement.ifPresent(
        on -> frames.forEach(frame -> frame.traces().forEach(trace -> on.add(trace.header()))));
  }

  /** The velocities, placed by the headers that have been added. */
  public Optional<VelocityField> field() {
    return placement.map(Placement::field);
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
    if (file.isEmpty() || placed.isEmpty()) {
      return Prior.NONE;
    }
    file.get().warnings().forEach(LogManager.getLogger(Guidance.class)::warn);
    VelocityField field = placed.get();
    double percent = percent(context.parameters());
    context.report(
        "Guide", "within " + Numbers.brief("", percent) + " % of " + file.get().summary());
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
