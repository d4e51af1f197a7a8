package oct.surface;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import oct.spool.ScratchFile;

/** Records on scratch, which are read back in their order, as often as wanted. */
final class Shelf {
  private final ScratchFile file;
  private long end;

  Shelf(ScratchFile file) {
    this.file = file;
  }

  void add(ByteBuffer content) {
    int length = content.remaining();
    file.write(end, ScratchFile.buffer(Integer.BYTES).putInt(0, length));
    file.write(end + Integer.BYTES, content);
    end += Integer.BYTES + length;
  }

  void forEach(Consumer<ByteBuffer> visitor) {
    for (long at = 0; at < end; ) {
      int length = file.read(at, Integer.BYTES).getInt();
      visitor.accept(file.read(at + Integer.BYTES, length));
      at += Integer.BYTES + length;
    }
  }
}
