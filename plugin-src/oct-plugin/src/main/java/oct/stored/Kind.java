package oct.stored;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Supplier;
import oct.BadInputException;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.Framework;

/** The product's own kinds of dataset, and the properties that mark them. */
public enum Kind {
  PARAMETERS("parameters", 3, "a parameter dataset", "OCT Parameter Estimation (oct estimate)"),
  STACK("stack", 3, "a stack dataset", "OCT Stack (oct stack)");

  private final String tag;
  private final int version;
  private final String noun;
  private final String maker;

  Kind(String tag, int version, String noun, String maker) {
    this.tag = tag;
    this.version = version;
    this.noun = noun;
    this.maker = maker;
  }

  /** Refuses a parameter or stack dataset where recorded traces are wanted. */
  public static void requireSeismic(Framework input) {
    Optional<Kind> kind = of(input);
    if (kind.isPresent()) {
      throw new BadInputException(
          "The input is " + kind.get().noun + ". Give the recorded prestack traces instead.");
    }
  }

  /** The identity of the parameters that a dataset holds, or was made with. */
  public static String identityOf(Framework dataset) {
    return Notes.in(dataset.properties()).text("identity").orElse("");
  }

  Notes marks(String identity) {
    return new Notes()
        .put("dataset", tag)
        .put("version", Integer.toString(version))
        .put("identity", identity);
  }

  /** Refuses a dataset of another kind or of a later version. */
  void require(Framework dataset, String name) {
    Optional<Kind> kind = of(dataset);
    if (!kind.equals(Optional.of(this))) {
      throw new BadInputException(
          String.format(
              "%s is %s, not %s. Give what %s wrote, as a JavaSeis dataset.",
              name, kind.map(other -> other.noun).orElse("seismic data"), noun, maker));
    }
    Parameters notes = Notes.in(dataset.properties());
    int found = parse(name, () -> notes.integer("version").orElseThrow());
    if (found > version) {
      throw new BadInputException(
          String.format(
              "%s is %s of format version %s, and this release reads up to version %s."
                  + " Use the newer release that wrote it.",
              name, noun, found, version));
    }
  }

  /** Reads something from a dataset's properties, and refuses the dataset if they are damaged. */
  <T> T parse(String name, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (NoSuchElementException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw damaged(name, "its properties cannot be read: " + e.getMessage());
    }
  }

  BadInputException damaged(String name, String how) {
    return new BadInputException(
        name + " is damaged or was edited: " + how + ". Make it again with " + maker + ".");
  }

  public static Optional<Kind> of(Framework dataset) {
    String tag = Notes.in(dataset.properties()).text("dataset").orElse("");
    return Arrays.stream(values()).filter(kind -> kind.tag.equals(tag)).findFirst();
  }
}
