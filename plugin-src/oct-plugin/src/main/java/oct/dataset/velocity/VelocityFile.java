package oct.dataset.velocity;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import oct.Faults;
import oct.dataset.format.DatasetReader;
import oct.dataset.text.Lines;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;
import oct.survey.VelocityRange;
import org.apache.logging.log4j.LogManager;

/**
 * The velocities of a table or a volume, in the unit of the data that they are for. Files often say
 * where a function lies by CDP or line numbers, which only the data's headers can turn into
 * midpoints: {@link #placement} does that.
 */
public final class VelocityFile {
  /** A job reads a file several times, and the user should hear of each doubt once. */
  private static final Set<String> WARNED = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final Key key;
  private final VelocityField field;
  private final Optional<PackedLines> packed;
  private final List<String> warnings;

  private VelocityFile(
      Path file,
      Key key,
      VelocityField field,
      Optional<PackedLines> packed,
      List<String> warnings) {
    this.file = file;
    this.key = field.places().size() == 1 ? Key.NONE : key;
    this.field = field;
    this.packed = packed;
    this.warnings = List.copyOf(warnings);
  }

  /** Reads a file, recognised by its content, and refuses it if it cannot serve these data. */
  public static VelocityFile read(Path file, Framework data) {
    List<String> warnings = new ArrayList<>();
    Picks picks =
        Files.isRegularFile(file) && Lines.isText(file)
            ? PickReader.read(file, data, warnings)
            : VolumeReader.read(file, data, warnings);
    if (picks.kind() == VelocityKind.DIP_FREE) {
      warnings.add(
          "it holds V0, which is slower than the stacking velocity of a dipping event. Export with"
              + " --kind stacking to allow for dip.");
    }
    Picks placed = data.binGrid().map(picks::on).orElse(picks);
    VelocityFile velocities =
        new VelocityFile(
            file,
            placed.key(),
            new VelocityField(placed.functions()),
            placed.packed(),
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

  /** Logs those of the {@link #warnings} that were not logged before. */
  public VelocityFile warned() {
    warnings.stream()
        .filter(WARNED::add)
        .forEach(warning -> LogManager.getLogger(VelocityFile.class).warn("{}", warning));
    return this;
  }

  /**
   * The same velocities for traces that are numbered otherwise than this dataset, or not at all.
   */
  public VelocityFile placedBy(DatasetReader dataset) {
    if (!isNumbered()) {
      return this;
    }
    Placement placement = placement();
    for (long frame = 0; frame < dataset.framework().frameCount(); frame++) {
      dataset.readHeaders(frame).forEach(placement::add);
    }
    return new VelocityFile(file, Key.COORDINATES, placement.field(), Optional.empty(), warnings);
  }

  /** The function for a trace of the data. One without a usable place gets any of the functions. */
  public VelocityFunction at(Header header) {
    return packed.isPresent() && packed.get().suits(header)
        ? packed.get().field().at(Key.LINES.of(header).orElse(Vector2.ZERO))
        : field.at(key.of(header).orElse(Vector2.ZERO));
  }

  /** Whether the functions are placed by CDP or line numbers that only headers explain. */
  public boolean isNumbered() {
    return key == Key.LINES || key == Key.CDP_NUMBER;
  }

  /** Begins to turn the file into a field over midpoints. */
  public Placement placement() {
    return new Placement(file, key, field, packed);
  }

  /** What was read, in a line for the user. */
  public String summary() {
    VelocityRange range = field.range();
    return Faults.text(
        "%s, %.0f to %.0f, from %s",
        key == Key.NONE
            ? "one function"
            : Faults.text(
                "%,d functions by %s",
                field.places().size(),
                key.words() + (packed.isPresent() ? " or line numbers" : "")),
        range.slowest(),
        range.fastest(),
        file);
  }
}
