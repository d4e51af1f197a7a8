package oct.dataset.javaseis;

import edu.mines.jtk.util.ParameterSet;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import oct.dataset.storage.OutputFile;
import org.jspecify.annotations.Nullable;

/** Writes the trace stream or the header stream. An extent is made when a record falls in it. */
final class ExtentOutput implements AutoCloseable {
  private final Path dataset;
  private final String name;
  private final int recordBytes;
  private final long recordsPerExtent;
  private long openExtent = -1;
  private @Nullable OutputFile file;

  ExtentOutput(Path dataset, String name, int recordBytes, long recordsPerExtent) {
    this.dataset = dataset;
    this.name = name;
    this.recordBytes = recordBytes;
    this.recordsPerExtent = recordsPerExtent;
  }

  /** Room for a record. Their numbers must rise. */
  ByteBuffer room(long record) throws IOException {
    if (file == null || record / recordsPerExtent != openExtent) {
      finishExtent();
      openExtent = record / recordsPerExtent;
      file = new OutputFile(dataset.resolve(name + openExtent), ByteOrder.LITTLE_ENDIAN);
    }
    return file.room(record % recordsPerExtent * recordBytes, recordBytes);
  }

  /** Completes a stream that has places for that many records. */
  void finish(long records) throws IOException {
    finishExtent();
    ParameterSet manager = new ParameterSet("ExtentManager");
    manager.setString("VFIO_VERSION", "2006.2");
    manager.setLong("VFIO_EXTSIZE", recordsPerExtent * recordBytes);
    manager.setInt("VFIO_MAXFILE", (int) ((records - 1) / recordsPerExtent + 1));
    manager.setLong("VFIO_MAXPOS", records * recordBytes);
    manager.setString("VFIO_EXTNAME", name);
    manager.setString("VFIO_POLICY", "RANDOM");
    Parset.write(dataset.resolve(name + ".xml"), manager);
  }

  private void finishExtent() throws IOException {
    if (file != null) {
      file.finish();
    }
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
