package oct.cli;

import static oct.cli.Hill.BINS;
import static oct.cli.Hill.GIVEN;
import static oct.cli.Hill.PLAIN;
import static oct.cli.Hill.TIME;
import static oct.cli.Hill.energy;
import static oct.cli.Hill.placeOf;
import static oct.cli.Hill.refused;
import static oct.survey.StandardHeaders.CHAN;
import static oct.survey.StandardHeaders.DEAD;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.OCT_REC;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import edu.mines.jtk.util.ArrayMath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import oct.survey.Mutes;
import oct.survey.Trace;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Predictions at the recorded traces, their difference, and adding it back. */
@Tag("slow")
class DenoiseTest {
  private static final Hill NOISY = PLAIN.withNoise(0.1);

  @TempDir Path folder;

  private Whole read(String name) {
    return Whole.read(folder.resolve(name));
  }

  @Test
  void theDenoisedTracesAndTheDifferenceAddUpToTheInputUnderItsHeaders() {
    Path in =
        NOISY
            .with(trace -> Arrays.fill(trace.samples(), 0, (int) trace.header().get(CHAN) / 3, 0))
            .shots()
            .write(folder.resolve("in.sgy"));
    Oct.succeed(
        "denoise",
        in,
        folder.resolve("plain.js"),
        GIVEN,
        "--difference",
        folder.resolve("difference.sgy"),
        "--parameters",
        folder.resolve("p.js"));
    Oct.succeed(
        "run",
        Oct.ROOT.resolve("flow-templates/11-denoise-add-back.xml"),
        Stream.of(
                "input=" + in,
                "parameters=" + folder.resolve("p.js"),
                "output=" + folder.resolve("mixed.js"),
                "difference=" + folder.resolve("again.js"),
                "engine=java")
            .map(pair -> "--set=" + pair)
            .toList());
    float[][] recorded = read("in.sgy").samples();
    Whole plain = read("plain.js");
    float[][] difference = read("difference.sgy").samples();
    assertThat(plain.column(CHAN))
        .isEqualTo(read("in.sgy").column(CHAN))
        .isEqualTo(read("difference.sgy").column(CHAN));
    assertThat(
            ArrayMath.max(
                ArrayMath.abs(ArrayMath.sub(ArrayMath.add(plain.samples(), difference), recorded))))
        .isLessThan(1e-6f);
    assertThat(
            ArrayMath.max(
                ArrayMath.abs(
                    ArrayMath.sub(
                        ArrayMath.add(plain.samples(), ArrayMath.mul(0.2f, difference)),
                        read("mixed.js").samples()))))
        .isLessThan(1e-6f);
    assertThat(NOISY.score(plain.traces()))
        .isGreaterThan(NOISY.score(read("in.sgy").traces()) + 12);
    assertThat(plain.traces())
        .allSatisfy(
            trace ->
                assertThat(Mutes.of(trace.samples()).recorded().first())
                    .isGreaterThanOrEqualTo((int) trace.header().get(CHAN) / 3));
  }

  @Test
  void aDeadTraceIsMendedAndAnAuxiliaryOnePassesThrough() {
    Path in =
        NOISY
            .with(
                trace -> {
                  if (trace.header().get(FFID) == 35
                      && trace.header().get(CHAN) >= 20
                      && trace.header().get(CHAN) <= 21) {
                    trace.header().set(TRC_TYPE, trace.header().get(CHAN) == 20 ? DEAD : 6);
                    Arrays.fill(trace.samples(), 9);
                  }
                })
            .shots()
            .write(folder.resolve("in.js"));
    Oct.succeed("denoise", in, folder.resolve("out.js"), GIVEN, "--select=record=25:45");
    List<Trace> shot =
        read("out.js").traces().stream().filter(trace -> trace.header().get(FFID) == 35).toList();
    assertThat(NOISY.score(shot.subList(19, 20))).isGreaterThan(15);
    assertThat(shot.get(20).samples()).containsOnly(9);
    assertThat(shot.get(20).header().get(TRC_TYPE)).isEqualTo(6);
  }

  /** The noise's energy is its variance times the samples. */
  @Test
  void onAGridTheComputedTracesBecomeAsNoisyAsTheKeptOnes() {
    Path in = NOISY.shots().write(folder.resolve("in.sgy"));
    Oct job =
        Oct.succeed(
            "regularize",
            in,
            folder.resolve("out.js"),
            GIVEN,
            BINS,
            "--offsets=100:300:25",
            "--azimuths=90",
            "--keep-recorded",
            "--add-back=100",
            "--difference",
            folder.resolve("difference.js"));
    for (int kept : new int[] {0, 1}) {
      assertThat(
              read("out.js").traces().stream()
                  .filter(trace -> trace.header().get(OCT_REC) == kept)
                  .mapToDouble(
                      trace ->
                          energy(
                              ArrayMath.sub(trace.samples(), NOISY.earth().apply(placeOf(trace)))))
                  .average()
                  .orElseThrow())
          .isCloseTo(0.01 * TIME.count(), withinPercentage(20));
    }
    assertThat(job.out()).containsPattern("Output traces +144\n");
    assertThat(read("difference.js").traces())
        .hasSizeGreaterThan(300)
        .allSatisfy(trace -> assertThat(trace.header().get(FFID)).isPositive());
  }

  @Test
  void whatCannotBeDoneIsRefusedBeforeTheWork() throws IOException {
    Path in = NOISY.shots().write(folder.resolve("in.sgy"));
    Path out = folder.resolve("out.js");
    refused(
        "exists already",
        "denoise",
        in,
        out,
        "--difference",
        Files.writeString(folder.resolve("old.sgy"), "kept"));
    refused("would harm the input", "denoise", in, out, "--difference", in, "--overwrite");
    refused("at most 100", "denoise", in, out, "--add-back=130");
    refused("not an option", "denoise", in, out, "--bin=20,20");
  }
}
