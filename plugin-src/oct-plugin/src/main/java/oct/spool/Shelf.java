package oct.spool;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.function.Consumer;

/** Records on scratch, which are read back in their order, as often as wanted. */
public final class Shelf {
  private final ScratchFile file;
  private long end;

  public Shelf(ScratchFile file) {
    this.file = file;
  }

  public void add(ByteBuffer content) {
    int length = content.remaining();
    file.write(end, ScratchFile.buffer(Integer.BYTES).putInt(0, length));
    file.write(end + Integer.BYTES, content);
    end += Integer.BYTES + length;
  }

  public void forEach(Consumer<ByteBuffer> visitor) {
    records().forEachRemaining(visitor);
  }

  public Iterator<ByteBuffer> records() {
    return new Iterator<>() {
      private long at;

      @Override
      public boolean hasNext() {
        return at < end;
      }

      @Override
      public ByteBuffer next() {
        int length = file.read(at, Integer.BYTES).getInt();
        at += Integer.BYTES + length;
        return file.read(at - length, length);
      }
    };
  }
}
