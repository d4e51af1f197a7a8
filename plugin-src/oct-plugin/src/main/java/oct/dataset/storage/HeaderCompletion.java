package oct.dataset.storage;

import static oct.survey.StandardHeaders.AMP_NORM;
import static oct.survey.StandardHeaders.END_ENS;
import static oct.survey.StandardHeaders.SEQNO;
import static oct.survey.StandardHeaders.TFULL_E;
import static oct.survey.StandardHeaders.TFULL_S;
import static oct.survey.StandardHeaders.TLIVE_E;
import static oct.survey.StandardHeaders.TLIVE_S;
import static oct.survey.StandardHeaders.TRACENO;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.TR_FOLD;

import java.util.ArrayList;
import java.util.List;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.StandardHeaders;
import oct.survey.Trace;

/** Checks the frames on their way to a file, and adds the required and axis headers they lack. */
public final class HeaderCompletion {
  private interface Rule {
    double valueAt(Frame frame, int slot);
  }

  private record Addition(HeaderLayout.Slot slot, Rule rule) {}

  private final Framework framework;
  private final long frameCount;
  private final HeaderLayout layout;
  private final List<Addition> additions = new ArrayList<>();
  private long lastFrame = -1;
  private long traces;

  public HeaderCompletion(Framework framework) {
    this.framework = framework;
    frameCount = framework.frameCount();
    List<HeaderField> axisFields = framework.axes().stream().map(HeaderCompletion::field).toList();
    layout = inWholeWords(framework.headers().with(StandardHeaders.REQUIRED).with(axisFields));

    add(TRC_TYPE, (frame, slot) -> StandardHeaders.LIVE);
    add(SEQNO, (frame, slot) -> slot + 1);
    add(END_ENS, (frame, slot) -> slot == frame.traces().size() - 1 ? 1 : 0);
    add(TRACENO, (frame, slot) -> (double) (traces + slot + 1));
    add(AMP_NORM, (frame, slot) -> 1);
    add(TR_FOLD, (frame, slot) -> 1);
    double start = Math.min(0, 1000 * framework.time().start());
    double end = 1000 * framework.time().end();
    List.of(TLIVE_S, TFULL_S).forEach(field -> add(field, (frame, slot) -> start));
    List.of(TFULL_E, TLIVE_E).forEach(field -> add(field, (frame, slot) -> end));

    Axis traceAxis = framework.axes().get(0);
    add(field(traceAxis), (frame, slot) -> (double) traceAxis.logicalAt(slot));
    long framesPerStep = 1;
    for (Axis axis : framework.axes().subList(1, framework.axes().size())) {
      long step = framesPerStep;
      add(
          field(axis),
          (frame, slot) -> (double) axis.logicalAt(frame.number() / step % axis.length()));
      framesPerStep *= axis.length();
    }
  }

  public HeaderLayout layout() {
    return layout;
  }

  /** The headers of the next frame, in {@link #layout}. The frame itself is not changed. */
  public List<Header> complete(Frame frame) {
    if (frame.number() <= lastFrame || frame.number() >= frameCount) {
      throw new IllegalArgumentException(
          "frame " + frame.number() + " of " + frameCount + " follows frame " + lastFrame);
    }
    if (frame.traces().size() > framework.tracesPerFrame()) {
      throw new IllegalArgumentException(frame.traces().size() + " traces overfill the frame");
    }
    boolean lacksNothing = layout.equals(framework.headers());
    List<Header> headers = new ArrayList<>(frame.traces().size());
    for (Trace trace : frame.traces()) {
      if (trace.samples().length != framework.time().count()
          || !trace.header().layout().equals(framework.headers())) {
        throw new IllegalArgumentException("a trace does not match the dataset's framework");
      }
      Header header = lacksNothing ? trace.header() : trace.header().extendedTo(layout);
      for (Addition addition : additions) {
        header.set(addition.slot(), addition.rule().valueAt(frame, headers.size()));
      }
      headers.add(header);
    }
    lastFrame = frame.number();
    traces += headers.size();
    return headers;
  }

  private void add(HeaderField field, Rule rule) {
    if (!framework.headers().has(field.name())) {
      additions.add(new Addition(layout.slot(field.name()).orElseThrow(), rule));
    }
  }

  private static HeaderField field(Axis axis) {
    return HeaderField.of(axis.headerName(), HeaderField.Type.INTEGER, "Axis " + axis.label());
  }

  /** SeisSpace handles a header as an array of 32-bit words. */
  private static HeaderLayout inWholeWords(HeaderLayout layout) {
    int missing = -layout.bytes() & 3;
    String name = "PAD" + layout.bytes();
    return missing == 0
        ? layout
        : layout.with(List.of(new HeaderField(name, "Padding", HeaderField.Type.BYTE, missing)));
  }
}
