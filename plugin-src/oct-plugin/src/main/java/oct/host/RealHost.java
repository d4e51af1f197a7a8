package oct.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import oct.BadInputException;
import oct.flow.Flow;
import oct.flow.FlowListener;
import oct.flow.FlowModule;
import oct.flow.Host;
import oct.flow.ModuleIds;
import oct.flow.ModuleSpec;
import oct.flow.Step;
import oct.flow.StockModule;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ClassUtils;
import org.apache.logging.log4j.LogManager;
import org.javaseis.processing.framework.IVolumeModule;
import org.javaseis.processing.framework.VolumeModuleRunner;
import org.javaseis.services.ParameterService;
import org.javaseis.util.SeisException;

/**
 * Runs a flow in JavaSeis's VolumeModuleRunner, with one task. Our modules go in as {@link Guest}s,
 * and its own as they are.
 */
public final class RealHost implements Host {
  private static final String FRAME_MODULE = "org.javaseis.processing.framework.AFrameModule";

  @Override
  public void check(Step step) {
    classOf(step);
  }

  private static Class<?> classOf(Step step) {
    String name = step.module().className();
    try {
      return Class.forName(name, false, RealHost.class.getClassLoader())
          .asSubclass(IVolumeModule.class);
    } catch (ClassNotFoundException | ClassCastException | LinkageError e) {
      throw new BadInputException(
          name
              + " is not a volume module on the host's class path. Check its name, with its package and its capitals.",
          e);
    }
  }

  @Override
  public void run(Flow flow, FlowListener listener, Function<ModuleSpec, FlowModule> factory) {
    List<List<Step>> stages = stages(flow);
    flow.steps().stream()
        .filter(RealHost::losesPositions)
        .forEach(
            step ->
                LogManager.getLogger(RealHost.class)
                    .warn(
                        "{} is a frame module of the host. Those have been seen to write zeros for the last frame of a volume, so check the output.",
                        step.module().className()));
    ParameterService[] parameters = new ParameterService[stages.size()];
    String[] classes = new String[stages.size()];
    for (int i = 0; i < classes.length; i++) {
      Optional<Step> stock =
          stages.get(i).stream().findFirst().filter(step -> step.module().isStock());
      classes[i] = stock.map(step -> step.module().className()).orElse(Guest.class.getName());
      parameters[i] =
          service(stock.map(StockModule::forHost).orElse(Map.of(Guest.STAGE, Integer.toString(i))));
    }
    classes = ArrayUtils.add(classes, Guest.Last.class.getName());
    parameters = ArrayUtils.add(parameters, service(Map.of()));
    try (Visit visit = new Visit(stages, listener, factory);
        HostChatter chatter = new HostChatter()) {
      try {
        VolumeModuleRunner.exec(service(Map.of("taskCount", "1")), parameters, classes);
      } catch (SeisException | RuntimeException e) {
        visit.fail(
            new BadInputException(
                flow.name()
                    + ": the host refused the flow: "
                    + e
                    + ". Check the parameters of its modules. --verbose shows its log.",
                e));
      }
      // The host returns as if all were well after most faults.
      visit.requireComplete(
          () ->
              new BadInputException(
                  flow.name()
                      + ": a module of the host failed: "
                      + chatter.faults()
                      + ". Check its parameters. --verbose shows the host's log."));
    }
    flow.steps().stream()
        .filter(step -> step.module().isStock())
        .flatMap(step -> step.writes().stream())
        .forEach(output -> listener.report("Wrote", output.normalize().toString()));
  }

  /** The steps that the host is to see as one module each. */
  private static List<List<Step>> stages(Flow flow) {
    List<Step> steps = flow.steps();
    List<List<Step>> stages = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      List<Step> rest = steps.subList(i, steps.size());
      boolean estimates = step.module().id().equals(ModuleIds.ESTIMATION);
      if ((estimates || step.module().id().equals("cmp-stack"))
          && rest.stream().noneMatch(later -> later.module().isStock())) {
        stages.add(rest);
        break;
      }
      if (estimates) {
        throw new BadInputException(
            flow.name()
                + ": the host's modules cannot take a parameter dataset. Follow "
                + step.module().label()
                + " with our own output module.");
      }
      stages.add(List.of(step));
      // Such a module loses each volume's position, which an empty stage restores.
      if (losesPositions(step)
          && rest.size() > 1
          && rest.get(1).module().isStock()
          && !losesPositions(rest.get(1))) {
        stages.add(List.of());
      }
    }
    return stages;
  }

  private static boolean losesPositions(Step step) {
    return step.module().isStock()
        && ClassUtils.getAllSuperclasses(classOf(step)).stream()
            .anyMatch(type -> type.getName().equals(FRAME_MODULE));
  }

  private static ParameterService service(Map<String, String> values) {
    ParameterService service = new ParameterService();
    values.forEach(service::setParameter);
    return service;
  }
}
