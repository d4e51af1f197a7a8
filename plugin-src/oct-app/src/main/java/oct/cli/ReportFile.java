package oct.cli;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.INPUT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.Reading;
import oct.dataset.storage.Staging;
import oct.flow.Parameters;
import oct.flow.Setting;
import oct.job.HeardWarnings;
import oct.job.Job;
import oct.report.Report;
import oct.report.ReportRequest;

/** A report that is to be written. It hears the job's warnings from now until it is closed. */
final class ReportFile implements AutoCloseable {
  private final Path file;
  private final boolean overwrite;
  private final HeardWarnings warnings;
  private Optional<ReportRequest.Base> base = Optional.empty();

  /** Refuses a name that cannot be written, or not without harm to one of the job's datasets. */
  ReportFile(Path file, boolean overwrite, List<Path> datasets) {
    this.file = file;
    this.overwrite = overwrite;
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".html") || Files.isDirectory(file)) {
      throw new BadInputException(
          file + ": a report is one HTML file. Give a file name that ends in .html.");
    }
    for (Path dataset : datasets) {
      if (resolved(file).startsWith(resolved(dataset))) {
        throw new BadInputException(
            file + ": the report would change the dataset " + dataset + ". Choose another name.");
      }
    }
    Staging.checkPlace(file, overwrite);
    warnings = new HeardWarnings();
  }

  /** A path without links, as far as it exists. */
  private static Path resolved(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      Path parent = path.toAbsolutePath().getParent();
      return parent == null ? path : resolved(parent).resolve(path.getFileName());
    }
  }

  /** Has {@link #write} compare the result with that of another vintage. */
  void compareWith(ReportRequest.Base vintage) {
    base = Optional.of(vintage);
  }

  List<String> warnings() {
    return warnings.list();
  }

  /**
   * Writes the report of a job's datasets, and names it in the job's summary.
   *
   * @param typed the command line that made the output, or nothing
   */
  void write(
      Job job,
      Subcommand command,
      List<Path> in,
      Path out,
      Optional<Path> parameters,
      ReportRequest.AppliedNmo moveout,
      List<String> typed) {
    Map<String, Setting> given = command.given(ESTIMATION);
    Parameters options = command.step(ESTIMATION, given).parameters();
    Parameters input = command.input(in).parameters();
    Map<String, String> reading = new LinkedHashMap<>();
    for (String name :
        Stream.concat(command.given(INPUT).keySet().stream(), Stream.of(Reading.MORE)).toList()) {
      input.text(name).filter(value -> !value.equals("false")).ifPresent(v -> reading.put(name, v));
    }
    ReportRequest request =
        new ReportRequest(
            in.get(0), out, parameters, base, reading, options, moveout, typed, warnings());
    in.forEach(job::requireUnchanged);
    String page = Report.of(request, job);
    in.forEach(job::requireUnchanged);
    save(page);
    job.report("Report", file.toString());
  }

  void save(String page) {
    try (Staging staging = new Staging(file, overwrite)) {
      Files.writeString(staging.draft(), page);
      staging.commit();
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }

  @Override
  public void close() {
    warnings.close();
  }
}
