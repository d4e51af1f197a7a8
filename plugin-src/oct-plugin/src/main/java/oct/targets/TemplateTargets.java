package oct.targets;

import java.lang.annotation.Target;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.HeaderSource;
import oct.dataset.format.ReadOptions;
import oct.flow.Notes;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.survey.Binning;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;

/** One target for each trace of a dataset, live or not, with its header and in its frames. */
final class TemplateTargets implements Targets {
  /** The name under which a parameter dataset keeps the template's headers. */
  static final String ATTACHMENT = "template.js";

  private final Path path;
  private final HeaderSource reader;
  private final LineRange range;
  private final TimeAxis time;
  private final HeaderLayout layout;
  private final boolean isNew;
  private final Notes notes;

  /**
   * It closes the headers with itself. The path is for messages, and the notes say how they came
   * about.
   */
  TemplateTargets(
      Path path,
      HeaderSource headers,
      boolean isNew,
      Notes notes,
      LineRange range,
      TimeAxis time,
      LengthUnit unit) {
    this.isNew = isNew;
    this.notes = notes;
    this.range = range;
    this.path = path;
    this.time = time;
    this.reader = headers;
    try {
      this.layout = reader.framework().headers().with(OutputHeaders.OF_SAMPLES);
      requireUnit(unit);
      requirePositions();
    } catch (RuntimeException e) {
      reader.close();
      throw e;
    }
  }

  /** A template that the user has named. */
  static Targets given(
      Path path, ReadOptions options, LineRange range, TimeAxis time, LengthUnit unit) {
    return new TemplateTargets(
        path, open(path, options.forTemplate(time, unit)), true, new Notes(), range, time, unit);
  }

  /** The copy in a parameter dataset, whose faults were mended or reported when it was made. */
  static Targets attached(Path path, Notes notes, LineRange range, TimeAxis time, LengthUnit unit) {
    return new TemplateTargets(
        path,
        open(path, ReadOptions.DEFAULT.forTemplate(time, unit)),
        false,
        notes,
        range,
        time,
        unit);
  }

  private static DatasetReader open(Path path, ReadOptions options) {
    try {
      return Datasets.open(path, options);
    } catch (BadInputException e) {
      if (!String.valueOf(e.getMessage()).contains(" --")) {
        throw e;
      }
      throw new BadInputException(
          e.getMessage()
              + " As a template it takes --like-length-unit, --like-coordinate-scalar and"
              + " --like-coordinate-bytes; for another option, oct convert it first.",
          e);
    }
  }

  private void requireUnit(LengthUnit unit) {
    if (reader.framework().unit() != unit) {
      throw new BadInputException(
          path
              + ": the template's coordinates are in "
              + reader.framework().unit().symbol()
              + " and the data's in "
              + unit.symbol()
              + ". Give a template in the data's unit, or correct one with"
              + " --length-unit or --like-length-unit.");
    }
  }

  private void requirePositions() {
    for (long frame = 0; frame < reader.framework().frameCount(); frame++) {
      for (Header header : reader.readHeaders(frame)) {
        if (range.holds(header)
            && header.position().filter(position -> !position.isZero()).isPresent()) {
          return;
        }
      }
    }
    if (!range.equals(LineRange.ALL)) {
      throw new BadInputException(
          range.notes().asOptions()
              + ": no trace of the template "
              + path
              + " has those line numbers, and coordinates. oct info shows its ILINE_NO and XLINE_NO.");
    }
    throw new BadInputException(
        path
            + ": the template has no trace with source and receiver coordinates; they are missing"
            + " or all zero. Assign its geometry first, or see --like-coordinate-bytes.");
  }

  @Override
  public Framework framework() {
    Framework own = reader.framework();
    return new Framework(
        time, own.axes(), layout, own.unit(), own.binGrid(), Binning.propertiesOf(own), Map.of());
  }

  @Override
  public List<Target> frame(long number) {
    return reader.readHeaders(number).stream()
        .filter(range::holds)
        .map(header -> new Target(positionOf(header, number), header.extendedTo(layout)))
        .toList();
  }

  private Position positionOf(Header header, long frame) {
    return header
        .position()
        .filter(Position::isUsable)
        .orElseThrow(
            () ->
                new BadInputException(
                    path
                        + ": a trace in frame "
                        + (frame + 1)
                        + " of the template has coordinates that are not set or not numbers."
                        + " Mend or remove it."));
  }

  @Override
  public Spool spooled(Scratch scratch) {
    Spool places = Targets.super.spooled(scratch);
    if (isNew) {
      new Core(to -> places.forEach(place -> to.accept(place.position(), place.number() + 1)))
          .warnOfWildTraces("Output trace", "Check the coordinates of the template " + path + ".");
    }
    return places;
  }

  @Override
  public long leastCount() {
    return 1;
  }

  @Override
  public Notes notes() {
    Notes all = new Notes().putAll(notes);
    String steps = Binning.noteIn(reader.framework());
    return steps.isEmpty() ? all : all.put(Binning.NOTE, steps);
  }

  @Override
  public Map<String, Path> attachments(Scratch scratch) {
    Path copy = scratch.folder().resolve(ATTACHMENT);
    try (HeaderFile file = new HeaderFile(copy, framework())) {
      for (long frame = 0; frame < reader.framework().frameCount(); frame++) {
        file.add(frame, frame(frame).stream().map(Target::header).toList());
      }
      file.commit();
    }
    return Map.of(ATTACHMENT, copy);
  }

  @Override
  public String summary() {
    return (notes.properties().isEmpty()
            ? "the traces of the template"
            : "the traces of " + notes.asOptions())
        + (range.equals(LineRange.ALL) ? "" : " in " + range.notes().asOptions());
  }

  @Override
  public void close() {
    reader.close();
  }
}
