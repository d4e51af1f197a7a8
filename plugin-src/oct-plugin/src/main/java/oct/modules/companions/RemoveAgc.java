package oct.modules.companions;

import java.util.function.UnaryOperator;
import oct.BadInputException;
import oct.flow.ModuleContext;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.Trace;

/** Undoes {@link Agc}, and drops its header word. */
public final class RemoveAgc extends TraceModule {
  private static HeaderLayout.Slot levels(ModuleContext context) {
    return context
        .input()
        .headers()
        .slot(Levels.HEADER)
        .filter(slot -> slot.field().type() == HeaderField.Type.FLOAT && slot.field().count() > 1)
        .orElseThrow(
            () ->
                new BadInputException(
                    "Remove AGC: the input has no gains in the header OCT_AGC. They do not survive"
                        + " SEG-Y, SU, a stack or a new grid. To keep true amplitudes, use AGC only"
                        + " before OCT Parameter Estimation."));
  }

  @Override
  HeaderLayout headers(ModuleContext context) {
    HeaderField dropped = levels(context).field();
    return new HeaderLayout(
        context.input().headers().fields().stream().filter(f -> !f.equals(dropped)).toList());
  }

  @Override
  UnaryOperator<Trace> operation(ModuleContext context, HeaderLayout output) {
    HeaderLayout.Slot slot = levels(context);
    int start = slot.offset();
    return trace -> {
      Levels.in(trace.header()).scale(trace.samples(), false);
      byte[] old = trace.header().bytes();
      byte[] kept = new byte[output.bytes()];
      System.arraycopy(old, 0, kept, 0, start);
      System.arraycopy(old, start + slot.field().bytes(), kept, start, kept.length - start);
      return new Trace(new Header(output, kept), trace.samples());
    };
  }
}
