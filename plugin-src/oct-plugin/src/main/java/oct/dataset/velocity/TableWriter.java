package oct.dataset.velocity;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.ILINE_NO;
import static oct.survey.StandardHeaders.XLINE_NO;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import oct.Faults;
import oct.dataset.format.DatasetWriter;
import oct.dataset.storage.Staging;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;

/**
 * Writes the traces of a velocity volume as picks, in the layout that the name's suffix asks for.
 */
public final class TableWriter implements DatasetWriter {
  /** Straight lines between the picks stay this close to the trace. */
  private static final double TOLERANCE = 1e-3;

  private final Path file;
  private final Framework volume;
  private final Staging staging;
  private final Writer text;
  private final String separator;
  private final Optional<CardText> cards;
  private final StringJoiner cdps = new StringJoiner(",", "cdp=", "\n");

  private TableWriter(Path file, Framework volume, Staging staging) throws IOException {
    this.file = file;
    this.volume = volume;
    this.staging = staging;
    separator = endsIn(file, ".csv") ? "," : " ";
    text = Files.newBufferedWriter(staging.draft());
    VelocityKind kind = VelocityKind.of(volume);
    cards =
        Optional.of(new CardText(file, endsIn(file, ".handvel"), volume))
            .filter(any -> isCards(file));
    String comment = cards.isPresent() ? "* " : "# ";
    text.write(comment + "OCT velocity table, version 1\n");
    text.write(comment + "These are " + kind.description() + ".\n");
    if (cards.isPresent()) {
      text.write(
          "* Two-way times are in ms, and velocities in " + volume.unit().symbol() + "/s.\n");
    } else if (!isForSu(file)) {
      String columns = "inline crossline cdp x(%1$s) y(%1$s) time(ms) %2$s(%1$s/s)\n";
      text.write(
          Faults.text(columns, volume.unit().symbol(), kind.column()).replace(" ", separator));
    }
  }

  /** Whether a name asks for a table, rather than a volume. */
  public static boolean isTable(Path file) {
    return endsIn(file, ".txt") || endsIn(file, ".csv") || isForSu(file) || isCards(file);
  }

  private static boolean isCards(Path file) {
    return endsIn(file, ".handvel") || endsIn(file, ".vfunc");
  }

  /** Whether a name asks for sunmo's parameters, which place functions by CDP alone. */
  public static boolean isForSu(Path file) {
    return endsIn(file, ".par");
  }

  private static boolean endsIn(Path file, String suffix) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(suffix);
  }

  /** Refuses a name that cannot be written, before any work is done. */
  public static void checkOutput(Path file, boolean overwrite) {
    if (!isTable(file) || Files.isDirectory(file)) {
      throw Faults.in(
          file,
          "a table needs the name of a file that ends in .txt, .csv, .par, .handvel or .vfunc.");
    }
    Staging.checkPlace(file, overwrite);
  }

  public static DatasetWriter create(Path file, Framework volume, boolean overwrite) {
    checkOutput(file, overwrite);
    return Staging.start(file, overwrite, staging -> new TableWriter(file, volume, staging));
  }

  @Override
  public void write(Frame frame) {
    try {
      for (Trace trace : frame.traces()) {
        String place = "the input's frame " + (frame.number() + 1);
        var function = VolumeReader.function(file, place, trace, volume.time());
        if (function.isPresent()) {
          text.write(textOf(trace.header(), function.get().thinned(TOLERANCE)));
        }
      }
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }

  private String textOf(Header header, VelocityFunction picks) {
    if (cards.isPresent()) {
      return cards.get().of(header, picks);
    }
    return isForSu(file) ? lists(header, picks) : rows(header, picks);
  }

  private String rows(Header header, VelocityFunction picks) {
    Vector2 point = VolumeReader.point(header);
    StringBuilder rows = new StringBuilder();
    for (int i = 0; i < picks.size(); i++) {
      rows.append(
          Faults.text(
              "%.0f %.0f %.0f %.2f %.2f %s %.1f\n",
              header.get(ILINE_NO),
              header.get(XLINE_NO),
              header.get(CDP),
              point.x(),
              point.y(),
              Faults.plain(1000 * picks.time(i)),
              picks.velocity(i)));
    }
    return rows.toString().replace(" ", separator);
  }

  private String lists(Header header, VelocityFunction picks) {
    if (header.get(CDP) == 0) {
      throw Faults.in(file, "sunmo needs CDP numbers, and these bins have none. Write a .txt.");
    }
    cdps.add(Faults.plain(header.get(CDP)));
    return list("tnmo=", picks.size(), picks::time)
        + list("vnmo=", picks.size(), i -> Math.rint(10 * picks.velocity(i)) / 10);
  }

  private static String list(String name, int size, IntToDoubleFunction value) {
    return IntStream.range(0, size)
        .mapToObj(i -> Faults.plain(value.applyAsDouble(i)))
        .collect(Collectors.joining(",", name, "\n"));
  }

  @Override
  public void commit() {
    try {
      text.write(isForSu(file) ? cdps.toString() : "");
      text.close();
      staging.commit();
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }

  @Override
  public void close() {
    try (staging) {
      text.close();
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }
}
