package oct.bench;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;

/** A module that tells what each call to it cost. */
record TimedModule(FlowModule module, Consumer<Cost> costs) implements FlowModule {
  @Override
  public void serialInit(ModuleContext context) {
    run(() -> module.serialInit(context));
  }

  @Override
  public void parallelInit(ModuleContext context) {
    run(() -> module.parallelInit(context));
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    return ask(() -> module.processVolume(context, input, output));
  }

  @Override
  public boolean outputVolume(ModuleContext context, Volume output) {
    return ask(() -> module.outputVolume(context, output));
  }

  @Override
  public void parallelFinish(ModuleContext context) {
    run(() -> module.parallelFinish(context));
  }

  @Override
  public void serialFinish(ModuleContext context) {
    run(() -> module.serialFinish(context));
  }

  @Override
  public void close() {
    run(module::close);
  }

  private void run(Runnable call) {
    Cost start = Cost.now();
    call.run();
    costs.accept(Cost.since(start));
  }

  private boolean ask(BooleanSupplier call) {
    Cost start = Cost.now();
    boolean answer = call.getAsBoolean();
    costs.accept(Cost.since(start));
    return answer;
  }
}
