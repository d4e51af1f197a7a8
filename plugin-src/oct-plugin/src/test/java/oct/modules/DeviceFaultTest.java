package oct.modules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import oct.BadInputException;
import oct.device.Dispatcher;
import oct.device.Engine;
import oct.device.Engines;
import oct.method.events.EventSteps;
import oct.method.paper.PaperSteps;
import oct.plan.Workspace;
import org.jocl.CL;
import org.jocl.CLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeviceFaultTest {
  private static final String[] OPTIONS = {
    "preset paper",
    "evaluations 16",
    "window 16",
    "offset-aperture 60",
    "origin 950,1950",
    "bin 5,5",
    "bins 24,24",
    "offsets 100:100:100",
    "azimuths 90"
  };
  private static final MockHost.Data SURVEY = DippingPlane.LOCAL.survey();

  @TempDir Path folder;

  @Test
  void aDeviceErrorKeepsTheFinishedTilesAndAnotherDeviceMayNotFinishThem() {
    float[][] unbroken = new MockHost(ParameterEstimation::new, SURVEY, OPTIONS).run().samples();

    assertThatThrownBy(() -> estimation(() -> failing("card", 2)).run())
        .hasMessageContainingAll("the device (card) failed", "CL_OUT_OF_RESOURCES");
    assertThatThrownBy(() -> estimation(() -> failing("other card", 9)).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("from card to other card");
    MockHost resumed = estimation(() -> failing("card", 1));

    assertThat(resumed.run().samples()).isDeepEqualTo(unbroken);
    assertThat(resumed.summary.get("Resumed")).contains("2 of 3 tiles");
  }

  private MockHost estimation(Supplier<Engine> engine) {
    Workspace workspace =
        new Workspace(folder, Optional.of(folder), "", Workspace.Part.WHOLE, sizes -> {})
            .using(given -> List.of(engine.get()));
    return new MockHost(() -> workspace.equip(new ParameterEstimation()), SURVEY, OPTIONS);
  }

  /** The Java engine under another name, until after so many tiles the driver's error comes. */
  private static Engine failing(String name, int tiles) {
    Engine real = Engines.open("java", 1);
    Engine engine = mock(Engine.class, delegatesTo(real));
    AtomicInteger left = new AtomicInteger(tiles);
    doReturn(name).when(engine).description();
    doAnswer(
            call ->
                (left.getAndDecrement() > 0 ? real : new Broken())
                    .estimate(call.getArgument(0), call.getArgument(1), call.getArgument(2)))
        .when(engine)
        .estimate(any(), any(), any());
    return engine;
  }

  private static final class Broken extends Dispatcher {
    @Override
    protected PaperSteps paper() {
      throw new CLException("CL_OUT_OF_RESOURCES", CL.CL_OUT_OF_RESOURCES);
    }

    @Override
    protected EventSteps lattice() {
      throw new UnsupportedOperationException();
    }

    @Override
    public String description() {
      return "card";
    }

    @Override
    public int threads() {
      return 1;
    }

    @Override
    public void close() {}
  }
}
