package oct.modules.companions;

import static oct.survey.StandardHeaders.TFULL_S;
import static oct.survey.StandardHeaders.TLIVE_S;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.flow.ModuleContext;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** Zeroes each trace above a time that depends on its offset. */
public final class Mute extends TraceModule {
  @Override
  UnaryOperator<Trace> operation(ModuleContext context, HeaderLayout output) {
    requireOffsets(context.input());
    double[] offsets = context.parameters().numbers("mute-offsets").orElseThrow();
    double[] times = context.parameters().numbers("mute-times").orElseThrow();
    double taper = context.parameters().number("taper").orElse(0.0);
    TimeAxis time = context.input().time();
    if (offsets.length != times.length
        || IntStream.range(1, offsets.length).anyMatch(i -> offsets[i] <= offsets[i - 1])) {
      throw new BadInputException(
          "Mute: give rising mute-offsets, and one of mute-times for each.");
    }
    double latest = Arrays.stream(times).max().orElseThrow();
    if (latest > 0 && latest < 2000 * time.interval()) {
      throw new BadInputException(
          "Mute: the mute-times end within two samples, and look like seconds. Give them in ms.");
    }
    return trace -> {
      if (trace.header().isLive()) {
        mute(trace, time, timeAt(offset(trace.header()), offsets, times), taper);
      }
      return trace;
    };
  }

  private static double timeAt(double offset, double[] offsets, double[] times) {
    int after = (int) Arrays.stream(offsets).filter(knot -> knot <= offset).count();
    if (after == 0 || after == offsets.length) {
      return times[Math.max(0, after - 1)];
    }
    double part = (offset - offsets[after - 1]) / (offsets[after] - offsets[after - 1]);
    return times[after - 1] + part * (times[after] - times[after - 1]);
  }

  private static void mute(Trace trace, TimeAxis time, double start, double taper) {
    float[] samples = trace.samples();
    for (int i = 0; i < samples.length && 1000 * time.timeAt(i) < start + taper; i++) {
      double past = 1000 * time.timeAt(i) - start;
      samples[i] = past <= 0 ? 0 : (float) (samples[i] * past / taper);
    }
    raise(trace.header(), TLIVE_S, start);
    raise(trace.header(), TFULL_S, start + taper);
  }

  private static void raise(Header header, HeaderField field, double milliseconds) {
    if (header.layout().has(field.name())) {
      header.set(field, Math.max(header.get(field), milliseconds));
    }
  }
}
