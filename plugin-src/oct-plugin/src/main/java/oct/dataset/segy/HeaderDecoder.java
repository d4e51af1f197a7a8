package oct.dataset.segy;

import static oct.survey.StandardHeaders.AMP_NORM;
import static oct.survey.StandardHeaders.AOFFSET;
import static oct.survey.StandardHeaders.END_ENS;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.SEQNO;
import static oct.survey.StandardHeaders.TFULL_E;
import static oct.survey.StandardHeaders.TLIVE_E;
import static oct.survey.StandardHeaders.TRACENO;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.TR_FOLD;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import oct.dataset.format.Components;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.HeaderLayout.Slot;
import oct.survey.HeaderPoint;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** Turns SEG-Y trace headers into JavaSeis ones. */
final class HeaderDecoder {
  private final RawHeaders raw;
  private final List<TraceWord> words;
  private final HeaderLayout layout;
  private final Slot[] wordSlots;
  private final Slot[] sourceSlots;
  private final Slot[] receiverSlots;
  private final Slot[] centreSlots;
  private final Slot[] derivedSlots;
  private final boolean sensors;
  private final Header blank;

  /** It copies those words, and has headers for the bin's centre and the sensor if told so. */
  HeaderDecoder(
      RawHeaders raw, List<TraceWord> words, boolean centres, boolean sensors, TimeAxis time) {
    this.raw = raw;
    this.words = words;
    this.sensors = sensors;
    List<HeaderField> centre = centres ? HeaderPoint.BIN_CENTRE.fields() : List.of();
    List<HeaderField> derived = List.of(TRC_TYPE, TRACENO, SEQNO, END_ENS, OFFSET, AOFFSET);
    List<HeaderField> fields = new ArrayList<>(derived);
    fields.addAll(HeaderPoint.SOURCE.fields());
    fields.addAll(HeaderPoint.RECEIVER.fields());
    fields.addAll(centre);
    words.forEach(word -> fields.add(word.field()));
    if (sensors) {
      fields.add(Components.SENSOR);
    }
    layout = new HeaderLayout(StandardHeaders.REQUIRED).with(fields);

    wordSlots = slots(words.stream().map(TraceWord::field).toList());
    sourceSlots = slots(HeaderPoint.SOURCE.fields());
    receiverSlots = slots(HeaderPoint.RECEIVER.fields());
    centreSlots = slots(centre);
    derivedSlots = slots(derived);
    blank = new Header(layout);
    blank.set(TFULL_E, 1000 * time.end());
    blank.set(TLIVE_E, 1000 * time.end());
    blank.set(AMP_NORM, 1);
    blank.set(TR_FOLD, 1);
  }

  private Slot[] slots(List<HeaderField> fields) {
    return fields.stream().map(f -> layout.slot(f.name()).orElseThrow()).toArray(Slot[]::new);
  }

  HeaderLayout layout() {
    return layout;
  }

  /** The time of a trace's first sample, in seconds. */
  double start(ByteBuffer bytes) {
    return raw.delay(bytes) / 1000;
  }

  /** The header of a trace, which is at {@code slot} in a frame of {@code fold} traces. */
  Header decode(ByteBuffer bytes, long trace, int slot, int fold) {
    Header header = blank.extendedTo(layout);
    Vector2 source = raw.source(bytes);
    Vector2 receiver = raw.receiver(bytes);
    set(header, sourceSlots, source);
    set(header, receiverSlots, receiver);
    set(header, centreSlots, raw.binCentre(bytes));

    int id = bytes.getShort(Bytes.TRACE_ID);
    double distance = source.distanceTo(receiver);
    double[] derived = {
      TraceWord.isLive(id) ? StandardHeaders.LIVE : id,
      (double) (trace + 1),
      slot + 1,
      slot == fold - 1 ? 1 : 0,
      distance,
      distance > 0 ? distance : Math.abs(raw.offset(bytes))
    };
    for (int i = 0; i < derived.length; i++) {
      header.set(derivedSlots[i], derived[i]);
    }
    if (sensors) {
      header.set(Components.SENSOR, id);
    }

    // The file's own words come last, to replace what was derived.
    for (int i = 0; i < wordSlots.length; i++) {
      header.set(wordSlots[i], raw.valueOf(words.get(i), bytes));
    }
    return header;
  }

  private static void set(Header header, Slot[] pairs, Vector2 point) {
    for (int i = 0; i < pairs.length; i += 2) {
      header.set(pairs[i], point.x());
      header.set(pairs[i + 1], point.y());
    }
  }
}
