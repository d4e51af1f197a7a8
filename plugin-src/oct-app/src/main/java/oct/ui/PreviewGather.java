package oct.ui;

import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.ReadOptions;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/**
 * The bin of a preview. Its template holds the output traces and also the places of the recorded
 * ones, since a difference between traces at two offsets would show nothing but moveout.
 */
final class PreviewGather {
  private final List<Header> slots;
  private final BinCatch recorded;
  private final List<Trace> before;
  private final Framework output;

  PreviewGather(List<Header> slots, BinCatch recorded, Framework output) {
    this.slots = slots;
    this.recorded = recorded;
    this.output = output;
    before = Slots.fill(slots, recorded.traces());
  }

  void writeTemplate(Path file) {
    List<Header> places =
        Stream.concat(slots.stream(), before.stream().filter(TracePanel::isLive).map(Trace::header))
            .toList();
    HeaderLayout layout =
        new HeaderLayout(StandardHeaders.REQUIRED).with(List.of(SOU_XD, SOU_YD, REC_XD, REC_YD));
    List<Trace> traces = new ArrayList<>();
    for (Header place : places) {
      Position position = place.position().orElseThrow();
      Header header = new Header(layout);
      header.set(StandardHeaders.TRC_TYPE, StandardHeaders.LIVE);
      header.set(SOU_XD, position.source().x());
      header.set(SOU_YD, position.source().y());
      header.set(REC_XD, position.receiver().x());
      header.set(REC_YD, position.receiver().y());
      traces.add(new Trace(header, new float[output.time().count()]));
    }
    List<Axis> axes = List.of(Axis.counting("SEQNO", traces.size()), Axis.counting("FRAME", 1));
    Framework framework = Framework.of(output.time(), axes, layout, output.unit());
    try (DatasetWriter writer = Datasets.create(file, framework, WriteOptions.DEFAULT)) {
      writer.write(new Frame(0, traces));
      writer.commit();
    }
  }

  /** The three panels, from what the flows made of the template. */
  Trial.Preview preview(Path result, Map<String, String> summary) {
    try (DatasetReader made = Datasets.openQuietly(result, ReadOptions.DEFAULT)) {
      List<Trace> traces = made.read(0).traces();
      Framework input = recorded.framework();
      TimeAxis time = made.framework().time();
      int skipped = (int) Math.round(input.time().indexOf(time.start()));
      List<Trace> rebuilt = traces.subList(slots.size(), traces.size());
      return new Trial.Preview(
          slots.get(0).position().orElseThrow().midpoint(),
          recorded.traces().size(),
          TracePanel.of(input, before),
          TracePanel.of(on(time, output), after(traces)),
          TracePanel.of(on(time, input), difference(rebuilt, skipped)),
          summary);
    }
  }

  /** The output traces, under the headers that the whole job would give them. */
  private List<Trace> after(List<Trace> made) {
    HeaderLayout layout = output.headers().with(List.of(StandardHeaders.TRC_TYPE));
    List<Trace> after = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      Header slot = slots.get(i).extendedTo(layout);
      slot.set(StandardHeaders.TRC_TYPE, made.get(i).header().get(StandardHeaders.TRC_TYPE));
      after.add(new Trace(slot, made.get(i).samples()));
    }
    return after;
  }

  /** Each recorded trace minus its reconstruction, which may start some samples later. */
  private List<Trace> difference(List<Trace> made, int skipped) {
    List<Trace> difference = new ArrayList<>();
    int next = 0;
    for (Trace trace : before) {
      Trace model = TracePanel.isLive(trace) ? made.get(next++) : trace;
      float[] rest = new float[TracePanel.isLive(model) ? model.samples().length : 0];
      for (int i = 0; i < rest.length; i++) {
        rest[i] = trace.samples()[skipped + i] - model.samples()[i];
      }
      difference.add(new Trace(trace.header(), rest));
    }
    return difference;
  }

  private static Framework on(TimeAxis time, Framework framework) {
    return Framework.of(time, framework.axes(), framework.headers(), framework.unit());
  }
}
