package oct.dataset.format;

import oct.survey.GroundWord;
import oct.survey.Hash;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;

/** What tells the components of a multicomponent survey apart. */
public final class Components {
  /** Keeps the trace id of live data from a named kind of sensor, which JavaSeis calls 1. */
  public static final HeaderField SENSOR =
      HeaderField.of("SENSOR", HeaderField.Type.INTEGER, "SEG-Y trace id of the sensor");

  /** SeisSpace's own word for it. */
  public static final HeaderField GEO_COMP =
      HeaderField.of("GEO_COMP", HeaderField.Type.INTEGER, "Geophone component");

  /** Larger values of that word mean "not set". */
  private static final int MOST_NUMBERED = 99;

  private Components() {}

  /** Whether a trace id is one of revision 1's pressure sensor and geophone components. */
  public static boolean isSensor(double id) {
    return id >= 11 && id <= 17;
  }

  /** The component that a header names, or 0. */
  public static int namedIn(Header header) {
    double id = header.get(SENSOR);
    double number = header.get(GEO_COMP);
    return (int) (isSensor(id) ? id : number >= 1 && number <= MOST_NUMBERED ? number : 0);
  }

  /**
   * A hash that the components of one recording share. Surveys differ in it, and so do the levels
   * in a well, and offsets that only the offset word tells.
   */
  public static long placeOf(Header header) {
    Position position = header.position().orElse(new Position(Vector2.ZERO, Vector2.ZERO));
    double offset = position.offset() == 0 ? header.get(StandardHeaders.OFFSET) : 0;
    long place = Hash.of((long) header.get(StandardHeaders.OCT_SURV), position);
    return Hash.of(place, new Vector2(GroundWord.depthIn(header), offset));
  }
}
