package oct.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.spy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import oct.BadInputException;
import oct.device.Engine;
import oct.device.OpenClEngine;
import oct.device.Variant;
import oct.plan.Workspace;
import org.jocl.CL;
import org.jocl.CLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceFaultTest {
  private static final String[] OPTIONS = {
    "engine opencl",
    "velocity 1500:3000",
    "midpoint-aperture 40",
    "offset-aperture 200",
    "spread-aperture 8",
    "events 1",
    "operator 3",
    "gate 3",
    "max-slope 0.0005",
    "reciprocity yes",
    "surface-consistent no",
    "origin 950,1950",
    "bin 4,4",
    "bins 30,30",
    "offsets 100:100:100",
    "azimuths 90"
  };
  private static final MockHost.Data SURVEY = DippingPlane.LOCAL.survey();

  @TempDir Path folder;

  @Test
  void aDeviceErrorKeepsTheFinishedTilesAndAnotherDeviceMayNotFinishThem() {
    Variant.device();
    float[][] unbroken = new MockHost(ParameterEstimation::new, SURVEY, OPTIONS).run().samples();

    assertThatThrownBy(() -> estimation(() -> failing("card", folder, 2)).run())
        .hasMessageContainingAll("the device (card) failed", "CL_OUT_OF_RESOURCES");
    assertThatThrownBy(() -> estimation(() -> failing("other card", folder, 9)).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from card to other card");
    MockHost resumed = estimation(() -> failing("card", folder, 9));

    assertThat(resumed.run().samples()).isDeepEqualTo(unbroken);
    assertThat(resumed.summary.get("Resumed")).contains("2 of 3 tiles");
  }

  private MockHost estimation(Supplier<Engine> engine) {
    Workspace workspace =
        new Workspace(folder, Optional.of(folder), "", Workspace.Part.WHOLE, sizes -> {})
            .using(given -> List.of(engine.get()));
    return new MockHost(() -> workspace.equip(new ParameterEstimation()), SURVEY, OPTIONS);
  }

  /**
   * A real OpenCL device under another name, until after so many tiles the driver's error comes.
   */
  private static Engine failing(String name, Path tiles, int count) {
    Engine engine = spy(new OpenClEngine(Variant.device(), Variant.device().shape(), 1));
    doReturn(name).when(engine).description();
    AtomicBoolean failing = new AtomicBoolean();
    doAnswer(
            call -> {
              if (Files.exists(tiles.resolve("estimation/tiles/0/" + (count - 1)))
                  && failing.compareAndSet(false, true)) {
                return engine.run(
                    call.getArgument(0),
                    kernels -> {
                      throw new CLException("CL_OUT_OF_RESOURCES", CL.CL_OUT_OF_RESOURCES);
                    });
              }
              return call.callRealMethod();
            })
        .when(engine)
        .run(any(), any());
    return engine;
  }
}
