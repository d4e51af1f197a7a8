package oct.dataset.javaseis;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.Faults;

/** The files of a dataset's folder: what they are called, and which are the dataset's own. */
final class JavaSeisFolder {
  static final String COMMENT = "www.javaseis.org - JavaSeis File Properties 2006.3";
  static final String TRACE_MAP = "TraceMap";
  static final String TRACES = "TraceFile";
  static final String HEADERS = "TraceHeaders";

  private static final String ATTACHMENTS = "Attachments";
  private static final Pattern OWN_FILE =
      Pattern.compile(
          "(FileProperties|VirtualFolders|History|TraceFile|TraceHeaders)\\.xml"
              + "|(Name|Status)\\.properties|(Trace|SeisPEG)Map|Trace(File|Headers)\\d*"
              + "|(Sort(Map|File)?|VolumeProperties)\\d*(\\.xml)?");
  private static final Pattern LOCK = Pattern.compile("\\.Trace(File|Headers|Map)\\d*\\.lok");
  private static final Pattern ATTACHMENT_NAME = Pattern.compile("\\w[\\w .+-]*");

  private JavaSeisFolder() {}

  static Path attachment(Path dataset, String name) {
    if (!ATTACHMENT_NAME.matcher(name).matches()) {
      throw Faults.in(dataset, "\"%s\" cannot name an attachment. Write the dataset again.", name);
    }
    return dataset.resolve(ATTACHMENTS).resolve(name);
  }

  static void copyAttachments(Map<String, Path> attachments, Path dataset) throws IOException {
    for (Map.Entry<String, Path> attachment : attachments.entrySet()) {
      Path original = attachment.getValue();
      Path copy = attachment(dataset, attachment.getKey());
      Files.createDirectories(dataset.resolve(ATTACHMENTS));
      try (Stream<Path> paths = Files.walk(original, FileVisitOption.FOLLOW_LINKS)) {
        for (Path path : paths.toList()) {
          Path target = copy.resolve(original.relativize(path));
          if (Files.isDirectory(path)) {
            Files.createDirectory(target);
          } else {
            Files.copy(path, target);
          }
        }
      }
    }
  }

  /** Writes a properties file of one entry. It has no date, so that equal data give equal files. */
  static void writeProperty(Path file, String key, String value) throws IOException {
    StringBuilder text = new StringBuilder("#" + COMMENT + "\n" + key + "=");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      text.append(c < ' ' || c > '~' || c == '\\' ? Faults.text("\\u%04x", (int) c) : c);
    }
    Files.writeString(file, text.append('\n'));
  }

  /** Refuses to replace anything but a dataset that holds only its own files. */
  static void checkReplaceable(Path output) {
    if (!Files.exists(output, NOFOLLOW_LINKS) || Files.isSymbolicLink(output)) {
      return;
    }
    try {
      if (!Files.exists(output.resolve(FileProperties.FILE))
          && !(Files.isDirectory(output) && list(output).isEmpty())) {
        throw Faults.in(
            output, "it is not a JavaSeis dataset, so it is not replaced. Choose another name.");
      }
      for (Path entry : list(output)) {
        List<Path> strangers = strangers(output, entry);
        if (!strangers.isEmpty()) {
          throw Faults.in(
              output,
              "it holds %s, which is not part of the dataset and would be lost. Move that out, or"
                  + " choose another name.",
              output.relativize(strangers.get(0)));
        }
      }
    } catch (IOException e) {
      throw Faults.reading(output, e);
    }
  }

  private static List<Path> strangers(Path dataset, Path entry) throws IOException {
    String name = String.valueOf(entry.getFileName());
    if (!Files.isDirectory(entry, NOFOLLOW_LINKS)) {
      return OWN_FILE.matcher(name).matches() ? List.of() : List.of(entry);
    }
    if (name.equals(ATTACHMENTS)) {
      Parset custom =
          Parset.read(dataset.resolve(FileProperties.FILE)).child(ForeignProperties.PARSET);
      Collection<Path> own = new OwnProperties(dataset, custom).attachments().values();
      return list(entry).stream().filter(path -> !own.contains(path)).toList();
    }
    return LOCK.matcher(name).matches() ? List.of() : List.of(entry);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
