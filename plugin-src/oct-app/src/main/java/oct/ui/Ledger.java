package oct.ui;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.storage.Staging;
import oct.ui.CommandProcess.State;
import oct.ui.CommandProcess.Status;
import org.apache.logging.log4j.LogManager;

/**
 * The record of the builder's jobs, which outlasts it. Each has a numbered folder in a hidden one,
 * with copies of its flows as they were when it began.
 */
final class Ledger {
  static final String FOLDER = ".oct-jobs";
  private static final String RECORD = "job.json";
  private static final int VERSION = 1;
  private static final int MOST_SHOWN = 50;
  private static final long LARGEST_RECORD = 16 << 20;
  private static final Gson JSON = new Gson();

  private record Stored(int version, Jobs.Listed job) {
    Stored {
      Objects.requireNonNull(job);
    }
  }

  private final ServedFolder served;

  Ledger(ServedFolder served) {
    this.served = served;
  }

  /** The latest jobs of earlier builders. One that was under way was stopped with its builder. */
  List<Jobs.Listed> read() {
    return numbers()
        .sorted(Comparator.reverseOrder())
        .limit(MOST_SHOWN)
        .flatMap(id -> read(id).stream())
        .toList();
  }

  private Stream<Integer> numbers() {
    String[] names = served.root().resolve(FOLDER).toFile().list();
    return Stream.of(Objects.requireNonNullElse(names, new String[0]))
        .filter(name -> name.matches("[1-9]\\d{0,7}"))
        .map(Integer::valueOf);
  }

  private Optional<Jobs.Listed> read(int id) {
    try {
      Path file = served.resolve(nameOf(id, RECORD));
      if (Files.size(file) > LARGEST_RECORD) {
        throw new IOException("it is too long");
      }
      Stored stored = Objects.requireNonNull(JSON.fromJson(Files.readString(file), Stored.class));
      if (stored.version != VERSION || stored.job.id() != id) {
        throw new IOException("it is of another release or another job");
      }
      Status status = stored.job.status();
      return Optional.of(
          status.state().isUnderWay()
              ? stored.job.with(
                  new Status(
                      State.CANCELLED,
                      status.seconds(),
                      status.stages(),
                      Stream.concat(
                              status.log().stream(),
                              Stream.of("The builder ended while this job was running."))
                          .toList()))
              : stored.job);
    } catch (IOException | RuntimeException e) {
      LogManager.getLogger(Ledger.class)
          .warn(
              "{} is not listed, since it cannot be read: {}", nameOf(id, RECORD), e.getMessage());
      return Optional.empty();
    }
  }

  /** Takes the next number, and keeps copies of some flow files under it. */
  int open(List<Path> flows) {
    Path folder = served.resolve(FOLDER);
    try {
      Files.createDirectories(folder);
      int id = 1 + numbers().max(Comparator.naturalOrder()).orElse(0);
      Files.createDirectory(folder.resolve(Integer.toString(id)));
      for (int i = 0; i < flows.size(); i++) {
        Files.copy(flows.get(i), served.resolve(copyOf(id, i)));
      }
      return id;
    } catch (IOException e) {
      throw Faults.writing(folder, e);
    }
  }

  /** The name of the copy of a job's flow, by its place from 0. */
  static String copyOf(int id, int flow) {
    return nameOf(id, "flow-" + (flow + 1) + ".xml");
  }

  synchronized void write(Jobs.Listed job) {
    Path file = served.resolve(nameOf(job.id(), RECORD));
    try (Staging staging = new Staging(file, true)) {
      Files.writeString(staging.draft(), JSON.toJson(new Stored(VERSION, job)));
      staging.commit();
    } catch (IOException e) {
      throw Faults.writing(file, e);
    }
  }

  private static String nameOf(int id, String file) {
    return FOLDER + "/" + id + "/" + file;
  }
}
