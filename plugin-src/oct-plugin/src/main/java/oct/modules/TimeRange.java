package oct.modules;

import static oct.survey.StandardHeaders.TFULL_E;
import static oct.survey.StandardHeaders.TFULL_S;
import static oct.survey.StandardHeaders.TLIVE_E;
import static oct.survey.StandardHeaders.TLIVE_S;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import oct.BadInputException;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.stored.Kind;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Numbers;
import oct.survey.TimeAxis;
import oct.survey.TimeWindow;
import oct.survey.Trace;

/** Cuts every trace to a range of times, so that a test runs sooner. */
public final class TimeRange implements FlowModule {

  @Override
  public void serialInit(ModuleContext context) {
    Kind.requireSeismic(context.input());
    context.declareOutput(cut(context, context.input()));
  }

  private static Framework cut(ModuleContext context, Framework whole) {
    double[] range = context.parameters().numbers("times").orElseThrow();
    TimeAxis time = whole.time();
    TimeAxis part =
        new TimeWindow(range[0] / 1000, range[1] / 1000)
            .in(time)
            .orElseThrow(
                () ->
                    new BadInputException(
                        String.format(
                            "times %s holds fewer than two samples of the input, which runs from %s ms. Give a range within that, in ms.",
                            Numbers.exact(":", range),
                            Numbers.brief(" to ", 1000 * time.start(), 1000 * time.end()))));
    return new Framework(
        part,
        whole.axes(),
        whole.headers(),
        whole.unit(),
        whole.binGrid(),
        whole.properties(),
        whole.attachments());
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    Framework framework = cut(context, input.framework());
    TimeAxis part = framework.time();
    int first = (int) Math.rint(input.framework().time().indexOf(part.start()));
    List<Frame> frames = new ArrayList<>();
    for (Frame frame : input.frames()) {
      frames.add(
          new Frame(
              frame.number(),
              frame.traces().stream().map(trace -> cut(trace, first, part)).toList()));
    }
    output.fill(framework, frames);
    return true;
  }

  private static Trace cut(Trace trace, int first, TimeAxis part) {
    Header header = trace.header().extendedTo(trace.header().layout());
    for (HeaderField mute : List.of(TLIVE_S, TFULL_S, TFULL_E, TLIVE_E)) {
      if (header.layout().has(mute.name())) {
        header.set(
            mute, Math.max(1000 * part.start(), Math.min(header.get(mute), 1000 * part.end())));
      }
    }
    return new Trace(header, Arrays.copyOfRange(trace.samples(), first, first + part.count()));
  }
}
