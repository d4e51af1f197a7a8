package oct.dataset.format;

import java.util.List;
import oct.survey.Framework;
import oct.survey.Header;

/** The headers of some traces, a frame at a time and in any order. */
public interface HeaderSource extends AutoCloseable {
  Framework framework();

  List<Header> readHeaders(long frame);

  @Override
  void close();
}
