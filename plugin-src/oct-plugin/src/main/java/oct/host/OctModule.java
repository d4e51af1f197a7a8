package oct.host;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.flow.ModuleIds;
import oct.flow.Setting;
import oct.flow.Step;

/**
 * Any modules of the descriptor, for a JavaSeis host. Its parameter "module" has their ids, with
 * commas between.
 */
public final class OctModule extends HostedModule {
  private static final long serialVersionUID = 1;

  @Override
  String label(HostParameters given) {
    return "OCT " + ids(given);
  }

  private static String ids(HostParameters given) {
    return given.take("module").map(Setting::value).orElse("module");
  }

  @Override
  List<Step> steps(HostParameters given, Upstream before) {
    if (given.take("module").isEmpty()) {
      throw new BadInputException("module: give the id of a module, as in module=nmo.");
    }
    if (ids(given).equals(ModuleIds.ESTIMATION)) {
      throw new BadInputException(
          "module "
              + ids(given)
              + ": use the class oct.host.OctParameterEstimation, which writes the parameter dataset.");
    }
    return Stream.of(ids(given).split(",", -1))
        .map(id -> given.step(id.strip(), Map.of()))
        .toList();
  }
}
