package oct.dataset.format;

import java.util.Locale;

/** The ways of storing samples that a user can ask for. */
public enum SampleFormat {
  /** 32-bit IEEE, which every type of file has and which loses nothing. */
  FLOAT,
  /** JavaSeis only: 16 bits, scaled in windows of 100 samples. */
  COMPRESSED_INT16,
  /** SEG-Y only: 32-bit IBM floating point. */
  IBM;

  /** The name that a user types. */
  public String spelling() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
