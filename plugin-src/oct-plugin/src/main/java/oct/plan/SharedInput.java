package oct.plan;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.plan.Workspace.Part;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.spool.Spool;
import oct.surface.Surface;
import oct.survey.BinGrid;
import oct.survey.Binning;
import oct.survey.Vector2;
import oct.survey.VelocityField;
import oct.survey.VelocityFunction;

/**
 * What a job learns from its input. The preparation of a cluster job keeps all of it, and the
 * prepared processes take it from there, so that they need not read the input.
 */
final class SharedInput {
  private static final String SEAL = "seal";
  private static final String BINS = "bins";
  private static final String GUIDE = "guide";
  private static final String STATIONS = "stations";

  private final Optional<Path> folder;
  private final Checkpoints store;
  private final Part part;

  SharedInput(Optional<Path> folder, String settings, Part part) {
    this.folder = folder;
    this.store = new Checkpoints(folder, settings);
    this.part = part;
  }

  boolean isComplete() {
    return Stream.of(SEAL, BINS, GUIDE).allMatch(name -> store.notes(name).isPresent())
        && Spool.liesIn(folder.orElseThrow());
  }

  /** The place for the traces, which holds them already if the job was prepared. */
  Recordings recordings(Scratch scratch) {
    return switch (part) {
      case WHOLE -> new Recordings(scratch);
      case PREPARATION -> {
        store.discard();
        yield new Recordings(Spool.keptIn(folder.orElseThrow(), scratch));
      }
      case PREPARED -> Recordings.sharedIn(folder.orElseThrow(), kept(SEAL), scratch);
    };
  }

  /** Called when the input has ended. */
  void seal(Recordings data) {
    if (part == Part.PREPARATION) {
      store.keep(SEAL, data.seal());
    }
  }

  Optional<Binning> bins(Supplier<Optional<Binning>> seen) {
    return learn(
        BINS,
        seen,
        SharedInput::encode,
        notes ->
            Binning.of(
                decodeBins(numbers(notes.getOrDefault(BINS, ""))),
                notes.getOrDefault(Binning.NOTE, "")));
  }

  Optional<VelocityField> guide(Supplier<Optional<VelocityField>> seen) {
    return learn(GUIDE, seen, SharedInput::encode, SharedInput::decodeField);
  }

  Optional<Surface> stations(Supplier<Optional<Surface>> seen) {
    // A job that an earlier release prepared has none, and needs none.
    return part == Part.PREPARED && store.notes(STATIONS).isEmpty()
        ? Optional.empty()
        : learn(STATIONS, seen, blank -> Choosing.with(blank, Map.of()), Choosing::surfaceIn);
  }

  /** Any other finding. One that an earlier release did not keep is empty. */
  String text(String name, Supplier<String> seen) {
    if (part == Part.PREPARED) {
      return store.notes(name).map(notes -> notes.get(name)).orElse("");
    }
    String text = seen.get();
    if (part == Part.PREPARATION) {
      store.keep(name, Map.of(name, text));
    }
    return text;
  }

  /** Where a dataset that is made from the input lies, or is to lie. */
  Path placeFor(String name, Scratch scratch) {
    return (part == Part.WHOLE ? scratch.folder() : folder.orElseThrow()).resolve(name);
  }

  private <T> Optional<T> learn(
      String name,
      Supplier<Optional<T>> seen,
      Function<T, Map<String, String>> encoder,
      Function<Map<String, String>, T> decoder) {
    if (part == Part.PREPARED) {
      return Optional.of(kept(name)).filter(notes -> !notes.isEmpty()).map(decoder);
    }
    Optional<T> value = seen.get();
    if (part == Part.PREPARATION) {
      store.keep(name, value.map(encoder).orElse(Map.of()));
    }
    return value;
  }

  private Map<String, String> kept(String name) {
    return store.notes(name).orElseThrow(() -> unprepared(folder.orElseThrow()));
  }

  static BadInputException unprepared(Path folder) {
    return Faults.in(
        folder,
        "the job is not prepared. See the logs of the jobs before this one, and submit again.");
  }

  private static Map<String, String> encode(Binning grid) {
    BinGrid bins = grid.bins();
    return Map.of(
        Binning.NOTE,
        grid.isBounded() ? "" : grid.note(),
        BINS,
        text(
            DoubleStream.concat(
                Stream.of(bins.origin(), bins.alongInline(), bins.acrossInline())
                    .flatMapToDouble(SharedInput::coordinates),
                DoubleStream.of(
                    bins.crosslines(),
                    bins.inlines(),
                    bins.firstCrossline(),
                    bins.firstInline()))));
  }

  private static BinGrid decodeBins(double[] n) {
    return new BinGrid(
        vector(n, 0), vector(n, 2), vector(n, 4), (int) n[6], (int) n[7], (int) n[8], (int) n[9]);
  }

  /** By its place, each function's times and then its velocities. */
  private static Map<String, String> encode(VelocityField field) {
    Map<String, String> notes = new HashMap<>();
    for (Vector2 place : field.places()) {
      VelocityFunction picks = field.at(place);
      DoubleStream times = IntStream.range(0, picks.size()).mapToDouble(picks::time);
      DoubleStream velocities = IntStream.range(0, picks.size()).mapToDouble(picks::velocity);
      notes.put(text(coordinates(place)), text(DoubleStream.concat(times, velocities)));
    }
    return notes;
  }

  private static VelocityField decodeField(Map<String, String> notes) {
    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    notes.forEach(
        (place, text) -> {
          double[] picks = numbers(text);
          int count = picks.length / 2;
          functions.put(
              vector(numbers(place), 0),
              new VelocityFunction(
                  Arrays.copyOf(picks, count), Arrays.copyOfRange(picks, count, 2 * count)));
        });
    return new VelocityField(functions);
  }

  private static DoubleStream coordinates(Vector2 vector) {
    return DoubleStream.of(vector.x(), vector.y());
  }

  private static Vector2 vector(double[] numbers, int first) {
    return new Vector2(numbers[first], numbers[first + 1]);
  }

  private static String text(DoubleStream numbers) {
    return numbers.mapToObj(Double::toString).collect(Collectors.joining(" "));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
