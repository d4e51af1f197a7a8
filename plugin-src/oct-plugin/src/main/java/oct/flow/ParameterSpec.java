package oct.flow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A parameter as the descriptor declares it: enough to check a value, or to make an option or a
 * form field.
 *
 * @param section the heading under which it is shown
 * @param form how a value is spelt, such as MIN:MAX
 * @param unit empty if there is none; "length" stands for the survey's unit
 * @param count how many numbers a list must have
 */
public record ParameterSpec(
    String id,
    String label,
    String section,
    Type type,
    String form,
    String unit,
    Limits limits,
    OptionalInt count,
    List<String> choices,
    Optional<String> defaultValue,
    boolean required,
    String help) {

  /** The kinds of value. */
  public enum Type {
    DATASET_READ,
    /** Several files: one on each line, or else with commas between them. */
    DATASETS_READ,
    DATASET_WRITTEN,
    /** Words that the module itself checks. */
    TEXT,
    FLAG,
    CHOICE,
    INTEGER,
    NUMBER,
    /** Whole numbers A,B,C. */
    INTEGERS,
    /** Numbers A,B,C. */
    NUMBERS,
    /** MIN:MAX. */
    RANGE,
    /** A list of N, FIRST:LAST or FIRST:LAST:STEP. */
    RANGES,
    /** FIRST:LAST:STEP. */
    STEPS,
    /** One radius, or TIME=RADIUS pairs. */
    APERTURE
  }

  /** The values that each number may take. A limit that was not declared is infinite. */
  public record Limits(double min, boolean includesMin, double max) {
    boolean admit(double value) {
      return (includesMin ? value >= min : value > min) && value <= max;
    }
  }

  public ParameterSpec {
    choices = List.copyOf(choices);
  }

  /** One that no descriptor declares, with no limits, default or help. */
  public static ParameterSpec plain(String id, Type type) {
    return new ParameterSpec(
        id,
        id,
        "",
        type,
        "",
        "",
        new Limits(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY),
        OptionalInt.empty(),
        List.of(),
        Optional.empty(),
        false,
        "");
  }

  /** Whether it names files that the module reads. */
  public boolean isRead() {
    return type == Type.DATASET_READ || type == Type.DATASETS_READ;
  }
}
