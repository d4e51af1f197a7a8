package oct.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.storage.Staging;
import oct.survey.Hash;
import oct.survey.Position;

/**
 * A folder of finished tiles, and of notes about them. Each file is keyed by all that its content
 * depends on, so one that belongs to other work is never taken. Threads and processes may share a
 * folder as long as they write different tiles.
 */
public final class Checkpoints {
  private static final String TILES = "tiles";

  private static final int TILES_IN_A_FOLDER = 1000;

  private final Optional<Path> folder;
  private final String key;

  /** Without a folder, nothing is kept and nothing is found. */
  public Checkpoints(Optional<Path> folder, String key) {
    this.folder = folder;
    this.key = key;
  }

  /** The same folder, for content that depends on these things too. */
  public Checkpoints keyed(Object... more) {
    return new Checkpoints(folder, key + Arrays.toString(more));
  }

  /** The place for a file that the caller keeps in its own way. */
  public Optional<Path> file(String name) {
    return folder.map(own -> own.resolve(name));
  }

  public Optional<Map<String, String>> notes(String name) {
    return read(name, "").map(Checkpoints::decodeNotes);
  }

  /** The notes of that name, which are made and kept unless they were before. */
  Map<String, String> remembered(String name, Supplier<Map<String, String>> maker) {
    return notes(name)
        .orElseGet(
            () -> {
              Map<String, String> made = maker.get();
              keep(name, made);
              return made;
            });
  }

  public void keep(String name, Map<String, String> notes) {
    List<byte[]> texts =
        new TreeMap<>(notes)
            .entrySet().stream()
                .flatMap(note -> Stream.of(note.getKey(), note.getValue()))
                .map(text -> text.getBytes(UTF_8))
                .toList();
    int length = texts.stream().mapToInt(text -> Integer.BYTES + text.length).sum();
    write(name, "", length, bytes -> texts.forEach(text -> bytes.putInt(text.length).put(text)));
  }

  /** The rows of a tile, if it was finished with these very members. */
  public Optional<List<float[]>> tile(long number, List<Position> members) {
    return read(nameOf(number), wordsFor(members)).map(Checkpoints::decodeRows);
  }

  public void keepTile(long number, List<Position> members, List<float[]> rows) {
    write(
        nameOf(number),
        wordsFor(members),
        rows.stream().mapToInt(row -> Integer.BYTES + Float.BYTES * row.length).sum(),
        bytes -> {
          for (float[] row : rows) {
            bytes.putInt(row.length).asFloatBuffer().put(row);
            bytes.position(bytes.position() + Float.BYTES * row.length);
          }
        });
  }

  /** Whether a tile has a file. Only reading it tells whether that is sound. */
  public boolean hasTile(long number) {
    return file(nameOf(number)).filter(Files::exists).isPresent();
  }

  public boolean hasTiles() {
    return folder.filter(Checkpoints::holdsTiles).isPresent();
  }

  /** Whether a folder of checkpoints has any finished tile. */
  public static boolean holdsTiles(Path folder) {
    return tilesIn(folder, 1) > 0;
  }

  /** The finished tiles in a folder of checkpoints, counted up to so many. */
  public static long tilesIn(Path folder, long most) {
    if (!Files.isDirectory(folder.resolve(TILES))) {
      return 0;
    }
    try (Stream<Path> files = Files.walk(folder.resolve(TILES))) {
      return files
          .filter(file -> Files.isRegularFile(file) && !file.toString().endsWith(Seal.UNFINISHED))
          .limit(most)
          .count();
    } catch (IOException e) {
      throw Faults.reading(folder, e);
    }
  }

  /** The refusal to mix finished work with work of another kind. */
  public static BadInputException changed(Path work, String what, String old, String now) {
    return Faults.in(
        work,
        "this work cannot be resumed, since %s has changed, from %s to %s. Undo the change, or pass --restart to discard the"
            + " finished work.",
        what,
        old,
        now);
  }

  Path workFolder() {
    return Staging.folderOf(folder.orElseThrow());
  }

  /** Removes work that has turned out to be worthless. */
  public void discard() {
    folder.ifPresent(Staging::remove);
  }

  private static String nameOf(long tile) {
    return TILES + "/" + tile / TILES_IN_A_FOLDER + "/" + tile;
  }

  /** A tile's rows are known by their order, so its key names its members in theirs. */
  private static String wordsFor(List<Position> members) {
    long hash = 0;
    for (Position member : members) {
      hash = Hash.of(hash, member);
    }
    return " of " + members.size() + " members with checksum " + hash;
  }

  // Version 1 did not name the members, so its tiles hold only while they are cut as it cut them.
  private Optional<ByteBuffer> read(String name, String members) {
    return file(name)
        .flatMap(file -> Seal.read(file, version -> keyOf(version == 1 ? name : name + members)));
  }

  private void write(String name, String members, int length, Consumer<ByteBuffer> content) {
    file(name).ifPresent(file -> Seal.write(file, keyOf(name + members), length, content));
  }

  private UUID keyOf(String name) {
    return UUID.nameUUIDFromBytes((key + name).getBytes(UTF_8));
  }

  private static Map<String, String> decodeNotes(ByteBuffer bytes) {
    Map<String, String> notes = new TreeMap<>();
    while (bytes.hasRemaining()) {
      notes.put(decodeText(bytes), decodeText(bytes));
    }
    return notes;
  }

  private static String decodeText(ByteBuffer bytes) {
    byte[] text = new byte[bytes.getInt()];
    bytes.get(text);
    return new String(text, UTF_8);
  }

  private static List<float[]> decodeRows(ByteBuffer bytes) {
    List<float[]> rows = new ArrayList<>();
    while (bytes.hasRemaining()) {
      float[] row = new float[bytes.getInt()];
      bytes.asFloatBuffer().get(row);
      bytes.position(bytes.position() + Float.BYTES * row.length);
      rows.add(row);
    }
    return rows;
  }
}
