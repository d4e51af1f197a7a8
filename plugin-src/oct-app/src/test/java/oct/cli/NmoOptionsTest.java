package oct.cli;

import static oct.survey.StandardHeaders.CDP;
import static oct.survey.StandardHeaders.NMO_APLD;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetReader;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.Reconstruction;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A flat event at 0.5 s in CDPs 1001 to 1021, corrected with velocities that grow along the line.
 */
class NmoOptionsTest {
  private static final TimeAxis TIME = new TimeAxis(80, 0.004, 0.36);
  private static final List<String> JOB =
      List.of(
          ("--origin 1100,500 --bin 10,10 --bins 1,1 --offsets 225:525:150 --azimuths 90 --preset paper"
                  + " --evaluations 32 --velocity 1800:2600 --engine java")
              .split(" "));

  @TempDir Path folder;
  private Path flat;
  private Path picks;
  private Path out;

  @BeforeEach
  void writeCorrectedGathers() throws IOException {
    flat = folder.resolve("flat.js");
    out = folder.resolve("out.js");
    picks = Files.writeString(folder.resolve("picks"), "cdp t v\n1001 0 2100\n1021 0 2300\n");
    HeaderLayout layout = OutputHeaders.STANDARD.with(List.of(NMO_APLD));
    List<Axis> axes = List.of(Axis.counting("SEQNO", 14), Axis.counting("FRAME", 21));
    Framework framework = Framework.of(TIME, axes, layout, LengthUnit.METRES);
    try (DatasetWriter writer = Datasets.create(flat, framework, WriteOptions.DEFAULT)) {
      for (int bin = 0; bin < 21; bin++) {
        List<Trace> traces = new ArrayList<>();
        for (int i = 1; i <= 14; i++) {
          var at = new Position(new Vector2(1000 + 10 * bin, 500), new Vector2(25 * i, 0));
          Header header = OutputHeaders.at(at, layout);
          traces.add(OutputHeaders.trace(header, new Reconstruction(wavelet(0.5), 1), TIME));
          header.set(CDP, 1001 + bin);
          header.set(NMO_APLD, 1);
        }
        writer.write(new Frame(bin, traces));
      }
      writer.commit();
    }
  }

  private static float[] wavelet(double arrival) {
    float[] samples = new float[TIME.count()];
    for (int i = 0; i < samples.length; i++) {
      double phase = Math.pow(Math.PI * 20 * (TIME.timeAt(i) - arrival), 2);
      samples[i] = (float) ((1 - 2 * phase) * Math.exp(-phase));
    }
    return samples;
  }

  private void assertOutput(int corrected, DoubleUnaryOperator arrivalAtOffset) {
    try (DatasetReader gathers = Datasets.open(out)) {
      List<Trace> traces = gathers.read(0).traces();
      assertThat(traces).hasSize(3);
      for (Trace trace : traces) {
        double offset = trace.header().position().orElseThrow().offset();
        int peak = (int) Math.round(TIME.indexOf(arrivalAtOffset.applyAsDouble(offset)));
        assertThat(trace.samples()[peak]).as("offset " + offset).isBetween(0.9f, 1.05f);
        assertThat(trace.header().get(NMO_APLD)).isEqualTo(corrected);
      }
    }
  }

  @Test
  void givesTheRecordedTimesBack() {
    Oct.succeed("regularize", flat, out, "--nmo", picks, JOB);
    assertOutput(0, offset -> Math.hypot(0.5, offset / 2200));
  }

  @Test
  void handsTheResultBackFlatThoughItsCdpsAreNumberedAnew() {
    Oct.succeed("regularize", flat, out, "--nmo", picks, "--keep-nmo", JOB);
    assertOutput(1, offset -> 0.5);
  }

  @Test
  void placesTheOutputsVelocitiesByTheCorrectedCoordinates() throws IOException {
    Path segy = folder.resolve("flat.sgy");
    Oct.succeed("convert", flat, segy);
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(segy));
    short scalar = bytes.getShort(3600 + 70);
    for (int header = 3600; header < bytes.limit(); header += 240 + 4 * TIME.count()) {
      bytes.putShort(header + 70, (short) (2 * scalar));
    }
    Files.write(segy, bytes.array());

    Oct.succeed(
        "regularize",
        segy,
        out,
        "--nmo",
        picks,
        "--keep-nmo",
        "--coordinate-scalar=" + scalar,
        JOB);

    assertOutput(1, offset -> 0.5);
  }

  @Test
  void refusesCorrectedInputWithoutItsVelocities() {
    for (Oct refused :
        List.of(
            Oct.run("regularize", flat, out, JOB),
            Oct.run("regularize", flat, out, "--keep-nmo", JOB))) {
      assertThat(refused.exit()).isEqualTo(2);
      assertThat(refused.err()).contains("--nmo");
    }
    assertThat(out).doesNotExist();
  }
}
