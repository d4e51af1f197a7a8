package oct.dataset.velocity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import oct.BadInputException;
import oct.survey.VelocityFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VelocityTableTest {
  private static final String PLAIN =
      "cdp time velocity\n101 500 1800\n101 1500 2800.5\n121 500 2200\n121 1500 3200.5\n";

  @TempDir Path folder;

  /** The same four picks, in other words. */
  static List<String> spellings() {
    String csv = PLAIN.replace(' ', ',');
    return List.of(
        PLAIN,
        csv,
        csv.replace(",", ", "),
        csv.replace("\n", ",,\n,,,,\n"),
        csv.replaceAll("[^,\n]+", "\"$0\""),
        "sep=;\n" + PLAIN.replace(' ', ';').replace('.', ','),
        PLAIN.replace(' ', '\t').replace('.', ','),
        PLAIN.replace(" ", "\t\t"),
        PLAIN.replace(" ", " \u00A0 ").replace('.', ','),
        PLAIN.replace("\n", "\r\n"),
        PLAIN.replace('\n', '\r').strip(),
        "Line 12, picked 2024-03-01\n\n" + PLAIN.replace("velocity", "VELOCITY\n--- ---- ---"),
        "Velocity against time for line 12\n" + PLAIN.substring(PLAIN.indexOf('\n')),
        "# " + PLAIN.replace("1800", "1800 # water bottom\n# deeper"),
        PLAIN.replace("121 500", "cdp time velocity\n121 500"),
        "101 500 1800\n    1500 2800.5\n121 500 2200\n    1500 3200.5",
        "CMP No.,TWT (ms),Vrms [m/s],Note\n101,500,1800,\"a, b\"\n,1500,2800.5\n121,500,2200\n,1500,3200.5",
        "cdp;t;v\n;s;km/s\n121;1,5;3,2005\n101;0,5;1,8\n121;0,5;2,2\n101;1,5;2,8005",
        "v cdp time (s)\n1.8e3 101 .5\n2800.5 101 1.5\n+2200 121 .5\n3200.5 121 1.5",
        "cdp;time_ms;vel_m_s\n101;500;1.800\n101;1.500;2.800,5\n121;500;2.200\n121;1.500;3.200,5",
        "cdp,time,v\n101,500,\"1,800\"\n101,\"1,500\",\"2,800.5\"\n121,500,2200\n121,1500,3200.5",
        "cdp;time;v\n101;500;1 800\n101;1 500;2\u202F800,5\n121;500;2200\n121;1500;3200,5",
        PLAIN.replace("cdp", "IL XL").replace("101", "7 1").replace("121", "7 21"),
        PLAIN
            .replace("cdp", "cdp CDP_Y CDP_X")
            .replace("101", "9 6000000 500000")
            .replace("121", "8 6000000 500500"),
        PLAIN.replace(" 500", " -500").replace(" 1500", " -1500"),
        "cdp twt v\n101 -500 1800\n-1500 2800.5\n121 -500 2200\n-1500 3200.5",
        PLAIN.replace("121 500", "101 -20 1800\n121 500"),
        PLAIN.replace("cdp", "CDPNUM"),
        PLAIN.replaceAll("(\\S+) (\\S+)\n", "$2 $1\n").replace("cdp", "CDP #"),
        PLAIN.replace("cdp", "Ensemble"),
        PLAIN.replace("cdp time velocity", "cdp_fixed t_ms_fixed Velocity (RMS)"),
        PLAIN.replace("cdp", "INLINE_3D CROSSLINE_3D").replace("101", "7 1").replace("121", "7 21"),
        PLAIN.replace("cdp", "Line Trace").replace("101", "7 1").replace("121", "7 21"),
        PLAIN.replace("cdp", "SP CDP").replace("101", "50 101").replace("121", "60 121"),
        "CDP Number RMS Velocity Two Way Time\n"
            + PLAIN.replaceAll("(\\d+) (\\d+) (\\S+)", "$1 $3 $2").substring(18),
        "# velocity vs time\n" + PLAIN.substring(18),
        "# Stacking velocities from interval velocities. Water depth 90 m, CDP interval 25 m\n"
            + PLAIN,
        "# Times in seconds, velocities in km/s\n101 0.5 1.8\n101 1.5 2.8005\n121 0.5 2.2\n121 1.5 3.2005",
        PLAIN + "121 2000 -999.25\n111 500 1e30\n101 -999.25 1500\n101 2500 NaN\n101 3000 99999",
        csv.replace("y\n", "y,remark\n").replaceAll("(\\d)\n", "$1,weak; check | 1;2;3;4\tagain\n"),
        csv.replace("y\n", "y,remark\n")
            .replaceAll("(\\d)\n", "$1,\"two\r\n\n\"\"lines\"\", 5\"\n"),
        csv.replace("y\n", "y,remark\n").replaceAll("(\\d)\n", "$1,weak, by the 6\" pipe\n"),
        "note," + csv.replaceAll("\n(?=1)", "\npick # 3; weak,"),
        PLAIN.replace("y\n", "y note\n").replace("00\n", "00 time and velocity; see, later\n"),
        csv.replaceAll(".+", "\"$0\""),
        PLAIN.replace("101", "\uFF11\uFF10\uFF11"),
        "cdp=101, 121,\n\"tnmo=0.5\";\"1.5\"\nvnmo=1800\t2800.5\ntnmo=0.5,1.5 vnmo=2200,3200.5 \\\n",
        "cdp=101,121\ntnmo=0.5,1.5 vnmo=1800,2800.5\n# and\ntnmo=0.5,1.5\nvnmo=2200,3200.5\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsATableHoweverItIsSpelt(String text) throws IOException {
    assertThePicks(saved(text.getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void readsATableInAnyEncoding(String name) throws IOException {
    Charset charset = Charset.forName(name);
    assertThePicks(
        saved(((name.startsWith("UTF") ? "\uFEFF" : "Bahía\n") + PLAIN).getBytes(charset)));
    if (!name.contains("32")) {
      assertThePicks(saved(PLAIN.getBytes(charset)));
    }
  }

  private static void assertThePicks(Path file) {
    for (VelocityFunction function :
        List.of(
            Line.field(file).at(Line.midpoint(5)),
            VelocityFile.read(file, Line.DATA).at(Line.header(5)))) {
      assertThat(function.at(0)).isCloseTo(1900, within(1e-6));
      assertThat(function.at(1)).isCloseTo(2400.25, within(1e-6));
      assertThat(function.at(2)).isCloseTo(2900.5, within(1e-6));
    }
  }

  @Test
  void convertsFeetASecondAndSaysSo() throws IOException {
    Path file = saved("time velocity(ft/s)\n0 10000".getBytes(UTF_8));
    VelocityFile velocities = VelocityFile.read(file, Line.DATA);
    assertThat(velocities.at(Line.header(0)).at(1)).isCloseTo(3048, within(1e-6));
    assertThat(velocities.warnings()).singleElement().asString().contains("ft/s to m/s");
  }

  @Test
  void aColumnThatOnlyDescribesPicksMergesNothing() throws IOException {
    String text =
        "id time velocity quality misfit\n1 500 1800 1 0.5\n2 1500 2800 2 0.5\n3 2000 2900 1 0.7";
    VelocityFile velocities = VelocityFile.read(saved(text.getBytes(UTF_8)), Line.DATA);
    assertThat(velocities.at(Line.header(0)).at(1)).isEqualTo(2300);
    assertThat(velocities.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "t v/0 1500/500 -999.25/1000 2500|1 in all, beginning with -999.25 in line 3",
        "t v/20 1480/0 1500/-1000 2500|negative downwards",
        "# Interval velocity/t vrms/0 1500/1000 2500|line 1 says \"interval velocity\""
      })
  void saysWhatItMadeOfADoubtfulTable(String text, String warning) throws IOException {
    VelocityFile velocities =
        VelocityFile.read(saved(text.replace('/', '\n').getBytes(UTF_8)), Line.DATA);
    assertThat(velocities.at(Line.header(0)).at(0.5)).isEqualTo(2000);
    assertThat(velocities.warnings()).singleElement().asString().contains(warning);
  }

  static List<Arguments> mistakes() {
    String many =
        IntStream.rangeClosed(0, Picks.MOST_FUNCTIONS)
            .mapToObj(cdp -> cdp + " 0 2000")
            .collect(Collectors.joining("\n"));
    return List.of(
        arguments("time velocity\n500 1.8\n1500 2.8", "line 2: a velocity of 1.8 is too slow"),
        arguments("time velocity\n0.5 1800\n1.5 2800", "look like seconds"),
        arguments("time(s) velocity\n500 1800\n900 2800", "look like ms"),
        arguments("1800 0\n2800 1500", "line 1: 0 is not a velocity"),
        arguments("time velocity\n500 -999.25", "null values are left out"),
        arguments("time velocity\n500 -1800", "line 2: -1800 is not a velocity"),
        arguments(
            "x y t v\n-999.25 0 500 1800", "line 2: the x is \"-999.25\", which is a null value"),
        arguments(PLAIN.replace("121 ", "121 -"), "negative downwards, and others positive"),
        arguments("time velocity\n-0.5 1800\n-1.5 2800", "look like seconds"),
        arguments(
            "SP time velocity\n1 500 1800\n2 600 1900", "line 3: \"SP\" tells functions apart"),
        arguments("peg t v\n1 0 1500\n2 1 1600\n1 500 1800\n2 600 1900", "\"peg\" tells"),
        arguments("site t v\nA 0 1500\nA 500 1800\nB 1 1600\nB 600 1900", "\"site\" tells"),
        arguments("line cdp t v\nA 101 0 1500\nA 121 0 1600\nB 111 0 1900", "\"line\" tells"),
        arguments("cdp_a vnmo t_corr\n101 1800 500", "the heading (cdp_a, vnmo, t_corr) does not"),
        arguments("# cdp_a vnmo_b t_c\n# by Monday\n101 1800 500", "line 1: the heading"),
        arguments("Ort Tempo Zeit\n101 1800 500", "the heading (Ort, Tempo, Zeit)"),
        arguments("CDP Time Interval Velocity\n101 500 1800", "(Interval Velocity)"),
        arguments("cdp,time,velocity (interval)\n101,500,1800", "interval or average"),
        arguments(
            "# Interval velocities from RMS velocities\n" + PLAIN,
            "line 1 says \"interval velocities\""),
        arguments("Velocity type: INTERVAL\n" + PLAIN, "interval or average"),
        arguments("# Domain = Depth\n" + PLAIN.substring(18), "velocities in depth"),
        arguments("# RMS velocity against depth\n500 1800", "velocities in depth"),
        arguments("t,v,note\n0,1500,\"\n500,1800,\"\n900,2000,", "line 2 opens a quote"),
        arguments("cdp t v\n101 0 1500\n500 1800\n100 1600", "line 4: the times turn back"),
        arguments("il xl t v\n2 7 0 1500\n21 7 0 1600", "look exchanged"),
        arguments(PLAIN.replace("2200", "22OO"), "line 4: the velocity is \"22OO\""),
        arguments("5OO 1800\n1500 2800", "line 1: the time is \"5OO\""),
        arguments("cdp,time,velocity\n101,500,\n", "line 2: the velocity is missing"),
        arguments("cdp,time,velocity\n,500,1800\n", "line 2: the cdp is missing"),
        arguments(PLAIN + "2121 2000", "line 6: a value is missing"),
        arguments("time,velocity\n#N/A,1800\n900,2000", "line 2: the time is \"#N/A\""),
        arguments(PLAIN.replace("121 500", "#DIV/0! 500"), "line 4: the cdp is"),
        arguments(PLAIN.replace("2200", "22\0"), "line 4: the velocity is \"22?\""),
        arguments("time,velocity\n500,1800,5", "line 2: it has 3 values"),
        arguments("time;velocity\n1,500;1800", "line 2: the comma in 1,500"),
        arguments("time;velocity\n500,5;1800\n900;2000.5", "one decimal mark"),
        arguments("line time velocity\n1 500 1800\n2 500 1900", "line 3: \"line\" tells"),
        arguments("time velocity\n500 1800\n500 1900", "line 3: line 2 has another"),
        arguments("site t v\nA 0 1500\nB 1 1600\nA 500 1800\nB 501 1900", "\"site\" tells"),
        arguments("# cdpold vnmoold tnmoold\n101 1800 500", "line 1: the heading"),
        arguments("t,v,type\n0,1500,RMS\n500,1800,Interval", "line 3: its type is Interval"),
        arguments("# interval velocity time\n101 1800 500", "interval or average"),
        arguments("# Depths in m\n500 1800", "velocities in depth"),
        arguments("t(m) v\n500 1800", "they are depths"),
        arguments("# One-way times\n" + PLAIN, "one-way times"),
        arguments("7 1 500 1800", "nothing says what the 4 columns hold"),
        arguments("cdp depth velocity\n101 500 1800", "line 1: the table has depths"),
        arguments("time vint\n500 1800", "interval or average velocities"),
        arguments("cdp vitesse t\n101 1800 500", "does not name a time and a velocity"),
        arguments("time vrms vnmo\n500 1800 1900", "two columns give the velocity"),
        arguments("inline time velocity\n7 500 1800", "half of a place"),
        arguments("x(ft) y(ft) time velocity\n1 2 500 1800", "coordinates are in ft"),
        arguments("time(us) velocity\n500 1800", "the unit \"us\""),
        arguments("x y time velocity\n7 1 500 1800\n7 21 500 1900", "miss the data"),
        arguments("# OCT velocity table, version 2\n" + PLAIN, "a later version"),
        arguments("tnmo=500,1500 vnmo=1800,2800", "tnmo is in seconds"),
        arguments("cdp=1,2 tnmo=0.5 vnmo=1800", "1 tnmo and 1 vnmo for 2 CDPs"),
        arguments("PK\3\4", "workbook"),
        arguments("", "no picks"),
        arguments("1 ".repeat(6000), "line 1 has over 10000 characters"),
        arguments(many, "100,000 functions"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void refusesAMistakeByItsCause(String text, String cause) throws IOException {
    Path file = saved(text.getBytes(UTF_8));
    assertThatThrownBy(() -> Line.field(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(cause);
  }

  private Path saved(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("picks"), bytes);
  }
}
