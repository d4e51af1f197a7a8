package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import oct.dataset.storage.InputFile;

/**
 * One way to cut a file into traces.
 *
 * @param order of the headers
 * @param sampleOrder of the samples, which a half-done conversion leaves different
 * @param start the position of the first trace
 * @param end the position after the last trace, were it complete
 * @param headerBytes of each trace, with any extensions
 */
record SegyLayout(
    boolean su,
    ByteOrder order,
    ByteOrder sampleOrder,
    SampleCode code,
    int samples,
    int headerBytes,
    long start,
    long end) {

  /** Beyond this, skipping a trace's samples is quicker than reading through them. */
  private static final int SHORT_TRACE_BYTES = 8192;

  /** The fractions of its multiples spread evenly, and keep step with no pattern of traces. */
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  SegyLayout(
      boolean su,
      ByteOrder order,
      SampleCode code,
      int samples,
      int headerBytes,
      long start,
      long end) {
    this(su, order, order, code, samples, headerBytes, start, end);
  }

  SegyLayout withSamples(SampleCode otherCode, int count, ByteOrder otherOrder) {
    return new SegyLayout(su, order, otherOrder, otherCode, count, headerBytes, start, end);
  }

  /** What a header's 16-bit word holds of the number of samples. */
  int countWord() {
    return (char) samples;
  }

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

  /** Up to so many complete traces from all over the file, in order. */
  private LongStream someTraces(int count) {
    long traces = completeTraces();
    return traces <= count
        ? LongStream.range(0, traces)
        : LongStream.range(0, count)
            .map(i -> (long) (i * GOLDEN_RATIO % 1 * traces))
            .sorted()
            .distinct();
  }

  /** Copies of the headers of the live ones among so many traces. */
  Stream<ByteBuffer> someHeaders(InputFile file, int count) {
    return someTraces(count)
        .mapToObj(trace -> file.copy(positionOf(trace), headerBytes, order))
        .filter(header -> TraceWord.isLive(header.getShort(Bytes.TRACE_ID)));
  }

  /** Copies of so many samples from the middle of so many traces. */
  Stream<ByteBuffer> someSamples(InputFile file, int traces, int count) {
    int taken = Math.min(samples, count);
    long middle = headerBytes + (long) code.bytes * ((samples - taken) / 2);
    return someTraces(traces)
        .mapToObj(trace -> file.copy(positionOf(trace) + middle, code.bytes * taken, sampleOrder));
  }

  /** The bytes of a trace header that mean what SEG-Y says. */
  int standardBytes() {
    return su ? Bytes.SHARED_WITH_SU : Bytes.TRACE_HEADER;
  }
}
