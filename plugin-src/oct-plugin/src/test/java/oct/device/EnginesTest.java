package oct.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import oct.BadInputException;
import oct.testing.SystemPackage;
import org.jocl.CL;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class EnginesTest {
  @Test
  void autoTakesADeviceAndListsItFirst() {
    String name = Variant.device().name();
    try (Engine engine = Engines.open("auto", 0)) {
      assertThat(engine.description()).startsWith("opencl").contains(name);
    }
    assertThat(Engines.devices().get(0)).contains(name);
  }

  @Test
  void holdsACpuDeviceToTheThreadsAskedFor() {
    SystemPackage.require(Variant.device().isCpu(), "pocl-opencl-icd, and no GPU");
    try (Engine engine = Engines.open("opencl", 1)) {
      assertThat(engine.description()).endsWith(", 1 compute unit");
    }
  }

  @Test
  void aDeviceIsChosenByItsNumberOrAPartOfItsName() {
    String name = Variant.device().name();
    for (String choice : List.of("1", name.substring(1).toUpperCase(Locale.ROOT))) {
      try (Engine engine = Engines.open(new Engines.Wish("auto", Optional.of(choice), 0))) {
        assertThat(engine.description()).contains(name);
      }
    }
  }

  @Test
  void aDeviceThatCannotBeHadIsRefused() {
    String name = Variant.device().name();

    assertThatThrownBy(() -> Engines.open(new Engines.Wish("auto", Optional.of("77"), 0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("77", name, "--device 1");
    assertThatThrownBy(() -> Engines.open(new Engines.Wish("java", Optional.of("1"), 0)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("the java engine uses none");
  }

  @Test
  void autoKeepsTheEngineThatBeganAJob() {
    Variant.device();
    for (String choice : List.of("java", "opencl")) {
      try (Engine first = Engines.open(choice, 1);
          Devices later =
              new Devices(
                  Engines.openAll(
                      new Engines.Wish("auto", Optional.empty(), 0), Optional.of(first.kind())))) {
        assertThat(later.kind()).isEqualTo(first.kind());
      }
    }
  }

  @Test
  void refusesAnUnknownEngine() {
    assertThatThrownBy(() -> Engines.open("cuda", 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cuda", "auto, opencl or java");
  }

  @Test
  void fallsBackToJavaInSilenceWithoutADriver(@TempDir Path empty) throws Exception {
    assertFallsBack("OCL_ICD_VENDORS=" + empty);
  }

  @Test
  void fallsBackToJavaInSilenceWhenTheLibraryCannotBeLoaded(@TempDir Path folder) throws Exception {
    Files.createFile(folder.resolve("libOpenCL.so"));
    Files.createFile(folder.resolve("libOpenCL.so.1"));
    assertFallsBack("LD_LIBRARY_PATH=" + folder);
  }

  @Test
  void workersPassOnAFailure() {
    try (var workers = new Workers(2)) {
      assertThatThrownBy(() -> workers.map(9, i -> List.of(1, 2, 3).get(i)))
          .isInstanceOf(IndexOutOfBoundsException.class);
      assertThat(workers.map(4, i -> i * i)).containsExactly(0, 1, 4, 9);
    }
  }

  @Test
  void saysThatADriverCannotBeLoaded(@TempDir Path vendors) throws Exception {
    Variant.device();
    Files.writeString(vendors.resolve("gone.icd"), "libgone.so\n");

    assertWarns(List.of("env", "OCL_ICD_VENDORS=" + vendors), "gone.icd");
  }

  @Test
  void saysThatPoclHasNoCache() throws Exception {
    SystemPackage.require(Variant.device().isCpu(), "pocl-opencl-icd, and no GPU");

    assertWarns(
        List.of("env", "POCL_CACHE_DIR=/dev/null/cache"),
        "cannot write its cache, /dev/null/cache");
  }

  @Test
  void neitherLeavesNorLoadsHalfALibrary(@TempDir Path temporary) throws Exception {
    Variant.device();
    String folder = "JDK_JAVA_OPTIONS=-Djava.io.tmpdir=" + temporary;

    assertWarns(
        List.of("env", folder, "prlimit", "--fsize=100000"), temporary + " (File too large)");
    assertThat(temporary).isEmptyDirectory();

    String library = "/lib/libJOCL_2_0_6-linux-x86_64.so";
    try (var whole = CL.class.getResourceAsStream(library)) {
      Files.write(temporary.resolve(Path.of(library).getFileName()), whole.readNBytes(100_000));
    }
    assertThat(ChildJvm.run(List.of("env", folder), Choices.class)).contains("auto is opencl");
  }

  private static void assertFallsBack(String variable) throws Exception {
    assertThat(ChildJvm.run(List.of("env", variable), Choices.class).lines())
        .satisfiesExactly(
            auto -> assertThat(auto).startsWith("auto is java: plain loops"),
            device -> assertThat(device).startsWith("java"),
            cause ->
                assertThat(cause)
                    .startsWith("No OpenCL: this machine has no OpenCL")
                    .contains("Install a driver"),
            opencl -> assertThat(opencl).contains("no OpenCL device", "--engine java"));
  }

  /** The warning of auto, the list of devices and the refusal of opencl all give the cause. */
  private static void assertWarns(List<String> wrapper, String cause) throws Exception {
    String said = ChildJvm.run(wrapper, Choices.class);

    assertThat(said)
        .contains("auto is java", "stands in for OpenCL")
        .doesNotContain("Install a driver");
    assertThat(said.lines().filter(line -> line.contains(cause))).as(said).hasSize(3);
  }

  static final class Choices {
    public static void main(String[] arguments) {
      System.setProperty("log4j2.level", "WARN");
      try (Engine engine = Engines.open("auto", 1)) {
        System.out.println("auto is " + engine.description());
      }
      Engines.devices().forEach(System.out::println);
      try {
        Engines.open("opencl", 1).close();
      } catch (BadInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
