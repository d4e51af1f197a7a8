package oct.host;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.OUTPUT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import oct.BadInputException;
import oct.flow.Setting;
import oct.flow.Step;

/**
 * OCT Parameter Estimation, for a JavaSeis host. It writes the parameter dataset itself, and passes
 * its input on.
 */
public final class OctParameterEstimation extends HostedModule {
  private static final long serialVersionUID = 1;

  @Override
  String label(HostParameters given) {
    return given.module(ESTIMATION).label();
  }

  @Override
  List<Step> steps(HostParameters given, Upstream before) {
    Map<String, Setting> writing = given.take(List.of("overwrite"));
    writing.put(
        "file",
        given
            .take("parameters")
            .filter(name -> name.value().endsWith(".js"))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "parameters: give the path of the parameter dataset to write, ending in .js. In a JavaSeis host this module writes it, and VolumeOutput does not.")));
    List<Step> steps = new ArrayList<>(OctStack.beforeFit(given));
    steps.add(given.step(ESTIMATION, Map.of()));
    steps.add(given.only(OUTPUT, writing));
    return steps;
  }
}
