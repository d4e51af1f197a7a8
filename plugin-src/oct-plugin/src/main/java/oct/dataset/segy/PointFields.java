package oct.dataset.segy;

import static oct.survey.StandardHeaders.CDP_X;
import static oct.survey.StandardHeaders.CDP_XD;
import static oct.survey.StandardHeaders.CDP_Y;
import static oct.survey.StandardHeaders.CDP_YD;
import static oct.survey.StandardHeaders.REC_X;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_Y;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_X;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_Y;
import static oct.survey.StandardHeaders.SOU_YD;

import java.util.List;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Vector2;

/** The headers of a point, which JavaSeis keeps in double and in single precision. */
record PointFields(HeaderField xd, HeaderField yd, HeaderField x, HeaderField y) {
  static final PointFields SOURCE = new PointFields(SOU_XD, SOU_YD, SOU_X, SOU_Y);
  static final PointFields RECEIVER = new PointFields(REC_XD, REC_YD, REC_X, REC_Y);
  static final PointFields CENTRE = new PointFields(CDP_XD, CDP_YD, CDP_X, CDP_Y);

  List<HeaderField> all() {
    return List.of(xd, yd, x, y);
  }

  /** The point in the best precision that is filled in. */
  Vector2 of(Header header) {
    Vector2 precise = new Vector2(header.get(xd), header.get(yd));
    return precise.length() != 0 ? precise : new Vector2(header.get(x), header.get(y));
  }
}
