package oct.flow;

import oct.BadInputException;

/**
 * A value as the user gave it.
 *
 * @param origin how a message names it, such as "--velocity" or "a.xml, line 7: velocity"
 */
public record Setting(String value, String origin) {
  /** Its meaning as a flag. */
  public boolean isOn() {
    return ValueCheck.flag(this);
  }

  BadInputException fault(String complaint) {
    return new BadInputException(origin + " \"" + value + "\" " + complaint);
  }
}
