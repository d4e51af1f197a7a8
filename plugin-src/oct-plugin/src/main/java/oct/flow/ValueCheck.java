package oct.flow;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.BadInputException;

/** Checks one value against its declaration, and spells it as {@link Parameters} expects. */
final class ValueCheck {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

  private final ParameterSpec spec;
  private final Setting setting;

  private ValueCheck(ParameterSpec spec, Setting setting) {
    this.spec = spec;
    this.setting = setting;
  }

  static String canonical(ParameterSpec spec, Setting setting) {
    return new ValueCheck(spec, setting).canonical();
  }

  /** Reads the usual words for yes and no. */
  static boolean flag(Setting setting) {
    return switch (setting.value().strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw setting.fault("is neither yes nor no. Give one of the two.");
    };
  }

  private String canonical() {
    String text = setting.value().replaceAll("\\h", " ").replace('\u2212', '-').strip();
    return switch (spec.type()) {
      case DATASET_READ, DATASET_WRITTEN -> path(setting.value());
      case DATASETS_READ -> names().map(name -> path(name) + "\n").collect(joining());
      case TEXT -> text;
      case FLAG -> String.valueOf(flag(setting));
      case CHOICE -> choice(text.toLowerCase(Locale.ROOT));
      case INTEGER -> whole(limited(number(text)));
      case NUMBER -> plain(limited(number(text)));
      case INTEGERS -> list(text).stream().map(this::whole).collect(joining(","));
      case NUMBERS -> list(text).stream().map(ValueCheck::plain).collect(joining(","));
      case RANGE -> rising(text, 2);
      case RANGES -> Stream.of(text.split(",", -1)).map(this::run).collect(joining(","));
      case STEPS -> rising(text, 3);
      case APERTURE -> text.contains("=") ? knots(text) : plain(limited(number(text)));
    };
  }

  private Stream<String> names() {
    String all = setting.value();
    return (all.contains("\n") ? all.strip().lines() : Stream.of(all.split(",", -1)))
        .map(String::strip);
  }

  private String run(String text) {
    int count = text.split(":", -1).length;
    return count == 1 ? plain(limited(number(text))) : rising(text, Math.min(count, 3));
  }

  private String path(String name) {
    try {
      if (name.isBlank()) {
        throw setting.fault("is empty. Give the name of a dataset.");
      }
      return Path.of(name).toString();
    } catch (InvalidPathException e) {
      throw setting.fault(
          "cannot be a file name here. For names beyond ASCII, use a UTF-8 locale such as C.UTF-8.");
    }
  }

  private String choice(String text) {
    if (spec.choices().equals(List.of("yes", "no"))) {
      return flag(setting) ? "yes" : "no";
    }
    if (!spec.choices().contains(text)) {
      throw setting.fault("is not a choice. " + Spelling.advice(text, spec.choices()));
    }
    return text;
  }

  private List<Double> list(String text) {
    List<Double> numbers = split(text, ",");
    if (numbers.size() != spec.count().orElse(numbers.size())) {
      throw misspelt();
    }
    return numbers.stream().map(this::limited).toList();
  }

  private String rising(String text, int count) {
    List<Double> numbers = split(text, ":");
    if (numbers.size() != count) {
      throw misspelt();
    }
    if (limited(numbers.get(0)) > limited(numbers.get(1))) {
      throw setting.fault("is reversed. Put the smaller value first.");
    }
    if (count == 3 && numbers.get(2) <= 0) {
      throw setting.fault("does not advance. Give a step above 0.");
    }
    return numbers.stream().map(ValueCheck::plain).collect(joining(":"));
  }

  private String knots(String text) {
    List<List<Double>> knots =
        Arrays.stream(text.split(",", -1)).map(pair -> split(pair, "=")).toList();
    double before = Double.NEGATIVE_INFINITY;
    for (List<Double> knot : knots) {
      if (knot.size() != 2) {
        throw misspelt();
      }
      if (knot.get(0) <= before) {
        throw setting.fault("has times that do not rise. Put the earliest first.");
      }
      before = knot.get(0);
    }
    // No aperture changes within the first 20 ms and never after.
    if (knots.size() > 1 && before > 0 && before < 20) {
      throw setting.fault("seems to have its times in seconds. Give them in ms.");
    }
    return knots.stream()
        .map(knot -> plain(knot.get(0)) + "=" + plain(limited(knot.get(1))))
        .collect(joining(","));
  }

  private List<Double> split(String text, String separator) {
    return Arrays.stream(text.split(separator, -1)).map(this::number).toList();
  }

  private double number(String text) {
    if (!NUMBER.matcher(text.strip()).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw misspelt();
    }
    return Double.parseDouble(text);
  }

  private double limited(double value) {
    ParameterSpec.Limits limits = spec.limits();
    if (limits.admit(value)) {
      return value;
    }
    String limit =
        value > limits.max()
            ? "at most " + plain(limits.max())
            : (limits.includesMin() ? "at least " : "above ") + plain(limits.min());
    throw setting.fault("is out of range. It must be " + limit + unit() + ".");
  }

  private String whole(double value) {
    if (value != (int) value) {
      throw misspelt();
    }
    return plain(value);
  }

  private BadInputException misspelt() {
    String wanted =
        switch (spec.type()) {
          case INTEGER -> "a whole number";
          case INTEGERS -> "whole numbers as " + spec.form();
          case NUMBER -> "a number";
          case APERTURE -> "a radius, or pairs such as 0=100,2000=200";
          default -> "numbers as " + spec.form();
        };
    boolean comma = setting.value().contains(",") && !spec.form().contains(",");
    String hint = comma ? " A comma only separates values: decimals take a point." : "";
    return setting.fault("cannot be read. Give " + wanted + unit() + "." + hint);
  }

  private String unit() {
    return spec.unit().isEmpty() || spec.unit().contains("length") ? "" : " (" + spec.unit() + ")";
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
