package oct.ui;

import edu.mines.jtk.util.ArrayMath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.ReadOptions;
import oct.survey.Coherence;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.Mutes;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.targets.HeaderFile;
import oct.view.TracePanel;

/**
 * The bin of a preview. Its template holds the output traces, the places of the recorded ones,
 * since a difference between traces at two offsets would show nothing but moveout, and those of the
 * withheld ones.
 */
final class PreviewGather {
  /** The words that say what was made of a place, and not which place it is. */
  private static final String OF_SAMPLES = "TRC_TYPE|TR_FOLD|NMO_APLD|OCT_D.*|TLIVE_.|TFULL_.";

  /** Some traces, and what describes them. */
  record Traces(Framework framework, List<Trace> traces) {
    TracePanel panel() {
      return TracePanel.of(framework, traces);
    }
  }

  /**
   * What the flows made of the template.
   *
   * @param regular under the headers that the whole job would give them
   * @param decibels on the withheld traces, if there are any
   */
  record Made(Traces regular, Traces difference, OptionalDouble decibels) {}

  private final List<Header> slots;
  private final Framework input;
  private final List<Trace> before;
  private final List<Trace> withheld;
  private final Framework output;

  PreviewGather(
      List<Header> slots,
      Framework input,
      List<Trace> recorded,
      List<Trace> withheld,
      Framework output) {
    this.slots = slots;
    this.input = input;
    this.withheld = withheld;
    this.output = output;
    before = Slots.fill(slots, recorded);
  }

  Traces before() {
    return new Traces(input, before);
  }

  void writeTemplate(Path file) {
    HeaderFile.ofPlaces(
        file,
        Stream.concat(
                slots.stream(),
                Stream.concat(before.stream().filter(TracePanel::isLive), withheld.stream())
                    .map(Trace::header))
            .toList(),
        output);
  }

  Made read(Path result) {
    try (DatasetReader made = Datasets.openQuietly(result, ReadOptions.DEFAULT)) {
      List<Trace> traces = made.read(0).traces();
      TimeAxis time = made.framework().time();
      Iterator<Trace> predicted = traces.subList(slots.size(), traces.size()).iterator();
      List<Trace> difference = new ArrayList<>();
      for (Trace trace : before) {
        Trace model = TracePanel.isLive(trace) ? predicted.next() : trace;
        difference.add(
            TracePanel.isLive(model)
                ? new Trace(trace.header(), left(trace, model, time))
                : TracePanel.gap(trace.header()));
      }
      double signal = 0;
      double error = 0;
      for (Trace trace : withheld) {
        signal += Coherence.energy(cut(trace, time));
        error += Coherence.energy(left(trace, predicted.next(), time));
      }
      return new Made(
          regular(traces, made.framework()),
          new Traces(Framework.of(time, input.axes(), input.headers(), input.unit()), difference),
          signal > 0
              ? OptionalDouble.of(10 * Math.log10(signal / (error + 1e-12 * signal)))
              : OptionalDouble.empty());
    }
  }

  private Traces regular(List<Trace> made, Framework theirs) {
    HeaderLayout layout = theirs.headers().with(output.headers().fields());
    List<Trace> traces = new ArrayList<>();
    for (Header slot : slots) {
      Trace trace = made.get(traces.size());
      Header header = trace.header().extendedTo(layout);
      slot.layout().fields().stream()
          .filter(word -> slot.get(word) != 0 && !word.name().matches(OF_SAMPLES))
          .forEach(word -> header.set(word, slot.get(word)));
      traces.add(new Trace(header, trace.samples()));
    }
    Map<String, String> properties = new HashMap<>(theirs.properties());
    properties.putAll(output.properties());
    return new Traces(
        new Framework(
            theirs.time(),
            output.axes(),
            layout,
            output.unit(),
            output.binGrid(),
            properties,
            Map.of()),
        traces);
  }

  /** A recorded trace less its prediction, where it is not muted. */
  private float[] left(Trace recorded, Trace predicted, TimeAxis time) {
    float[] own = cut(recorded, time);
    return Mutes.of(own).applyTo(ArrayMath.sub(own, predicted.samples()));
  }

  /** The output may start some samples later. */
  private float[] cut(Trace recorded, TimeAxis time) {
    return ArrayMath.copy(
        time.count(), (int) Math.round(input.time().indexOf(time.start())), recorded.samples());
  }
}
