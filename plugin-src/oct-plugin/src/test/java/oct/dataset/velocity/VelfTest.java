package oct.dataset.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.Faults;
import oct.flow.Spelling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VelfTest extends VelocityLayoutTest {
  @Override
  List<Spelling> spellings() {
    return List.of(
        Spelling.of(
            "VELF        cdp        t1   v1\n",
            f -> f.pairs(Faults.text("VELF %10d     ", f.cdp()), "%5.0f%5.0f", 5)),
        Spelling.of(
            "LINE  A-12\n",
            f ->
                Faults.text("SPNT %10d%10d\n", f.cdp(), 7)
                    + f.pairs("VELF" + " ".repeat(16), "%5.0f%5.0f", 5)),
        Spelling.of(
            "",
            f ->
                Faults.text(
                        "SPNT %10d%10d%10.0f%10.0f%10d\n",
                        900 + f.bin(), 1, f.point().x(), f.point().y(), 12)
                    + f.pairs(Faults.text("VELF %10d     ", 900 + f.bin()), "%5.0f%5.0f", 5)),
        Spelling.of("", f -> f.pairs(Faults.text("VELF %10d     ", f.cdp()), "%5.0f%5.0f", 6)),
        Spelling.of(
            "",
            f ->
                f.pairs(Faults.text("VELF %10d     ", f.cdp()), "%5.0f%5.0f", 5)
                    .replaceAll("(?m)^.{70}$", "$0  00000012")),
        Spelling.of("", f -> f.pairs("VELF " + f.cdp(), " %.0f %.0f", 5)),
        Spelling.of("", f -> f.pairs("VELF,", ",%.0f,%.0f", 5).replaceFirst(",", "," + f.cdp())));
  }

  @Override
  Map<String, String> mistakes() {
    return Map.ofEntries(
        Map.entry("VELF        101         0 1500  400", "a time with no velocity"),
        Map.entry("VELF                    0 1500", "the first card has no CDP"),
        Map.entry("VELF 101 0 1500 400 1600\nVELF 0 200 1900", "line 2: the times turn back"),
        Map.entry(
            "LINE A\nVELF 101 0 1500\nLINE B\nVELF 121 0 1900",
            "line 3: the cards of another seismic line"),
        Map.entry("VELF 101 0 1500\nVELE 121 0 1900", "belongs to no function"));
  }

  @Test
  void placesTheCardsOfSeveralLinesByTheirNumbers(@TempDir Path folder) throws IOException {
    String text = "SPNT 1 1 0 0 6\nVELF 1 0 1500\nSPNT 1 1 0 0 8\nVELF 1 0 1900";
    VelocityFile file =
        VelocityFile.read(Files.writeString(folder.resolve("picks"), text), Line.DATA);
    assertThat(file.at(Line.header(0)).at(0)).isCloseTo(1700, within(1e-6));
  }
}
