package oct.ui;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.spool.Entry;
import oct.survey.Frame;
import oct.view.OpenDataset;
import oct.view.OpenDatasets;

/** Stands in for the Input module, and passes on only some traces of a dataset that is open. */
final class Excerpt implements FlowModule {
  private final OpenDatasets datasets;
  private final Function<OpenDataset, List<Entry>> choice;
  private final Deque<Frame> frames = new ArrayDeque<>();

  Excerpt(OpenDatasets datasets, Function<OpenDataset, List<Entry>> choice) {
    this.datasets = datasets;
    this.choice = choice;
  }

  @Override
  public void serialInit(ModuleContext context) {
    context.declareOutput(datasets.get(context.parameters()).framework());
  }

  @Override
  public void parallelInit(ModuleContext context) {
    OpenDataset dataset = datasets.get(context.parameters());
    dataset.read(choice.apply(dataset), frames::add);
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    throw new IllegalStateException("Input takes no volumes");
  }

  @Override
  public boolean outputVolume(ModuleContext context, Volume output) {
    if (frames.isEmpty()) {
      return false;
    }
    output.fill(datasets.get(context.parameters()).framework(), List.of(frames.remove()));
    return true;
  }
}
