package oct.device;

import java.nio.charset.StandardCharsets;
import org.jocl.Pointer;
import org.jspecify.annotations.Nullable;

/** One of OpenCL's calls that must be asked first for a text's size, and then for the text. */
interface TextQuery {
  void ask(long size, @Nullable Pointer to, long @Nullable [] needed);

  static String read(TextQuery query) {
    long[] size = new long[1];
    query.ask(0, null, size);
    byte[] bytes = new byte[(int) size[0] + 1];
    query.ask(bytes.length, Pointer.to(bytes), null);
    return new String(bytes, StandardCharsets.UTF_8).trim();
  }
}
