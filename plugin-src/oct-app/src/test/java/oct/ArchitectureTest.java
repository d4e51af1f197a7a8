package oct;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import oct.flow.Descriptor;
import oct.method.DefaultSettings;
import oct.method.events.EventSettings;
import oct.method.paper.PaperSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.contains("/test-classes/") && !location.contains("/test-support"))
          .importPackages("oct");

  /** The order is that of the table in the manual, and every package is in it. */
  @Test
  void importsPointDownTheManualsTable() throws IOException {
    List<String> order =
        Pattern.compile("(?m)^\\|[^|]*\\| `(oct[.\\w]*)` \\|")
            .matcher(text("docs/architecture.md"))
            .results()
            .map(row -> row.group(1))
            .toList();

    assertThat(CLASSES.stream().map(ArchitectureTest::subjectOf).distinct())
        .containsExactlyInAnyOrderElementsOf(order);
    assertThat(CLASSES)
        .flatMap(JavaClass::getDirectDependenciesFromSelf)
        .filteredOn(use -> use.getTargetClass().getBaseComponentType().getName().startsWith("oct."))
        .filteredOn(
            use ->
                order.indexOf(subjectOf(use.getTargetClass().getBaseComponentType()))
                    < order.indexOf(subjectOf(use.getOriginClass())))
        .isEmpty();
  }

  private static String subjectOf(JavaClass type) {
    return type.getPackageName().replaceFirst("(oct\\.\\w+)\\..*", "$1");
  }

  @Test
  void noPackageIsInACycleAtAnyDepth() {
    for (String packages : List.of("(**)", "oct.(*)..", "oct.(*).(*)..")) {
      slices().matching(packages).should().beFreeOfCycles().check(CLASSES);
    }
  }

  /** The benchmarks time each method's own kernels. */
  @Test
  void onlyTheBenchmarksNameAMethod() {
    noClasses()
        .that()
        .resideOutsideOfPackages("oct.method..", "oct.bench")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("oct.method..")
        .check(CLASSES);
    slices().matching("oct.method.(*)..").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void theDevicesKnowNothingOfSeismic() {
    noClasses()
        .that()
        .resideInAPackage("oct.device")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("oct.survey", "oct.kinematics", "oct.dataset..", "oct.flow")
        .check(CLASSES);
  }

  @Test
  void noTwoTypesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  /**
   * The JVM passes over an option for a class that does not exist, and the loops then run slowly.
   */
  @ParameterizedTest
  @ValueSource(strings = {"pom.xml", "plugin-src/oct-app/src/main/dist/bin/oct"})
  void theCompilersOptionsNameAllVectorLoopsAndNothingThatIsGone(String file) throws IOException {
    List<String> named =
        Pattern.compile("oct(\\.[a-z]+)+\\.[A-Z][\\w*]*")
            .matcher(text(file))
            .results()
            .map(MatchResult::group)
            .toList();
    List<String> all = CLASSES.stream().map(JavaClass::getName).toList();

    assertThat(named)
        .isSubsetOf(all)
        .containsAll(all.stream().filter(name -> name.matches(".*\\.Simd\\w+Loops")).toList())
        .isNotEmpty();
  }

  /** A setting that the descriptor lacked could not be given, and its name may be misspelt. */
  @ParameterizedTest
  @ValueSource(classes = {DefaultSettings.class, EventSettings.class, PaperSettings.class})
  void everySettingIsAParameter(Class<?> settings) {
    assertThat(
            Stream.of(settings.getRecordComponents())
                .map(RecordComponent::getName)
                .map(name -> name.toLowerCase(Locale.ROOT)))
        .isSubsetOf(
            Descriptor.load().module("oct-estimation").orElseThrow().parameters().stream()
                .map(parameter -> parameter.id().replace("-", ""))
                .toList());
  }

  private static String text(String file) throws IOException {
    return Files.readString(Path.of(System.getProperty("oct.root"), file));
  }

  @Test
  void theApiShowsNoInternalTypeAndIsAllInTheManual() throws IOException {
    String manual = text("docs/compatibility.md");
    List<JavaClass> api = CLASSES.stream().filter(ArchitectureTest::isApi).toList();

    assertThat(api)
        .filteredOn(JavaClass::isTopLevelClass)
        .isNotEmpty()
        .allSatisfy(type -> assertThat(manual).contains("`" + type.getSimpleName() + "`"));
    assertThat(api)
        .flatMap(JavaClass::getMembers)
        .filteredOn(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
        .flatMap(JavaMember::getAllInvolvedRawTypes)
        .filteredOn(type -> type.getName().startsWith("oct."))
        .allMatch(ArchitectureTest::isApi);
  }

  private static boolean isApi(JavaClass type) {
    return type.isAnnotatedWith(Api.class)
        || type.getEnclosingClass().filter(ArchitectureTest::isApi).isPresent();
  }

  @Test
  void onlySimdClassesNeedTheVectorApi() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Simd[^.]*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(CLASSES);
  }
}
