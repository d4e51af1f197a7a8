package oct.host;

import beta.javaseis.parallel.IParallelContext;
import java.util.List;
import java.util.function.Function;
import oct.flow.FlowListener;
import oct.flow.FlowModule;
import oct.flow.ModuleSpec;
import oct.flow.Step;
import org.javaseis.processing.framework.IVolumeModule;
import org.javaseis.processing.framework.ModuleState;
import org.javaseis.util.SeisException;
import org.javaseis.volume.ISeismicVolume;

/** Some checked steps of a flow file, which {@link RealHost} has the host load. */
public final class Guest extends HostedModule {
  static final String STAGE = "oct-stage";
  private static final long serialVersionUID = 1;

  @Override
  String label(HostParameters given) {
    return "OCT";
  }

  @Override
  List<Step> steps(HostParameters given, Upstream before) {
    return Visit.current().stages.get(Integer.parseInt(given.take(STAGE).orElseThrow().value()));
  }

  @Override
  FlowListener listener(ModuleState state) {
    return Visit.current().listener;
  }

  @Override
  Function<ModuleSpec, FlowModule> factory(HostParameters given) {
    return Visit.current().factory;
  }

  /** For a SeisException the host would end the process. For any other it returns. */
  @Override
  SeisException failure(ModuleState state, Throwable cause) {
    Visit.current().fail(cause);
    throw new IllegalStateException(cause);
  }

  /** Stands last in the flow, and notes that the host got that far. */
  public static final class Last implements IVolumeModule {
    private static final long serialVersionUID = 1;

    @Override
    public void serialInit(ModuleState state) {}

    @Override
    public void serialFinish(ModuleState state) {}

    @Override
    public void parallelInit(IParallelContext tasks, ModuleState state) {}

    @Override
    public boolean processVolume(
        IParallelContext tasks, ModuleState state, ISeismicVolume input, ISeismicVolume output) {
      return false;
    }

    @Override
    public boolean outputVolume(IParallelContext tasks, ModuleState state, ISeismicVolume output) {
      return false;
    }

    @Override
    public void parallelFinish(IParallelContext tasks, ModuleState state) {
      Visit.current().complete();
    }
  }
}
