package oct.bench;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.flow.Parameters;
import oct.qc.Quantiles;
import oct.view.OpenDatasets;
import oct.view.Quantity;
import oct.view.Sight;
import oct.view.Subjects;
import oct.view.View;
import oct.view.ViewOrder;
import oct.view.Viewer;
import org.apache.logging.log4j.LogManager;

/** Times the viewer's pictures of a dataset, each as far as the text that goes to the browser. */
public final class ViewBenchmark {
  private static final int ROUNDS = 3;
  private static final Gson JSON = new Gson();

  private ViewBenchmark() {}

  /** Wall seconds by name. The first is the index, and each other the median at a few places. */
  public static Map<String, Double> measure(Path file) {
    Map<String, Double> seconds = new LinkedHashMap<>();
    try (OpenDatasets datasets = new OpenDatasets()) {
      Cost start = Cost.now();
      Viewer viewer =
          new Viewer(Subjects.of(datasets.get(new Parameters(Map.of("file", file.toString())))));
      viewer.map(Quantity.FOLD, false);
      seconds.put("index", Cost.since(start).wall());
      for (Sight.Kind kind : EnumSet.complementOf(EnumSet.of(Sight.Kind.RECORD))) {
        try {
          seconds.put(kind.name().toLowerCase(Locale.ROOT), median(viewer, kind));
        } catch (BadInputException e) {
          LogManager.getLogger(ViewBenchmark.class).warn(e.getMessage());
        }
      }
    }
    return seconds;
  }

  private static double median(Viewer viewer, Sight.Kind kind) {
    return new Quantiles(
            IntStream.range(0, ROUNDS)
                .mapToDouble(
                    round -> {
                      Cost start = Cost.now();
                      View view =
                          viewer.view(
                              new ViewOrder(
                                  Sight.of(kind),
                                  7 * round,
                                  null,
                                  null,
                                  null,
                                  null,
                                  null,
                                  false,
                                  false,
                                  null));
                      JSON.toJson(view, new StringBuilder());
                      return Cost.since(start).wall();
                    }))
        .at(0.5);
  }
}
