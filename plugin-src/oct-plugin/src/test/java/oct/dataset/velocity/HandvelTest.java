package oct.dataset.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.Faults;
import oct.dataset.format.DatasetWriter;
import oct.flow.Spelling;
import oct.survey.Axis;
import oct.survey.BinGrid;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.LengthUnit;
import oct.survey.StandardHeaders;
import oct.survey.TimeAxis;
import oct.survey.Trace;
import oct.survey.Vector2;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandvelTest extends VelocityLayoutTest {
  @Override
  List<Spelling> spellings() {
    return List.of(
        Spelling.of(
            "* Line 12\n",
            f -> Faults.text("HANDVEL %8d\n", f.cdp()) + f.pairs("", "%8.1f%8.1f", 4)),
        Spelling.of("", f -> "HANDVEL " + f.cdp() + "\n" + f.pairs("", "%8.2f%8.2f", 4) + "END\n"),
        Spelling.of(
            "**line 7\n",
            f -> "HANDVEL " + (f.bin() + 1) + "\n* picked twice\n" + f.pairs("", "%8.0f%8.0f", 4)),
        Spelling.of(
            "",
            f ->
                "HANDVEL "
                    + (70_001 + f.bin())
                    + "\n"
                    + f.pairs("", "%8.0f%8.0f", 4)
                    + "       0       0\n"),
        Spelling.of("", f -> "HANDVEL,7," + (f.bin() + 1) + ",,\n" + f.pairs("", "%.0f,%.0f,", 2)),
        Spelling.of(
            "", f -> "VFUNC;" + f.cdp() + "\n" + f.pairs("", "%.1f;%.1f;", 3).replace('.', ',')),
        Spelling.of(
            "VFUNC export\n",
            f -> "VFUNC 7 " + (f.bin() + 1) + "\n" + f.pairs("", "%.0f\n%.0f ", 99)),
        Spelling.of("", f -> "VFUNC 7 " + (f.bin() + 1) + "\n" + f.pairs("", "%.0f,%.0f ", 4)));
  }

  @Override
  Map<String, String> mistakes() {
    return Map.ofEntries(
        Map.entry("HANDVEL 101\n0 1500 400", "line 2: the function from line 1 ends with a time"),
        Map.entry("HANDVEL 101\nHANDVEL 121\n0 1500", "line 1: this function has no picks"),
        Map.entry("HANDVEL 101\n0 1500 400 1600\n200 1900", "line 3: the times turn back"),
        Map.entry(
            "HANDVEL 101\n0 1500\nHANDVL 121\n400 1900",
            "line 3: \"HANDVL 121\" belongs to no function"),
        Map.entry("0 1500\nHANDVEL 101\n0 1500", "line 1: \"0 1500\" belongs to no function"),
        Map.entry("HANDVEL 101\n0 15OO", "line 2: the velocity is \"15OO\""),
        Map.entry("VFUNC 101\n0 1500\nVFUNC 7 21\n0 1600", "Place all in one way"),
        Map.entry("* INTERVAL VELOCITIES\nVFUNC 7 1\n0 1500", "interval or average velocities"),
        Map.entry("VFUNC 7 1\n0.5 1500 1.5 2000", "look like seconds"),
        Map.entry("VFUNC 2 7\n0 1500\nVFUNC 21 7\n0 1600", "look exchanged"),
        Map.entry(
            "* Numbered by CDP\nHANDVEL 70001\n0 1500\nHANDVEL 70021\n0 1600", "miss the data"));
  }

  private static Header header(int cdp, int inline, int crossline) {
    Header header = Line.header(0);
    header.set(StandardHeaders.CDP, cdp);
    header.set(StandardHeaders.ILINE_NO, inline);
    header.set(StandardHeaders.XLINE_NO, crossline);
    return header;
  }

  @Test
  void theHeadersTellCdpsFromPackedLines(@TempDir Path folder) throws IOException {
    String text =
        "HANDVEL 70001\n0 1000\nHANDVEL 70021\n0 2000\nHANDVEL 90001\n0 3000\nHANDVEL 90021\n0 4000";
    VelocityFile file =
        VelocityFile.read(Files.writeString(folder.resolve("picks"), text), Line.DATA);
    assertThat(file.at(header(350, 8, 11)).at(0)).isCloseTo(2500, within(1e-6));
    assertThat(file.at(header(70_011, 300, 11)).at(0)).isCloseTo(1500, within(1e-6));

    Placement either = file.placement();
    either.add(header(70_011, 8, 11));
    assertThatThrownBy(either::check).hasMessageContaining("may be CDPs or line numbers");
  }

  @ParameterizedTest
  @CsvSource({
    "v.handvel, 1, 'HANDVEL      101'",
    "v.handvel, 2, 'HANDVEL    70001'",
    "v.vfunc, 2, 'VFUNC          7       1'"
  })
  void writesCardsThatKeepToTheirColumnsAndAreReadBack(
      String name, int inlines, String firstCard, @TempDir Path folder) throws IOException {
    BinGrid grid =
        new BinGrid(Line.midpoint(0), new Vector2(25, 0), new Vector2(0, 25), 2, inlines, 1, 7);
    List<Axis> axes = List.of(Axis.counting("CROSSLINE", 2), Axis.counting("INLINE", inlines));
    Framework volume =
        new Framework(
            new TimeAxis(5, 3, 0),
            axes,
            Line.DATA.headers(),
            LengthUnit.METRES,
            Optional.of(grid),
            Map.of(),
            Map.of());
    Path file = folder.resolve(name);
    List<Trace> traces = new ArrayList<>();
    try (DatasetWriter writer = TableWriter.create(file, volume, false)) {
      for (int bin = 0; bin < 2 * inlines; bin++) {
        traces.add(
            new Trace(
                header(101 + bin, 7 + bin / 2, 1 + bin % 2),
                new float[] {1500 + bin, 2500, 2600, 9000, 12_000}));
        writer.write(new Frame(bin / 2, traces.subList(bin, bin + 1)));
      }
      writer.commit();
    }
    assertThat(Files.readAllLines(file))
        .containsSequence(
            firstCard,
            "    0.00 1500.00 3000.00 2500.00 6000.00 2600.00 9000.00 9000.00",
            " 12000.0 12000.0");
    VelocityFile back = VelocityFile.read(file, Line.DATA);
    assertThat(back.warnings()).isEmpty();
    assertThat(traces)
        .allSatisfy(
            trace ->
                assertThat(back.at(trace.header()).sampled(volume.time()))
                    .isEqualTo(trace.samples()));
  }
}
