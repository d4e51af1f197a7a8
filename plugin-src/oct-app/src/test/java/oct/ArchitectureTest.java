package oct;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.contains("/test-classes/") && !location.contains("/test-support"))
          .importPackages("oct");

  @Test
  void importsPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitectureIgnoring("oct")
        .layer("app")
        .definedBy(
            "oct.cli..",
            "oct.job..",
            "oct.bench..",
            "oct.qc..",
            "oct.report..",
            "oct.synthetic..",
            "oct.ui..",
            "oct.cluster..")
        .layer("host")
        .definedBy("oct.host..")
        .layer("modules")
        .definedBy(
            "oct.modules..",
            "oct.plan..",
            "oct.stored..",
            "oct.tuning..",
            "oct.method..",
            "oct.predictor..",
            "oct.targets..",
            "oct.spool..",
            "oct.device..")
        .layer("flow")
        .definedBy("oct.flow..")
        .layer("dataset")
        .definedBy("oct.dataset..")
        .layer("kinematics")
        .definedBy("oct.kinematics..")
        .layer("survey")
        .definedBy("oct.survey..")
        .whereLayer("host")
        .mayOnlyAccessLayers("modules", "flow", "dataset", "survey")
        .whereLayer("modules")
        .mayOnlyAccessLayers("flow", "dataset", "kinematics", "survey")
        .whereLayer("flow")
        .mayOnlyAccessLayers("survey")
        .whereLayer("dataset")
        .mayOnlyAccessLayers("flow", "survey")
        .whereLayer("kinematics")
        .mayOnlyAccessLayers("survey")
        .whereLayer("survey")
        .mayNotAccessAnyLayer()
        .check(CLASSES);
  }

  @Test
  void theApiShowsNoInternalTypeAndIsAllInTheManual() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("oct.root"), "docs/compatibility.md"));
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
