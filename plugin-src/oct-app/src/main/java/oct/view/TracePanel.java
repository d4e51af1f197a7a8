package oct.view;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Traces to draw.
 *
 * @param start the first time, in ms
 * @param interval in ms
 * @param samples little-endian floats in Base64, a trace after another
 * @param live for each trace, whether it holds data
 */
public record TracePanel(
    int length,
    double start,
    double interval,
    String unit,
    String samples,
    List<Boolean> live,
    List<Column> headers) {

  /** A header word through the traces. What is not a finite number is null. */
  public record Column(String name, String description, List<@Nullable Double> values) {}

  /** A trace without samples is a gap, and has no header values. */
  public static TracePanel of(Framework framework, List<Trace> traces) {
    int length = framework.time().count();
    float[] samples = new float[length * traces.size()];
    for (int i = 0; i < traces.size(); i++) {
      System.arraycopy(
          traces.get(i).samples(), 0, samples, i * length, traces.get(i).samples().length);
    }
    return new TracePanel(
        length,
        1000 * framework.time().start(),
        1000 * framework.time().interval(),
        framework.unit().symbol(),
        base64(samples),
        traces.stream().map(TracePanel::isLive).toList(),
        framework.headers().fields().stream().map(field -> column(field, traces)).toList());
  }

  public static Trace gap(Header header) {
    return new Trace(header, new float[0]);
  }

  public static boolean isLive(Trace trace) {
    return trace.samples().length > 0 && trace.header().isLive();
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer was allocated here, whole.
  static String base64(float[] values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asFloatBuffer().put(values);
    return Base64.getEncoder().encodeToString(bytes.array());
  }

  private static Column column(HeaderField field, List<Trace> traces) {
    List<@Nullable Double> values = new ArrayList<>();
    for (Trace trace : traces) {
      double value =
          trace.samples().length == 0 ? Double.NaN : trace.header().get(field, Double.NaN);
      values.add(Double.isFinite(value) ? value : null);
    }
    return new Column(field.name(), field.description(), values);
  }
}
