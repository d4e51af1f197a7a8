package oct.targets;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.storage.InputFile;
import oct.spool.Scratch;
import oct.spool.ScratchFile;
import oct.spool.Spool;
import oct.survey.Position;
import oct.survey.Vector2;

/**
 * For each trace of a grid, the azimuth of the recording that is nearest in midpoint and
 * half-offset length. They lie in a file, offset fastest and then crossline and inline.
 */
final class RecordedAzimuths implements AutoCloseable {
  /** The parameter, and the note. */
  static final String NAME = "recorded-azimuths";

  static final String ATTACHMENT = "azimuths.bin";

  private final InputFile file;
  private final int[] crosslines;
  private final int[] inlines;
  private final int offsets;
  private final Runnable closer;

  private RecordedAzimuths(Path path, Grid grid, Runnable closer) {
    this.closer = closer;
    crosslines = grid.range().crosslinesOf(grid.binning());
    inlines = grid.range().inlinesOf(grid.binning());
    offsets = grid.fan().offsets().count();
    file = new InputFile(path);
  }

  /** Those of a survey's traces. */
  static RecordedAzimuths of(Grid grid, Acquisition survey) {
    Scratch kept = survey.scratch().get();
    try (Scratch passing = survey.scratch().get()) {
      passing.requireRoom(
          (double) Double.BYTES * grid.traceCount(), grid.traceCount() + " azimuths");
      Path path = kept.folder().resolve(ATTACHMENT);
      write(path, grid, byLength(survey.traces(), grid, passing));
      return new RecordedAzimuths(path, grid, kept::close);
    } catch (RuntimeException e) {
      kept.close();
      throw e;
    }
  }

  /** Those that a parameter dataset keeps for its grid. */
  static RecordedAzimuths attached(Path path, Grid grid) {
    if (path.toFile().length() != Double.BYTES * grid.traceCount()) {
      throw damaged(path);
    }
    return new RecordedAzimuths(path, grid, () -> {});
  }

  /** The azimuths of the recordings that have one, with their offsets turned onto one axis. */
  private static Spool byLength(Spool traces, Grid grid, Scratch scratch) {
    Spool spool = new Spool(scratch);
    traces.forEach(
        entry -> {
          Position at = entry.position();
          if (at.offset() >= Vector2.SAME_STATION) {
            double offset = grid.offsetOf(at);
            spool.add(
                place(at.midpoint(), offset),
                0,
                ScratchFile.buffer(Double.BYTES)
                    .putDouble(0, at.halfOffset().times(Math.signum(offset)).azimuth()));
          }
        });
    if (spool.size() == 0) {
      throw new BadInputException(
          NAME + ": no live trace has an offset, so none has an azimuth. Leave the option out.");
    }
    return spool;
  }

  private static Position place(Vector2 midpoint, double offset) {
    return new Position(midpoint, new Vector2(offset / 2, 0));
  }

  private static void write(Path path, Grid grid, Spool recorded) {
    Offsets offsets = grid.fan().offsets();
    int[] crosslines = grid.range().crosslinesOf(grid.binning());
    double bin = grid.bins().alongInline().length();
    try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(path)))) {
      for (int inline : grid.range().inlinesOf(grid.binning())) {
        for (int crossline : crosslines) {
          for (int index = 0; index < offsets.count(); index++) {
            Position wanted = place(grid.centre(crossline, inline), offsets.at(index));
            out.writeDouble(recorded.read(recorded.nearest(wanted, 1, bin).get(0)).getDouble());
          }
        }
      }
    } catch (IOException e) {
      throw Faults.writing(path, e);
    }
  }

  /** The unit vector of a positive offset, by the indices of a bin and of an offset. */
  synchronized Vector2 direction(int crossline, int inline, int index) {
    long bin =
        (long) Arrays.binarySearch(inlines, inline) * crosslines.length
            + Arrays.binarySearch(crosslines, crossline);
    double azimuth =
        file.view(
                Double.BYTES * (bin * offsets + index),
                Double.BYTES,
                (long) Double.BYTES * offsets,
                ByteOrder.BIG_ENDIAN)
            .getDouble();
    if (!(azimuth >= 0 && azimuth <= 360)) {
      throw damaged(file.path());
    }
    return Vector2.towards(azimuth);
  }

  private static BadInputException damaged(Path path) {
    return Faults.in(
        path,
        "these azimuths are missing or damaged. Copy the parameter dataset again, or estimate again.");
  }

  /** A copy that outlasts these. */
  Map<String, Path> attachments(Scratch scratch) {
    Path copy = scratch.folder().resolve(ATTACHMENT);
    try {
      return Map.of(ATTACHMENT, Files.copy(file.path(), copy));
    } catch (IOException e) {
      throw Faults.writing(copy, e);
    }
  }

  @Override
  public void close() {
    file.close();
    closer.run();
  }
}
