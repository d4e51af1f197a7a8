package oct.modules.companions;

import static oct.survey.StandardHeaders.NMO_APLD;
import static oct.survey.StandardHeaders.TFULL_E;
import static oct.survey.StandardHeaders.TFULL_S;
import static oct.survey.StandardHeaders.TLIVE_E;
import static oct.survey.StandardHeaders.TLIVE_S;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.Reading;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.dataset.velocity.Placement;
import oct.dataset.velocity.VelocityFile;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Volume;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** What NMO and its inverse share: the velocities at each trace, and the header words. */
abstract class MoveoutModule extends TraceModule {
  private final boolean applies;
  private @Nullable VelocityFile velocities;
  private @Nullable Placement placement;

  MoveoutModule(boolean applies) {
    this.applies = applies;
  }

  /** The moved samples of a live trace. */
  abstract float[] move(ModuleContext context, Moveout moveout, Trace trace);

  @Override
  final HeaderLayout headers(ModuleContext context) {
    return context.input().headers().with(List.of(NMO_APLD));
  }

  @Override
  final UnaryOperator<Trace> operation(ModuleContext context, HeaderLayout output) {
    requireOffsets(context.input());
    TimeAxis time = context.input().time();
    VelocityFile file = read(context);
    Placement seen = file.placement();
    velocities = file;
    placement = seen;
    return trace -> {
      Header header = trace.header().extendedTo(output);
      header.set(NMO_APLD, applies ? 1 : 0);
      if (!header.isLive()) {
        return new Trace(header, trace.samples());
      }
      seen.add(header);
      float[] moved = move(context, new Moveout(time, file.at(header)), trace);
      setMuteTimes(header, moved, time);
      return new Trace(header, moved);
    };
  }

  private static VelocityFile read(ModuleContext context) {
    Framework input = context.input();
    Path file = context.parameters().path("velocities").orElseThrow();
    Optional<Path> numbering = context.parameters().path("numbered-as");
    if (numbering.isEmpty() && context.parameters().text(Reading.MORE).isPresent()) {
      throw new BadInputException("more-files goes with numbered-as. Give that too.");
    }
    if (numbering.isEmpty()) {
      return VelocityFile.read(file, input).warned();
    }
    // Only its headers count, and its lengths are those of the input.
    ReadOptions likeInput =
        Reading.options(context.parameters()).forNumbering(input.time(), input.unit());
    try (DatasetReader numbered =
        Reading.open(
            context.parameters(), "numbered-as", one -> Datasets.openQuietly(one, likeInput))) {
      return VelocityFile.read(file, numbered.framework()).warned().placedBy(numbered);
    }
  }

  /** A host applies the mutes in the header again, so they must move with the samples. */
  private static void setMuteTimes(Header header, float[] samples, TimeAxis time) {
    int first = 0;
    while (first < samples.length - 1 && samples[first] == 0) {
      first++;
    }
    for (HeaderField field : List.of(TLIVE_S, TFULL_S, TFULL_E, TLIVE_E)) {
      if (header.layout().has(field.name())) {
        boolean top = field.equals(TLIVE_S) || field.equals(TFULL_S);
        header.set(field, 1000 * (top ? time.timeAt(first) : time.end()));
      }
    }
  }

  /** Called when the input has ended, and before a later module begins its long work. */
  @Override
  public final boolean outputVolume(ModuleContext context, Volume output) {
    Objects.requireNonNull(placement).check();
    VelocityFile file = Objects.requireNonNull(velocities);
    context.report(applies ? "NMO applied" : "NMO removed", file.summary());
    if (file.isNumbered()
        && Notes.in(context.input().properties()).text("grid-lines").isPresent()
        && Notes.in(context.input().properties()).text("grid-cdps").isEmpty()) {
      LogManager.getLogger(MoveoutModule.class)
          .warn(
              "The velocities were placed by the CDP numbers of the regular grid, which start at 1."
                  + " If they were picked on the recorded data, name those with numbered-as.");
    }
    return false;
  }
}
