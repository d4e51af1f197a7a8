package oct.survey;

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

/** A point in a trace header, which JavaSeis keeps in double and in single precision. */
public enum HeaderPoint {
  SOURCE(SOU_XD, SOU_YD, SOU_X, SOU_Y),
  RECEIVER(REC_XD, REC_YD, REC_X, REC_Y),
  BIN_CENTRE(CDP_XD, CDP_YD, CDP_X, CDP_Y);

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<HeaderField> fields;

  HeaderPoint(HeaderField... fields) {
    this.fields = List.of(fields);
  }

  /** Its x and y as doubles, and then as floats. */
  public List<HeaderField> fields() {
    return fields;
  }

  /** The point in the best precision that is filled in, or zero. */
  public Vector2 in(Header header) {
    Vector2 precise = pair(header, 0);
    return precise.length() != 0 ? precise : pair(header, 2);
  }

  private Vector2 pair(Header header, int x) {
    return new Vector2(header.get(fields.get(x)), header.get(fields.get(x + 1)));
  }

  /** Sets those of its words that the header has. */
  public void set(Header header, Vector2 point) {
    for (int i = 0; i < fields.size(); i++) {
      double value = i % 2 == 0 ? point.x() : point.y();
      header.layout().slot(fields.get(i).name()).ifPresent(slot -> header.set(slot, value));
    }
  }
}
