package oct.dataset.javaseis;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongFunction;
import oct.Faults;
import oct.dataset.storage.InputFile;
import org.jspecify.annotations.Nullable;

/** The trace stream or the header stream: records of one size, in one file or in extents. */
final class ExtentInput implements AutoCloseable {
  private final LongFunction<Path> extents;
  private final long extentBytes;
  private final int recordBytes;
  private final ByteOrder order;
  private long openExtent = -1;
  private @Nullable InputFile file;

  private ExtentInput(
      LongFunction<Path> extents, long extentBytes, int recordBytes, ByteOrder order) {
    this.extents = extents;
    this.extentBytes = extentBytes;
    this.recordBytes = recordBytes;
    this.order = order;
  }

  static ExtentInput open(
      Path dataset, Optional<VirtualFolders> folders, String name, int bytes, ByteOrder order) {
    if (folders.isEmpty()) {
      return new ExtentInput(extent -> dataset.resolve(name), Long.MAX_VALUE, bytes, order);
    }
    Path description = dataset.resolve(name + ".xml");
    if (!Files.exists(description)) {
      throw Faults.in(
          dataset, "%s.xml is missing, so no traces can be read. Copy the dataset again.", name);
    }
    Parset manager = Parset.read(description);
    long extentBytes = manager.integer("VFIO_EXTSIZE");
    if (extentBytes < bytes) {
      throw manager.damaged("VFIO_EXTSIZE is less than one trace");
    }
    return new ExtentInput(extent -> folders.get().find(name + extent), extentBytes, bytes, order);
  }

  /** How many of {@code count} records from {@code first} are there in full. */
  int present(long first, int count) {
    long start = first * recordBytes;
    long end = start + (long) count * recordBytes;
    for (long at = start; at < end; at += extentBytes - at % extentBytes) {
      InputFile extent = extentAt(at);
      long held = Math.max(0, (extent == null ? 0 : extent.size()) - at % extentBytes);
      if (held < Math.min(end - at, extentBytes - at % extentBytes)) {
        return (int) ((at + held - start) / recordBytes);
      }
    }
    return count;
  }

  /** Says why a record is not there in full. */
  String shortfall(long record) {
    long end = (record + 1) * recordBytes - 1;
    long at = record * recordBytes;
    InputFile extent = extentAt(at);
    if (extent != null && extent.size() >= extentBytes) {
      at = end;
      extent = extentAt(at);
    }
    return extent == null
        ? Faults.text("lies in %s, which is missing", extents.apply(at / extentBytes))
        : Faults.text(
            "ends %d bytes early, at byte %d of %s",
            end + 1 - (at - at % extentBytes) - extent.size(), extent.size(), extent.path());
  }

  /** A record that is present, good until the next call. The caller wants {@code ahead} in all. */
  ByteBuffer record(long record, int ahead) {
    long at = record * recordBytes;
    int head = (int) Math.min(recordBytes, extentBytes - at % extentBytes);
    ByteBuffer bytes = view(at, head, (long) ahead * recordBytes);
    if (head == recordBytes) {
      return bytes;
    }
    ByteBuffer joined = ByteBuffer.allocate(recordBytes).order(order).put(bytes);
    return joined.put(view(at + head, recordBytes - head, 0)).clear();
  }

  private ByteBuffer view(long at, int length, long ahead) {
    InputFile extent = extentAt(at);
    if (extent == null) {
      throw Faults.in(extents.apply(openExtent), "it vanished while being read. Restore it.");
    }
    return extent.view(at % extentBytes, length, ahead, order);
  }

  private @Nullable InputFile extentAt(long at) {
    if (at / extentBytes != openExtent) {
      close();
      Path path = extents.apply(at / extentBytes);
      file = Files.isRegularFile(path) ? new InputFile(path) : null;
      openExtent = at / extentBytes;
    }
    return file;
  }

  @Override
  public void close() {
    openExtent = -1;
    if (file != null) {
      file.close();
      file = null;
    }
  }
}
