package oct.dataset.velocity;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import oct.dataset.storage.Faults;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;

/**
 * The velocities of a table or a volume, in the unit of the data that they are for. Files often say
 * where a function lies by CDP or line numbers, which only the data's headers can turn into
 * midpoints: {@link #placement} does that.
 */
public final class VelocityFile {
  private final Path file;
  private final Key key;
  private final VelocityField field;
  private final List<String> warnings;

  private VelocityFile(Path file, Picks picks, List<String> warnings) {
    this.file = file;
    this.key = picks.functions().size() == 1 ? Key.NONE : picks.key();
    this.field = new VelocityField(picks.functions());
    this.warnings = List.copyOf(warnings);
  }

  /** Reads a file, recognised by its content, and refuses it if it cannot serve these data. */
  public static VelocityFile read(Path file, Framework data) {
    List<String> warnings = new ArrayList<>();
    Picks picks =
        Files.isRegularFile(file) && Lines.isText(file)
            ? TableReader.read(file, data, warnings)
            : VolumeReader.read(file, data, warnings);
    if (picks.kind() == VelocityKind.DIP_FREE) {
      warnings.add(
          "it holds V0, which is slower than the stacking velocity of a dipping event. Export with"
              + " --kind stacking to allow for dip.");
    }
    VelocityFile velocities =
        new VelocityFile(
            file,
            data.binGrid().map(picks::on).orElse(picks),
            warnings.stream().map(warning -> file + ": " + warning).toList());
    Key key = velocities.key;
    if (key.of(new Header(data.headers())).isEmpty()) {
      throw Faults.in(
          file,
          "its functions are placed by %s, which the data's headers do not have. Assign the"
              + " geometry, or place the functions by what the data do have.",
          key.words());
    }
    return velocities;
  }

  /** What was doubtful about the file, each with the file's name, for the caller to show once. */
  public List<String> warnings() {
    return warnings;
  }

  /** The function for a trace of the data. One without a usable place gets any of the functions. */
  public VelocityFunction at(Header header) {
    return field.at(key.of(header).orElse(Vector2.ZERO));
  }

  /** Whether the functions are placed by CDP or line numbers that only headers explain. */
  public boolean isNumbered() {
    return key == Key.LINES || key == Key.CDP_NUMBER;
  }

  /** Begins to turn the file into a field over midpoints. */
  public Placement placement() {
    return new Placement(file, key, field);
  }

  /** What was read, in a line for the user. */
  public String summary() {
    VelocityRange range = field.range();
    return Faults.text(
        "%s, %.0f to %.0f, from %s",
        key == Key.NONE
            ? "one function"
            : Faults.text("%,d functions by %s", field.places().size(), key.words()),
        range.slowest(),
        range.fastest(),
        file);
  }
}
