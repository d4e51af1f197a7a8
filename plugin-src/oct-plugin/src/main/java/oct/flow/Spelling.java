package oct.flow;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Advice for a name that is not known. */
public final class Spelling {
  private Spelling() {}

  /** A sentence that offers the nearest known name, or all of them if none is near. */
  public static String advice(String given, Collection<String> known) {
    if (known.isEmpty()) {
      return "Remove it.";
    }
    return suggestion(given, known)
        .orElseGet(() -> "Use one of: " + String.join(", ", known) + ".");
  }

  /** A sentence that offers the nearest known name, if one is near. */
  public static Optional<String> suggestion(String given, Collection<String> known) {
    String typed = given.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(name -> distance(typed, name) <= Math.max(2, name.length() / 4))
        .min(Comparator.comparingInt(name -> distance(typed, name)))
        .or(() -> known.stream().filter(n -> typed.length() > 3 && n.contains(typed)).findFirst())
        .map(name -> "Did you mean " + name + "?");
  }

  private static int distance(String typed, String name) {
    return LevenshteinDistance.getDefaultInstance().apply(typed, name.toLowerCase(Locale.ROOT));
  }
}
