package oct.modules.companions;

import java.util.List;
import java.util.function.UnaryOperator;
import oct.BadInputException;
import oct.flow.ModuleContext;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** Brings each trace to an RMS of about 1 in a sliding window, and keeps the gain in its header. */
public final class Agc extends TraceModule {
  private static final int MOST_KNOTS = 4096;

  private static int knots(ModuleContext context) {
    TimeAxis time = context.input().time();
    double window = context.parameters().number("agc-window").orElseThrow() / 1000;
    double steps = Math.ceil(2 * (time.end() - time.start()) / window);
    if (window < 4 * time.interval() || steps >= MOST_KNOTS) {
      throw new BadInputException(
          "AGC: agc-window is too short for these traces. Give it in ms, and four samples or more.");
    }
    return Math.max(2, (int) steps + 1);
  }

  @Override
  HeaderLayout headers(ModuleContext context) {
    if (context.input().headers().has(Levels.HEADER)) {
      throw new BadInputException("AGC: the input has had AGC already. Put Remove AGC before it.");
    }
    return context.input().headers().with(List.of(Levels.field(knots(context))));
  }

  @Override
  UnaryOperator<Trace> operation(ModuleContext context, HeaderLayout output) {
    int knots = knots(context);
    return trace -> {
      Header header = trace.header().extendedTo(output);
      if (header.isLive()) {
        Levels levels = Levels.measure(trace.samples(), knots);
        levels.storeIn(header);
        levels.scale(trace.samples(), true);
      }
      return new Trace(header, trace.samples());
    };
  }
}
