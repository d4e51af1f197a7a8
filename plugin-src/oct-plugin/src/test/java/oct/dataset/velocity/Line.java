package oct.dataset.velocity;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.nio.file.Path;
import java.util.List;
import oct.survey.Axis;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;
import oct.survey.Vector2;
import oct.survey.VelocityField;

/** Data for velocities to serve: CDPs 101 to 121, or crosslines 1 to 21 of inline 7, 25 m apart. */
final class Line {
  static final Framework DATA =
      Framework.of(
          new TimeAxis(501, 0.004, 0),
          List.of(Axis.counting("SEQNO", 1), Axis.counting("CDP", 21)),
          new HeaderLayout(List.of(CDP, ILINE_NO, XLINE_NO, SOU_XD, SOU_YD, REC_XD, REC_YD)),
          LengthUnit.METRES);

  private Line() {}

  static Vector2 midpoint(int bin) {
    return new Vector2(500_000 + 25 * bin, 6_000_000);
  }

  static Header header(int bin) {
    Header header = new Header(DATA.headers());
    header.set(CDP, 101 + bin);
    header.set(ILINE_NO, 7);
    header.set(XLINE_NO, 1 + bin);
    header.set(SOU_XD, midpoint(bin).x() - 300);
    header.set(REC_XD, midpoint(bin).x() + 300);
    header.set(SOU_YD, midpoint(bin).y());
    header.set(REC_YD, midpoint(bin).y());
    return header;
  }

  static VelocityField field(Path file) {
    Placement placement = VelocityFile.read(file, DATA).placement();
    for (int bin = 0; bin <= 20; bin++) {
      placement.add(header(bin));
    }
    return placement.field();
  }
}
