package oct.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.BadInputException;
import oct.flow.Descriptor;
import oct.flow.FlowFile;
import oct.flow.FlowListener;
import oct.flow.FlowRunner;
import oct.flow.Parameters;
import oct.flow.SiteDefaults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which datasets a report takes. What its pictures show is tested through the command line. */
class ReportInputsTest {
  private static final Path DATA = Path.of(System.getProperty("oct.root"), "testdata");
  private static final Path SHOTS = DATA.resolve("shots.sgy");
  private static final Path TRUTH = DATA.resolve("truth.sgy");

  @TempDir Path folder;

  @Test
  void anSuResultHasTheUnitOfItsInputWhateverItsName() throws IOException {
    Path inFeet = copy(SHOTS, "feet.js", "", Map.of("length-unit", "feet"));
    Path piped = Files.move(copy(TRUTH, "a.su", "", Map.of()), folder.resolve("result.dat"));

    assertThat(report(inFeet, piped)).contains("bins of 20 ft by 20 ft");
  }

  @Test
  void dataWithNmoAreRefusedUntilAFlowHasRemovedIt() throws IOException {
    var picks = Map.of("velocities", DATA.resolve("velocities.txt").toString());
    Path flat = copy(SHOTS, "flat.js", "<module id='nmo'/>", picks);

    assertThatThrownBy(() -> report(flat, TRUTH))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("flat.js has had NMO applied", "inverse-nmo");
    assertThat(report(copy(flat, "back.js", "<module id='inverse-nmo'/>", picks), TRUTH))
        .contains("Stack along inline");
  }

  private Path copy(Path from, String name, String module, Map<String, String> settings)
      throws IOException {
    Path to = folder.resolve(name);
    String flow =
        """
        <flow version="1"><module id="input"><parameter name="file">%s</parameter></module>
        %s<module id="output"><parameter name="file">%s</parameter></module></flow>
        """
            .formatted(from, module, to);
    List<Path> files = List.of(Files.writeString(folder.resolve("flow.xml"), flow));
    new FlowRunner(FlowListener.NONE)
        .run(FlowFile.read(files, settings, Descriptor.load(), SiteDefaults.NONE).get(0));
    return to;
  }

  private static String report(Path recorded, Path regular) {
    var options = new Parameters(Map.of());
    return Report.of(
        new ReportRequest(
            recorded,
            regular,
            Optional.empty(),
            Optional.empty(),
            Map.of(),
            options,
            ReportRequest.AppliedNmo.NONE,
            List.of(),
            List.of()),
        FlowListener.NONE);
  }
}
