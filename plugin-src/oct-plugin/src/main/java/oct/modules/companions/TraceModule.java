package oct.modules.companions;

import static oct.survey.StandardHeaders.AOFFSET;
import static oct.survey.StandardHeaders.OFFSET;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import oct.BadInputException;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.stored.Kind;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.Trace;
import org.jspecify.annotations.Nullable;

/** A module that works on one trace at a time, and keeps the frames as they are. */
abstract class TraceModule implements FlowModule {
  private @Nullable UnaryOperator<Trace> operation;

  /** Checks the parameters, and gives what is done to each trace, live or not. */
  abstract UnaryOperator<Trace> operation(ModuleContext context, HeaderLayout output);

  /** The layout of the headers that it passes on. */
  HeaderLayout headers(ModuleContext context) {
    return context.input().headers();
  }

  /** Refuses input whose headers cannot tell the offset. */
  static void requireOffsets(Framework input) {
    HeaderLayout headers = input.headers();
    if (new Header(headers).position().isEmpty()
        && !headers.has(OFFSET.name())
        && !headers.has(AOFFSET.name())) {
      throw new BadInputException(
          "The input has neither coordinates nor offsets in its headers. Assign the geometry.");
    }
  }

  /** From the coordinates, or else from the offset word, which is all that many gathers have. */
  static double offset(Header header) {
    return header
        .position()
        .filter(position -> position.isUsable() && position.offset() > 0)
        .map(Position::offset)
        .orElseGet(() -> Math.abs(header.get(OFFSET, header.get(AOFFSET))));
  }

  @Override
  public void serialInit(ModuleContext context) {
    Kind.requireSeismic(context.input());
    parallelInit(context);
    context.declareOutput(withHeaders(context.input(), headers(context)));
  }

  private static Framework withHeaders(Framework input, HeaderLayout headers) {
    return new Framework(
        input.time(),
        input.axes(),
        headers,
        input.unit(),
        input.binGrid(),
        input.properties(),
        input.attachments());
  }

  @Override
  public void parallelInit(ModuleContext context) {
    operation = operation(context, headers(context));
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    UnaryOperator<Trace> each = Objects.requireNonNull(operation);
    List<Frame> frames =
        input.frames().stream()
            .map(frame -> new Frame(frame.number(), frame.traces().stream().map(each).toList()))
            .toList();
    output.fill(withHeaders(input.framework(), headers(context)), frames);
    return true;
  }
}
