package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import oct.dataset.storage.InputFile;

/**
 * One way to cut a file into traces.
 *
 * @param start the position of the first trace
 * @param end the position after the last trace, were it complete
 * @param headerBytes of each trace, with any extensions
 */
record SegyLayout(
    boolean su,
    ByteOrder order,
    SampleCode code,
    int samples,
    int headerBytes,
    long start,
    long end) {

  /** Beyond this, skipping a trace's samples is quicker than reading through them. */
  private static final int SHORT_TRACE_BYTES = 8192;

  long traceBytes() {
    return headerBytes + (long) samples * code.bytes;
  }

  long completeTraces() {
    return (end - start) / traceBytes();
  }

  /** The bytes after the last complete trace. */
  long leftOver() {
    return (end - start) % traceBytes();
  }

  long positionOf(long trace) {
    return start + trace * traceBytes();
  }

  /** A trace's header, good until the file is next read. The caller wants {@code ahead} in all. */
  ByteBuffer header(InputFile file, long trace, long ahead) {
    long bytes = traceBytes() > SHORT_TRACE_BYTES ? 0 : ahead * traceBytes();
    return file.view(positionOf(trace), headerBytes, bytes, order);
  }

  /** The bytes of a trace header that mean what SEG-Y says. */
  int standardBytes() {
    return su ? Bytes.SHARED_WITH_SU : Bytes.TRACE_HEADER;
  }
}
