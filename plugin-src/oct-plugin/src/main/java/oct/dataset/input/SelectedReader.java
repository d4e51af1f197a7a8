package oct.dataset.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.dataset.format.DatasetReader;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.Trace;

/** A dataset without the traces that are not wanted. Its frames keep their numbers. */
record SelectedReader(DatasetReader whole, Predicate<Header> isWanted, Optional<TraceOrder> order)
    implements DatasetReader {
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
            : wanted(frame, whole.read(frame).traces(), Trace::header));
  }

  @Override
  public List<Header> readHeaders(long frame) {
    return wanted(frame, whole.readHeaders(frame), header -> header);
  }

  private <T> List<T> wanted(long frame, List<T> all, Function<T, Header> headerOf) {
    return IntStream.range(0, all.size())
        .filter(slot -> order.isEmpty() || order.get().includes(frame, slot))
        .mapToObj(all::get)
        .filter(one -> isWanted.test(headerOf.apply(one)))
        .toList();
  }

  @Override
  public String format() {
    return whole.format();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(whole.warnings().stream(), order.flatMap(TraceOrder::doubt).stream())
        .toList();
  }

  @Override
  public void close() {
    whole.close();
  }
}
