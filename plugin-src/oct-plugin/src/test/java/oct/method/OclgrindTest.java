package oct.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.device.ChildJvm;
import oct.device.Device;
import oct.device.Engine;
import oct.device.Inventory;
import oct.device.OpenClEngine;
import oct.device.Program;
import oct.device.Session;
import oct.device.Shape;
import oct.method.fourier.CrossingWaves;
import oct.method.paper.Scene;
import oct.testing.SystemPackage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the kernels in a simulator that reports races and stray accesses, as a GPU would not. */
@Tag("slow")
class OclgrindTest {
  // The oclgrind command preloads the simulator, which JOCL would bypass. So it comes as a driver.
  private static final Path DRIVER = Path.of("/usr/lib/oclgrind/liboclgrind-rt-icd.so");
  private static final List<String> OCLGRIND =
      List.of(
          "env",
          "OCL_ICD_VENDORS=" + DRIVER,
          "OCLGRIND_DATA_RACES=1",
          "OCLGRIND_UNIFORM_WRITES=1",
          "OCLGRIND_MAX_ERRORS=5",
          "OCLGRIND_CHECK_API=1");

  @BeforeAll
  static void needsOclgrind() {
    SystemPackage.require(Files.exists(DRIVER), "oclgrind");
  }

  @ParameterizedTest
  @EnumSource
  void thePapersKernelsAreClean(Shape shape) throws Exception {
    assertThat(ChildJvm.run(OCLGRIND, Paper.class, shape.name()).lines())
        .containsExactly("Oclgrind Simulator", "found the event");
  }

  @ParameterizedTest
  @EnumSource
  void theDefaultsKernelsAreClean(Shape shape) throws Exception {
    assertThat(ChildJvm.run(OCLGRIND, Default.class, shape.name()).lines())
        .containsExactly("Oclgrind Simulator", "found the event");
  }

  @ParameterizedTest
  @EnumSource
  void theWavesKernelsAreClean(Shape shape) throws Exception {
    assertThat(ChildJvm.run(OCLGRIND, Waves.class, shape.name()).lines())
        .containsExactly("Oclgrind Simulator", "found the event");
  }

  @Test
  void aRaceAndAStrayReadAreReported() throws Exception {
    assertThat(ChildJvm.run(OCLGRIND, Faulty.class)).contains("data race", "Invalid read");
  }

  static final class Paper {
    public static void main(String[] arguments) {
      Device device = Inventory.take().devices().get(0);
      System.out.println(device.name());
      try (Engine engine = new OpenClEngine(device, Shape.valueOf(arguments[0]), 1)) {
        float peak = 0;
        for (float sample : Scene.tiny().run(engine).spread()) {
          peak = Math.max(peak, sample);
        }
        System.out.println(Math.abs(peak - 1) < 0.2 ? "found the event" : "peak " + peak);
      }
    }
  }

  static final class Default {
    public static void main(String[] arguments) {
      Device device = Inventory.take().devices().get(0);
      System.out.println(device.name());
      try (Engine engine = new OpenClEngine(device, Shape.valueOf(arguments[0]), 1)) {
        double decibels = oct.method.events.Scene.tiny().run(engine).decibels();
        System.out.println(decibels > 10 ? "found the event" : decibels + " dB");
      }
    }
  }

  static final class Waves {
    public static void main(String[] arguments) {
      Device device = Inventory.take().devices().get(0);
      System.out.println(device.name());
      try (Engine engine = new OpenClEngine(device, Shape.valueOf(arguments[0]), 1)) {
        double decibels = CrossingWaves.tiny().decibels(engine);
        System.out.println(decibels > 10 ? "found the event" : decibels + " dB");
      }
    }
  }

  static final class Faulty {
    public static void main(String[] arguments) {
      try (var session = new Session(Inventory.take().devices().get(0), Shape.WORK_GROUP, 1)) {
        session
            .kernel(new Program(OclgrindTest.class, List.of("faulty.cl"), Map.of()), "faulty")
            .set("values", new float[Shape.WORK_GROUP.team()])
            .run(1, job -> 1);
      }
    }
  }
}
