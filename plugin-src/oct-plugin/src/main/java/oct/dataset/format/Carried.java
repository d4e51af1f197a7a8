package oct.dataset.format;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import oct.survey.Binning;
import oct.survey.Framework;

/**
 * What an input says of itself besides its settings, mostly for a copy. It travels as a framework's
 * property.
 */
public enum Carried {
  /** The cards of a SEG-Y text header, one to a line. */
  TEXT_HEADER("input.text-header"),
  /** The CustomProperties of a JavaSeis dataset, as XML. */
  CUSTOM_PROPERTIES("input.custom-properties"),
  /** The increments of the bin grid's line numbers, which any program may have set. */
  GRID_STEPS(Binning.PROPERTY),
  /** The byte order of an SU file, "big" or "little". No other format stores it. */
  SU_BYTE_ORDER("input.su-byte-order");

  private final String key;

  Carried(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }

  public Optional<String> in(Framework framework) {
    return Optional.ofNullable(framework.properties().get(key));
  }

  /** The properties that are not of these kinds, in the order of their names. */
  public static Map<String, String> without(Map<String, String> properties) {
    Map<String, String> rest = new TreeMap<>(properties);
    Arrays.stream(values()).map(Carried::key).forEach(rest::remove);
    return rest;
  }
}
