package oct.dataset;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.Pipe;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.ReadOptions;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.dataset.javaseis.JavaSeisReader;
import oct.dataset.javaseis.JavaSeisWriter;
import oct.dataset.segy.OutputBytes;
import oct.dataset.segy.SegyReader;
import oct.dataset.segy.SegyWriter;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.Limits;
import oct.dataset.storage.Piping;
import oct.dataset.storage.Staging;
import oct.survey.Framework;
import org.apache.logging.log4j.LogManager;

/** Opens datasets by their content, and creates them by their suffix. A {@link Pipe} gets SU. */
public final class Datasets {
  /** A job opens its input several times, and the user should hear of each doubt once. */
  private static final Set<List<Object>> WARNED = ConcurrentHashMap.newKeySet();

  private enum Type {
    JAVASEIS,
    SEGY,
    SU
  }

  private Datasets() {}

  public static DatasetReader open(Path dataset) {
    return open(dataset, ReadOptions.DEFAULT);
  }

  /** Opens a JavaSeis, SEG-Y or SU dataset, and logs the warnings not logged before. */
  public static DatasetReader open(Path dataset, ReadOptions options) {
    DatasetReader reader = openQuietly(dataset, options);
    try {
      reader.checkComplete();
    } catch (BadInputException e) {
      reader.close();
      throw e;
    }
    reader.warnings().forEach(warning -> warnOnce(dataset, warning));
    return reader;
  }

  static void warnOnce(Path dataset, String warning) {
    if (WARNED.add(List.of(dataset.toAbsolutePath(), dataset.toFile().lastModified(), warning))) {
      LogManager.getLogger(Datasets.class).warn("{}: {}", Pipe.IN.nameOf(dataset), warning);
    }
  }

  /** Opens a dataset for a caller that shows its {@link DatasetReader#warnings} itself. */
  public static DatasetReader openQuietly(Path dataset, ReadOptions options) {
    if (Pipe.isNamedBy(dataset)) {
      Pipe.IN.checkConnected();
      return SegyReader.open(Piping.receive(Pipe.IN.nameOf(dataset)), options);
    }
    if (Files.isDirectory(dataset)) {
      return JavaSeisReader.open(dataset, options);
    }
    if (Files.isRegularFile(dataset)) {
      return SegyReader.open(new InputFile(dataset), options);
    }
    throw Faults.in(
        dataset,
        Files.exists(dataset)
            ? "this is a pipe or a device. To read a pipe, name the input - and send the traces to standard input."
            : "there is no such file or folder. Check its name.");
  }

  /**
   * The datasets that a name stands for: those in a plain folder by their names, or else itself.
   */
  public static List<Path> in(Path named) {
    if (!Files.isDirectory(named)
        || hasSuffix(named, "js")
        || Files.exists(named.resolve("FileProperties.xml"))) {
      return List.of(named);
    }
    try (Stream<Path> entries = Files.list(named)) {
      List<Path> found =
          entries.filter(entry -> hasSuffix(entry, "js|sgy|segy|seg|su")).sorted().toList();
      return found.isEmpty() ? List.of(named) : found;
    } catch (IOException e) {
      throw Faults.reading(named, e);
    }
  }

  private static boolean hasSuffix(Path file, String suffixes) {
    return String.valueOf(file.getFileName()).matches("(?is)[^.].*\\.(" + suffixes + ")");
  }

  /** The existing folders in which a dataset's extents would be looked for. None is opened. */
  public static List<Path> secondaryFolders(Path dataset) {
    return JavaSeisReader.secondaryFolders(dataset);
  }

  /** Starts a dataset, with a copy of the framework's attachments as they are now. */
  public static DatasetWriter create(Path output, Framework framework, WriteOptions options) {
    checkOutput(output, options.overwrite(), List.of());
    checkFormat(output, framework, options.sampleFormat());
    checkBytes(output, framework, options);
    return switch (typeOf(output)) {
      case JAVASEIS -> JavaSeisWriter.create(output, framework, options);
      case SEGY -> SegyWriter.create(output, framework, options, false);
      case SU -> SegyWriter.create(output, framework, options, true);
    };
  }

