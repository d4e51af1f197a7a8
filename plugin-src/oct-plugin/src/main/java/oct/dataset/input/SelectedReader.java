package oct.dataset.input;

import java.util.List;
import java.util.function.Predicate;
import oct.dataset.format.DatasetReader;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;

/** A dataset without the traces that are not wanted. Its frames keep their numbers. */
record SelectedReader(DatasetReader whole, Predicate<Header> isWanted) implements DatasetReader {
  @Override
  public Framework framework() {
    return whole.framework();
  }

  @Override
  public Frame read(long frame) {
    return new Frame(
        frame,
        readHeaders(frame).isEmpty()
            ? List.of()
            : whole.read(frame).traces().stream()
                .filter(trace -> isWanted.test(trace.header()))
                .toList());
  }

  @Override
  public List<Header> readHeaders(long frame) {
    return whole.readHeaders(frame).stream().filter(isWanted).toList();
  }

  @Override
  public String format() {
    return whole.format();
  }

  @Override
  public List<String> warnings() {
    return whole.warnings();
  }

  @Override
  public void close() {
    whole.close();
  }
}
