package oct.panels;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.spool.Recordings;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.HeaderFile;
import oct.targets.Targets;
import org.jspecify.annotations.Nullable;

/**
 * Stands before an Output. It passes on the traces that the panels' jobs may see, and keeps those
 * that they are held against.
 */
public final class PanelInput implements FlowModule {
  private final PanelSite site;
  private final double radius;
  private final FlowModule output;
  private final Set<Position> wanted = new HashSet<>();
  private final Map<Position, Trace> kept = new HashMap<>();
  private @Nullable Framework framework;

  /** The jobs get the midpoints within that radius of the site. */
  public PanelInput(PanelSite site, double radius, FlowModule output) {
    this.site = site;
    this.radius = radius;
    this.output = output;
    wanted.addAll(site.fitted());
    wanted.addAll(site.withheld());
  }

  @Override
  public void serialInit(ModuleContext context) {
    output.serialInit(context);
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume passed) {
    framework = input.framework();
    Volume part = new Volume();
    part.fill(
        framework,
        input.frames().stream()
            .map(
                frame ->
                    new Frame(
                        frame.number(),
                        frame.traces().stream()
                            .filter(Recordings::isSound)
                            .filter(this::take)
                            .toList()))
            .filter(frame -> !frame.traces().isEmpty())
            .toList());
    return output.processVolume(context, part, passed);
  }

  private boolean take(Trace trace) {
    Position at = trace.header().position().orElseThrow();
    // The index holds no negative zeros.
    Position key =
        new Position(at.midpoint().plus(Vector2.ZERO), at.halfOffset().plus(Vector2.ZERO));
    if (wanted.contains(key)) {
      kept.putIfAbsent(key, trace);
    }
    return !site.holdout().traces().test(at) && site.isNear(at.midpoint(), radius);
  }

  @Override
  public void parallelFinish(ModuleContext context) {
    output.parallelFinish(context);
  }

  @Override
  public void close() {
    output.close();
  }

  List<Trace> fitted() {
    return site.fitted().stream().filter(kept::containsKey).map(kept::get).toList();
  }

  List<Trace> withheld() {
    return site.withheld().stream().filter(kept::containsKey).map(kept::get).toList();
  }

  PanelSite site() {
    return site;
  }

  TimeAxis time() {
    return Objects.requireNonNull(framework).time();
  }

  /**
   * Writes what each job is to make: the gather, the section, the fitted traces and the withheld
   * ones.
   */
  public void writeTemplate(Path file) {
    HeaderFile.ofPlaces(
        file,
        Stream.concat(
                Stream.concat(site.gather().stream(), site.section().stream())
                    .map(Targets.Target::header),
                Stream.concat(fitted().stream(), withheld().stream()).map(Trace::header))
            .toList(),
        Objects.requireNonNull(framework));
  }
}