  /** Refuses an output that cannot be written, or not without harm, before any work is done. */
  public static void checkOutput(Path output, boolean overwrite, List<Path> inputs) {
    if (Pipe.isNamedBy(output)) {
      Pipe.OUT.checkConnected();
      return;
    }
    checkApart(output, inputs);
    boolean folder = typeOf(output) == Type.JAVASEIS;
    Staging.checkPlace(output, overwrite);
    if (folder) {
      JavaSeisWriter.checkReplaceable(output);
    } else {
      SegyWriter.checkReplaceable(output);
    }
  }

  /** Refuses a framework or a sample format that the output's type of file cannot hold. */
  public static void checkFormat(Path dataset, Framework framework, SampleFormat format) {
    Type type = typeOf(dataset);
    Path output = Pipe.OUT.nameOf(dataset);
    List<SampleFormat> offered =
        switch (type) {
          case JAVASEIS -> List.of(SampleFormat.FLOAT, SampleFormat.COMPRESSED_INT16);
          case SEGY -> List.of(SampleFormat.FLOAT, SampleFormat.IBM);
          case SU -> List.of(SampleFormat.FLOAT);
        };
    if (!offered.contains(format)) {
      throw Faults.in(
          output,
          "this type of file has no %s samples. Set --output-format to %s.",
          format.spelling(),
          String.join(" or ", offered.stream().map(SampleFormat::spelling).toList()));
    }
    Limits.checkShape(output, framework.time().count(), framework.axes());
    if (type != Type.JAVASEIS) {
      SegyWriter.checkTimes(output, framework.time(), type == Type.SU);
    }
  }

  /** Refuses headers that cannot be moved as the options say. */
  public static void checkBytes(Path output, Framework framework, WriteOptions options) {
    if (options.outputBytes().isPresent() && typeOf(output) != Type.SEGY) {
      throw Faults.in(
          Pipe.OUT.nameOf(output),
          "only SEG-Y has a choice of bytes. Leave out --output-bytes, or end the name in .sgy.");
    }
    options.outputBytes().ifPresent(text -> OutputBytes.parse(text, framework.headers()));
  }

  /** Whether an output of that name is written as SU. */
  public static boolean isSu(Path output) {
    return typeOf(output) == Type.SU;
  }

  private static Type typeOf(Path output) {
    if (Pipe.isNamedBy(output)) {
      return Type.SU;
    }
    String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
      case ".js" -> Type.JAVASEIS;
      case ".sgy", ".segy" -> Type.SEGY;
      case ".su" -> Type.SU;
      default ->
          throw Faults.in(
              output,
              "the name does not say which format to write. End it in .js, .sgy, .segy or .su.");
    };
  }

  /** Refuses an output that is one of those inputs, or lies inside one, or contains one. */
  public static void checkApart(Path output, List<Path> inputs) {
    inputs.forEach(input -> checkApart(output, input));
  }

  private static void checkApart(Path output, Path input) {
    if (!Files.exists(input)) {
      return;
    }
    try {
      if (Files.exists(output) && Files.isSameFile(output, input)) {
        throw overlap(output, "is", input);
      }
      if (liesIn(input, output)) {
        throw overlap(output, "contains", input);
      }
      if (liesIn(output, input) || liesIn(Staging.folderOf(output), input)) {
        throw overlap(output, "lies inside", input);
      }
    } catch (IOException e) {
      throw Faults.writing(output, e);
    }
  }

  private static boolean liesIn(Path inner, Path outer) throws IOException {
    if (!Files.exists(inner) || !Files.exists(outer)) {
      return false;
    }
    for (Path above = inner.toRealPath(); above != null; above = above.getParent()) {
      if (Files.isSameFile(above, outer)) {
        return true;
      }
    }
    return false;
  }

  private static BadInputException overlap(Path output, String relation, Path input) {
    return Faults.in(
        output,
        "the output %s the input %s, and an input is never changed. Choose another name.",
        relation,
        input);
  }
}
