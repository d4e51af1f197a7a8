package oct.cli;

import java.lang.reflect.Array;
import java.util.List;

/**
 * Runs flows in the real VolumeModuleRunner, which the tests are not compiled against. The first
 * argument is the task count. Each other is a flow, with a line for each module: its class and its
 * NAME=VALUE pairs, parted by tabs.
 */
final class HostFlows {
  private HostFlows() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    Class<?> service = Class.forName("org.javaseis.services.ParameterService");
    for (String flow : List.of(arguments).subList(1, arguments.length)) {
      List<List<String>> modules = flow.lines().map(line -> List.of(line.split("\t", -1))).toList();
      Object[] parameters = (Object[]) Array.newInstance(service, modules.size());
      for (int i = 0; i < parameters.length; i++) {
        parameters[i] = parameters(service, modules.get(i).subList(1, modules.get(i).size()));
      }
      Class.forName("org.javaseis.processing.framework.VolumeModuleRunner")
          .getMethod("exec", service, parameters.getClass(), String[].class)
          .invoke(
              null,
              parameters(service, List.of("taskCount=" + arguments[0])),
              parameters,
              modules.stream().map(module -> module.get(0)).toArray(String[]::new));
    }
  }

  private static Object parameters(Class<?> service, List<String> pairs)
      throws ReflectiveOperationException {
    Object parameters = service.getConstructor().newInstance();
    for (String pair : pairs) {
      service
          .getMethod("setParameter", String.class, String.class)
          .invoke(parameters, (Object[]) pair.split("=", 2));
    }
    return parameters;
  }
}
