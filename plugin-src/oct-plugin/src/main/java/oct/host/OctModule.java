package oct.host;

import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.ModuleIds;
import oct.flow.ModuleSpec;
import oct.flow.Spelling;
import org.javaseis.processing.framework.ModuleState;

/** Any other module of the descriptor, for a JavaSeis host. Its parameter "module" says which. */
public final class OctModule extends HostedModule {
  private static final long serialVersionUID = 1;

  @Override
  ModuleSpec spec(ModuleState state) {
    String id = String.valueOf(state.getParameter("module"));
    Descriptor descriptor = Descriptor.load();
    if (id.equals(ModuleIds.ESTIMATION)) {
      throw new BadInputException(
          "module "
              + id
              + ": use the class oct.host.OctParameterEstimation, which writes the parameter dataset.");
    }
    return descriptor
        .module(id)
        .orElseThrow(
            () ->
                new BadInputException(
                    "module: there is no module "
                        + id
                        + ". "
                        + Spelling.advice(
                            id, descriptor.modules().stream().map(ModuleSpec::id).toList())));
  }
}
