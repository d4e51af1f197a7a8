package oct.host;

import static oct.flow.ModuleIds.ESTIMATION;
import static oct.flow.ModuleIds.STACK;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import oct.flow.ParameterSpec;
import oct.flow.Step;
import oct.modules.Shorthands;

/** OCT Stack, for a JavaSeis host. */
public final class OctStack extends HostedModule {
  private static final long serialVersionUID = 1;

  /** The modules that leave the traces as they were read. */
  private static final Set<String> PASSIVE =
      Set.of("SetBinGrid", "VolumeOutput", "OctParameterEstimation");

  static List<Step> beforeFit(HostParameters given) {
    return new Shorthands(given.take(List.of(Shorthands.NMO, Shorthands.TIMES)), given::only)
        .beforeFit();
  }

  /** Flows may give all three modules one set of parameters. */
  static Set<String> ofEstimation(HostParameters given) {
    return Stream.concat(
            given.module(ESTIMATION).parameters().stream().map(ParameterSpec::id),
            Stream.of("overwrite", Shorthands.TIMES))
        .collect(Collectors.toSet());
  }

  @Override
  String label(HostParameters given) {
    return given.module(STACK).label();
  }

  @Override
  List<Step> steps(HostParameters given, Upstream before) {
    return Stream.concat(beforeFit(given).stream(), Stream.of(given.step(STACK, Map.of())))
        .toList();
  }

  @Override
  Set<String> harmless(HostParameters given) {
    return ofEstimation(given);
  }

  @Override
  Upstream leave(HostParameters given, Upstream known) {
    return known.stacked(
        given.modulesBefore(OctStack.class).stream().skip(1).allMatch(PASSIVE::contains),
        given.take(Shorthands.NMO));
  }
}
