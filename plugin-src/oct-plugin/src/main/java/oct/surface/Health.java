package oct.surface;

import java.util.Locale;

/** Whether a station recorded as its neighbours did. */
public enum Health {
  SOUND(1),
  REVERSED(-1),
  DEAD(0);

  private final int sign;

  Health(int sign) {
    this.sign = sign;
  }

  /** The factor that mends its traces: those of a dead station are left out. */
  public int sign() {
    return sign;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
