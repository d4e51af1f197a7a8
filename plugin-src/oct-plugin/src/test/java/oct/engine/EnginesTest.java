package oct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import oct.BadInputException;
import oct.testing.SystemPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

  private static void assertFallsBack(String variable) throws Exception {
    assertThat(ChildJvm.run(List.of("env", variable), Choices.class).lines())
        .satisfiesExactly(
            auto -> assertThat(auto).startsWith("java: plain loops"),
            devices -> assertThat(devices).isEqualTo("1"),
            opencl -> assertThat(opencl).contains("no OpenCL device", "--engine java"));
  }

  static final class Choices {
    public static void main(String[] arguments) {
      try (Engine engine = Engines.open("auto", 1)) {
        System.out.println(engine.description());
      }
      System.out.println(Engines.devices().size());
      try {
        Engines.open("opencl", 1).close();
      } catch (BadInputException e) {
        System.out.println(e.getMessage());
      }
    }
  }
}
