package oct.modules.companions;

import static oct.survey.StandardHeaders.TOT_STAT;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import oct.BadInputException;
import oct.Faults;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.plan.Workspace;
import oct.spool.FrameBytes;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.Shelf;
import oct.stored.Kind;
import oct.surface.Correction;
import oct.surface.FloatingDatum;
import oct.surface.GroundCensus;
import oct.surface.HeaderStatics;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/**
 * Applies the statics in the headers, or removes them. For a floating datum it must first see all
 * the stations, so the traces wait on scratch.
 */
public final class Statics implements FlowModule, Workspace.User {
  private static final HeaderField FINAL =
      HeaderField.of(
          "FNL_STAT", HeaderField.Type.FLOAT, "Static from the floating datum to the flat one");
  private static final double USUAL_RADIUS_METRES = 1000;

  private final GroundCensus stations = new GroundCensus();
  private Scratch scratch = new Scratch();
  private @Nullable Shelf waiting;
  private @Nullable Framework given;
  private @Nullable FloatingDatum datum;
  private Iterator<ByteBuffer> left = Collections.emptyIterator();
  private long moved;
  private long doubtful;

  @Override
  public void workIn(Workspace place) {
    scratch = place.scratch();
  }

  private static boolean applies(ModuleContext context) {
    return !context.parameters().text("action").equals(Optional.of("remove"));
  }

  private static boolean floats(ModuleContext context) {
    return context.parameters().text("datum").equals(Optional.of("floating"));
  }

  @Override
  public void serialInit(ModuleContext context) {
    Kind.requireSeismic(context.input());
    HeaderStatics.require(context.input(), "Statics");
    if (floats(context)) {
      Recordings.requireCoordinates(context.input());
    } else if (context.parameters().text("datum-radius").isPresent()) {
      throw new BadInputException(
          "datum-radius belongs to a floating datum. Leave it out, or give datum floating.");
    }
    context.declareOutput(output(context.input(), context));
  }

  private static Framework output(Framework input, ModuleContext context) {
    return new Framework(
        input.time(),
        input.axes(),
        input.headers().with(floats(context) ? List.of(TOT_STAT, FINAL) : List.of(TOT_STAT)),
        input.unit(),
        input.binGrid(),
        input.properties(),
        input.attachments());
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    given = input.framework();
    if (!floats(context)) {
      return pass(input.frames(), context, output);
    }
    waiting = waiting == null ? new Shelf(scratch.file()) : waiting;
    stations.add(input.frames());
    for (Frame frame : input.frames()) {
      waiting.add(FrameBytes.encode(frame, given));
    }
    return false;
  }

  @Override
  public boolean outputVolume(ModuleContext context, Volume output) {
    if (waiting != null && datum == null) {
      datum =
          new FloatingDatum(
              stations.topography(),
              context
                  .parameters()
                  .number("datum-radius")
                  .orElse(context.input().unit().fromMetres(USUAL_RADIUS_METRES)));
      left = waiting.records();
    }
    return left.hasNext()
        && pass(
            List.of(FrameBytes.decode(left.next(), Objects.requireNonNull(given))),
            context,
            output);
  }

  private boolean pass(List<Frame> frames, ModuleContext context, Volume output) {
    Framework framework = output(Objects.requireNonNull(given), context);
    output.fill(
        framework,
        frames.stream()
            .map(
                frame ->
                    new Frame(
                        frame.number(),
                        frame.traces().stream()
                            .map(trace -> shift(trace, framework, applies(context)))
                            .toList()))
            .toList());
    return true;
  }

  private Trace shift(Trace trace, Framework output, boolean applies) {
    Header header = trace.header().extendedTo(output.headers());
    double part = HeaderStatics.of(header);
    if (!header.isLive()) {
      return new Trace(header, trace.samples());
    }
    if (datum != null) {
      // What was left when they were applied is known exactly, if the header has come through.
      double stated = applies ? 0 : header.get(FINAL);
      header.set(
          FINAL,
          stated != 0
              ? stated
              : datum.at(
                  header
                      .position()
                      .filter(Position::isUsable)
                      .map(Position::midpoint)
                      .orElse(Vector2.ZERO)));
      part -= header.get(FINAL);
    }
    double total = header.get(TOT_STAT);
    doubtful += applies && total != 0 && Math.abs(total - part) <= 0.5 ? 1 : 0;
    moved += part != 0 ? 1 : 0;
    double shift = applies ? part : -part;
    header.set(TOT_STAT, applies || total != 0 ? total + shift : 0);
    if (!applies && datum != null) {
      header.set(FINAL, 0);
    }
    moveMutes(header, shift, output.time());
    return new Trace(
        header, new Correction(shift / 1000, 0).applyTo(trace.samples(), output.time().interval()));
  }

  /**
   * A host applies the mutes in the header again, so they move with the samples. An open end stays
   * open.
   */
  private static void moveMutes(Header header, double shift, TimeAxis time) {
    for (HeaderField mute :
        List.of(
            StandardHeaders.TLIVE_S,
            StandardHeaders.TFULL_S,
            StandardHeaders.TFULL_E,
            StandardHeaders.TLIVE_E)) {
      double was = header.get(mute, Double.NaN);
      if (was > Math.max(0, 1000 * time.start()) && was < 1000 * time.timeAt(time.count() - 1.5)) {
        header.set(mute, Math.max(1000 * time.start(), Math.min(was + shift, 1000 * time.end())));
      }
    }
  }

  @Override
  public void parallelFinish(ModuleContext context) {
    context.report(
        "Statics",
        Faults.text(
            "%s %,d traces, for the %s datum",
            applies(context) ? "applied to" : "removed from",
            moved,
            floats(context) ? "floating" : "flat"));
    if (2 * doubtful > moved) {
      LogManager.getLogger(Statics.class)
          .warn(
              "TOT_STAT says that these statics were applied before. Check that they are not in the samples twice now.");
    }
    if (moved == 0) {
      LogManager.getLogger(Statics.class)
          .warn("No trace has a static to apply or remove, so none was moved.");
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
