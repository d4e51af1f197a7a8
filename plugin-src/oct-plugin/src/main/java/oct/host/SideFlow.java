package oct.host;

import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Parameters;
import oct.flow.Volume;

/** Passes its input on unchanged, and shows it to a module whose own output goes to a writer. */
final class SideFlow implements FlowModule {
  private final FlowModule module;
  private final FlowModule writer;
  private final Parameters writing;

  SideFlow(FlowModule module, FlowModule writer, Parameters writing) {
    this.module = module;
    this.writer = writer;
    this.writing = writing;
  }

  @Override
  public void serialInit(ModuleContext context) {
    HostContext own = new HostContext(context.parameters(), context.input(), line -> {});
    module.serialInit(own);
    writer.serialInit(new HostContext(writing, own.output(), line -> {}));
  }

  @Override
  public void parallelInit(ModuleContext context) {
    module.parallelInit(context);
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    module.processVolume(context, input, new Volume());
    output.fill(input.framework(), input.frames());
    return true;
  }

  // Written in one call, so that no failure elsewhere in the flow can leave half a dataset.
  @Override
  public boolean outputVolume(ModuleContext context, Volume output) {
    ModuleContext side = new HostContext(writing, context.input(), line -> {});
    writer.parallelInit(side);
    for (Volume volume = new Volume(); module.outputVolume(context, volume); ) {
      writer.processVolume(side, volume, new Volume());
    }
    module.parallelFinish(context);
    writer.parallelFinish(side);
    context.report("Wrote", writing.text("file").orElseThrow());
    return false;
  }

  @Override
  public void close() {
    try (module) {
      writer.close();
    }
  }
}
