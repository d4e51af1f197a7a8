package oct.host;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.OUTPUT;
import static oct.flow.ModuleIds.STACK;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.Datasets;
import oct.flow.FlowModule;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import oct.flow.Parameters;
import oct.flow.Setting;
import oct.flow.Step;
import oct.modules.Output;
import org.javaseis.processing.framework.ModuleState;

/**
 * OCT Parameter Estimation, for a JavaSeis host. The host creates its outputs before any data flow,
 * when the nodes and the tuned settings are not known yet. So this module writes the parameter
 * dataset itself, and passes its input on.
 */
public final class OctParameterEstimation extends HostedModule {
  private static final long serialVersionUID = 1;
  private static final String DATASET = "parameters";
  private static final String OVERWRITE = "overwrite";

  @Override
  ModuleSpec spec(ModuleState state) {
    ModuleSpec own = declared(ESTIMATION);
    List<ParameterSpec> parameters = new ArrayList<>(own.parameters());
    parameters.add(declared(STACK).parameter(DATASET).orElseThrow());
    parameters.add(declared(OUTPUT).parameter(OVERWRITE).orElseThrow());
    return new ModuleSpec(
        own.id(), own.label(), own.className(), false, List.of(), "", own.help(), parameters);
  }

  @Override
  Step configure(ModuleSpec spec, Map<String, Setting> settings) {
    if (!settings.containsKey(DATASET) || !settings.get(DATASET).value().endsWith(".js")) {
      throw new BadInputException(
          "parameters: give the path of the parameter dataset to write, ending in .js. In a JavaSeis host this module writes it, and VolumeOutput does not.");
    }
    return super.configure(spec, settings);
  }

  @Override
  FlowModule module(Step step) {
    Parameters given = step.parameters();
    Map<String, String> writing =
        Map.of(
            "file",
            given.text(DATASET).orElseThrow(),
            OVERWRITE,
            given.text(OVERWRITE).orElseThrow());
    return new SideFlow(super.module(step), new Output(), new Parameters(writing));
  }

  @Override
  void requireSafe(Step step, Optional<Path> source) {
    Path dataset = step.parameters().path(DATASET).orElseThrow();
    List<Path> inputs =
        Stream.concat(step.reads().stream(), source.stream())
            .collect(Collectors.toCollection(ArrayList::new));
    inputs.remove(dataset);
    Datasets.checkOutput(dataset, true, inputs);
  }
}
