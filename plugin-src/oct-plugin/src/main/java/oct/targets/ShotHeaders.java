package oct.targets;

import java.util.List;
import java.util.stream.IntStream;
import oct.survey.Axis;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Vector2;

/** The headers of shot gathers that the product lays out itself. */
final class ShotHeaders {
  static final HeaderLayout LAYOUT =
      OutputHeaders.STANDARD.with(List.of(StandardHeaders.FFID, StandardHeaders.CHAN));

  private ShotHeaders() {}

  static Framework framework(
      HeaderLayout layout, int channels, int shots, TimeAxis time, LengthUnit unit) {
    return Framework.of(
        time,
        List.of(Axis.counting("SEQNO", channels), Axis.counting("FRAME", shots)),
        layout,
        unit);
  }

  static Header of(
      Vector2 source, Vector2 receiver, long record, long channel, HeaderLayout layout) {
    Header header = OutputHeaders.at(Position.between(source, receiver), layout);
    header.set(StandardHeaders.FFID, (double) record);
    header.set(StandardHeaders.CHAN, (double) channel);
    return header;
  }

  /** Gives the traces of a gather their places in it. */
  static List<Header> inOrder(List<Header> gather) {
    IntStream.range(0, gather.size())
        .forEach(i -> OutputHeaders.setPlace(gather.get(i), i, gather.size()));
    return gather;
  }
}
