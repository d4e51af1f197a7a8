package oct.targets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import oct.dataset.format.HeaderSource;
import oct.dataset.sps.SpsPoint;
import oct.dataset.sps.SpsSurvey.Cable;
import oct.dataset.sps.SpsSurvey.Shot;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import org.apache.commons.lang3.math.NumberUtils;

/** The shot gathers that SPS files describe. */
final class SpsShots implements HeaderSource {
  private static final HeaderField SOURCE_LINE = whole("S_LINE", "Source line");
  private static final HeaderField RECEIVER_LINE = whole("R_LINE", "Receiver line");
  private static final HeaderField RECEIVER_POINT = whole("REC_SLOC", "Receiver point");
  private static final HeaderLayout LAYOUT =
      ShotHeaders.LAYOUT
          .with(List.of(StandardHeaders.SOURCE, SOURCE_LINE, RECEIVER_LINE, RECEIVER_POINT))
          .with(GroundWord.ofStations());

  private final List<Shot> shots;
  private final Framework framework;

  SpsShots(List<Shot> shots, TimeAxis time, LengthUnit unit) {
    this.shots = shots;
    framework =
        ShotHeaders.framework(
            LAYOUT,
            shots.stream().mapToInt(Shot::channels).max().orElseThrow(),
            shots.size(),
            time,
            unit);
  }

  private static HeaderField whole(String name, String description) {
    return HeaderField.of(name, HeaderField.Type.INTEGER, description);
  }

  @Override
  public Framework framework() {
    return framework;
  }

  @Override
  public List<Header> readHeaders(long frame) {
    Shot shot = shots.get((int) frame);
    List<Header> headers = new ArrayList<>();
    for (Cable cable : shot.cables()) {
      for (int i = 0; i < cable.receivers().size(); i++) {
        SpsPoint receiver = cable.receivers().get(i);
        Header header =
            ShotHeaders.of(
                shot.source().place(),
                receiver.place(),
                shot.record(),
                cable.firstChannel() + (long) i * cable.channelStep(),
                LAYOUT);
        label(header, shot.source(), true);
        label(header, receiver, false);
        headers.add(header);
      }
    }
    return ShotHeaders.inOrder(headers);
  }

  private static void label(Header header, SpsPoint point, boolean isSource) {
    header.set(isSource ? SOURCE_LINE : RECEIVER_LINE, NumberUtils.toInt(point.line()));
    header.set(isSource ? StandardHeaders.SOURCE : RECEIVER_POINT, point.number());
    Stream.of(GroundWord.values()).forEach(word -> header.set(word.of(isSource), point.get(word)));
  }

  @Override
  public void close() {}
}
