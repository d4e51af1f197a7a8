package oct.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import oct.Api;
import oct.flow.Descriptor;
import oct.flow.ModuleSpec;
import oct.flow.ParameterSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** All that a program may rely on, as one fact on each line. */
final class PublicSurface {
  private final Set<String> facts = new TreeSet<>();

  private PublicSurface() {}

  /** Prints the facts, for a release's file in testdata/released. */
  public static void main(String[] arguments) {
    facts().forEach(System.out::println);
  }

  static Set<String> facts() {
    PublicSurface surface = new PublicSurface();
    surface.add(Main.commandLine().getCommandSpec());
    Descriptor.load().modules().forEach(surface::add);
    new ClassFileImporter()
        .importPackages("oct").stream()
            .filter(PublicSurface::isPublic)
            .forEach(type -> surface.add(type.reflect()));
    return surface.facts;
  }

  private void add(CommandSpec command) {
    String name = command.qualifiedName();
    facts.add(
        name
            + " needs "
            + command.args().stream().filter(ArgSpec::required).mapToInt(PublicSurface::words).sum()
            + " arguments");
    for (PositionalParamSpec argument : command.positionalParameters()) {
      facts.add(name + " argument " + argument.index());
      IntStream.range(0, words(argument))
          .forEach(n -> facts.add(name + " argument " + (argument.index().min() + n)));
    }
    for (OptionSpec option : command.options()) {
      // A module's own facts give the defaults of its parameters.
      Object usual = option.userObject() instanceof ParameterSpec ? null : option.initialValue();
      boolean isFixed =
          usual != null && !usual.equals(Path.of(System.getProperty("java.io.tmpdir")));
      for (String word : option.names()) {
        facts.add(
            name
                + " "
                + word
                + (option.arity().max() == 0 ? "" : " VALUE")
                + (isFixed ? " = " + usual : ""));
      }
      if (option.completionCandidates() != null) {
        option
            .completionCandidates()
            .forEach(choice -> facts.add(name + " " + option.longestName() + " " + choice));
      }
    }
    command.subcommands().values().forEach(sub -> add(sub.getCommandSpec()));
  }

  /** One list of names may stand for several arguments, as "IN... OUT" does. */
  private static int words(ArgSpec argument) {
    return argument.isOption() ? 1 : argument.paramLabel().split(" ", -1).length;
  }

  private void add(ModuleSpec module) {
    String name = "module " + module.id();
    facts.add(
        name
            + " needs "
            + module.parameters().stream()
                .filter(ParameterSpec::required)
                .map(ParameterSpec::id)
                .toList());
    for (ParameterSpec parameter : module.parameters()) {
      String own = name + " " + parameter.id();
      facts.add(
          own
              + " "
              + parameter.type()
              + " ["
              + parameter.unit()
              + "]"
              + parameter.defaultValue().map(" = "::concat).orElse(""));
      if (parameter.type() == ParameterSpec.Type.RANGES) {
        // A list of ranges may have just one.
        facts.add(own + " RANGE [" + parameter.unit() + "]");
      }
      parameter.choices().forEach(choice -> facts.add(own + " " + choice));
    }
  }

  private void add(Class<?> type) {
    String name = type.getName();
    facts.add(type.toGenericString());
    Stream.of(type.getInterfaces())
        .forEach(parent -> facts.add(name + " is a " + parent.getName()));
    Stream.of(type.getConstructors())
        .forEach(constructor -> facts.add(constructor.toGenericString()));
    if (name.startsWith("oct.host.")) {
      return;
    }
    Stream.of(type.getFields()).forEach(field -> facts.add(field.toGenericString()));
    List<Method> methods =
        Stream.of(type.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .toList();
    methods.forEach(method -> facts.add(method.toGenericString()));
    if (type.isInterface()) {
      facts.add(
          name
              + " obliges "
              + methods.stream()
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(Method::getName)
                  .sorted()
                  .toList());
    }
    if (type.isRecord()) {
      facts.add(
          name
              + " holds "
              + Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList());
    }
  }

  private static boolean isPublic(JavaClass type) {
    return type.getName().matches("oct\\.host\\.Oct(ParameterEstimation|Stack|Spread)")
        || (type.getModifiers().contains(JavaModifier.PUBLIC)
            && (type.isAnnotatedWith(Api.class)
                || type.getEnclosingClass().filter(PublicSurface::isPublic).isPresent()));
  }
}
