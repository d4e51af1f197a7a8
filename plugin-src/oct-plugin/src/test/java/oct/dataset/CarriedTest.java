package oct.dataset;

import static oct.dataset.Content.options;
import static oct.dataset.Content.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import oct.dataset.format.SampleFormat;
import oct.survey.LengthUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A copy keeps the text header and the custom properties of its original. */
class CarriedTest {
  private static final String FOREIGN =
      """
      <par name="PrimaryKey" type="string"> "it\\'s &lt;CDP&gt;" </par>
      <parset name="Field Instruments"><par name="gain" type="float" units="dB"> 3.4E38 1 </par>
      </parset>
      """;

  @TempDir Path folder;

  private Path withCards(List<String> cards, String charset, char padding) {
    byte[] bytes = new SegyFile(3, 4).bytes();
    for (int i = 0; i < 40; i++) {
      String card = (i < cards.size() ? cards.get(i) : "") + String.valueOf(padding).repeat(80);
      System.arraycopy(card.getBytes(Charset.forName(charset)), 0, bytes, 80 * i, 80);
    }
    return SegyFile.write(folder.resolve("original.sgy"), bytes);
  }

  private static List<String> cardsOf(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), 0, 3200, Charset.forName("IBM037"));
    return IntStream.range(0, 40)
        .mapToObj(i -> text.substring(80 * i, 80 * i + 80).stripTrailing())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"IBM037, 32", "ISO-8859-1, 32", "ISO-8859-1, 0"})
  void theCardsKeepTheirPlacesThroughJavaSeis(String charset, int padding) throws IOException {
    List<String> cards =
        List.of("C 1 AREA: Søgne \"7\" <50 %>", "", "  DATUM: ED50", "C 4", "C 5 END EBCDIC");
    Path dataset = read(withCards(cards, charset, (char) padding)).write(folder.resolve("a.js"));

    assertThat(cardsOf(read(dataset).write(folder.resolve("b.sgy"))))
        .startsWith(cards.get(0), "", cards.get(2), "C 4 Written by the OCT regularizer")
        .endsWith("C39 SEG Y REV1", "C40 END TEXTUAL HEADER");
  }

  @Test
  void aFullTextHeaderLosesNoCard() throws IOException {
    List<String> cards =
        IntStream.rangeClosed(1, 40).mapToObj(i -> "C" + i + " STEP " + i).toList();
    Path copy = read(withCards(cards, "IBM037", ' ')).write(folder.resolve("b.sgy"));
    assertThat(cardsOf(copy)).isEqualTo(cards);
  }

  @Test
  void ourOwnCardsKeepTheSettingsAndFollowTheNewFormat() throws IOException {
    Path first =
        Content.example().with(Map.of("oct.window", "40"), Map.of()).write(folder.resolve("a.sgy"));
    Path second = read(first).write(folder.resolve("b.sgy"), SampleFormat.IBM);

    assertThat(String.join("\n", cardsOf(second)))
        .containsOnlyOnce("Written by")
        .containsOnlyOnce("oct.window: 40")
        .containsOnlyOnce("Bin grid: 2 inlines from 1001")
        .contains("IBM float")
        .doesNotContain("IEEE");
  }

  private Path withForeignProperties() throws IOException {
    Path xml = Content.example().write(folder.resolve("a.js")).resolve("FileProperties.xml");
    String text =
        Files.readString(xml).replace("\"CustomProperties\">", "\"CustomProperties\">" + FOREIGN);
    Files.writeString(
        xml, text.replace("\"Geometry\">", "\"Geometry\"><par name='nCdps'> 6 </par>"));
    return xml.getParent();
  }

  @Test
  void customPropertiesComeThroughUnchanged() throws IOException {
    Path once = read(withForeignProperties()).write(folder.resolve("b.js"));
    Path twice = read(once).write(folder.resolve("c.js"));

    assertThat(Files.readString(twice.resolve("FileProperties.xml")))
        .isEqualTo(Files.readString(once.resolve("FileProperties.xml")))
        .containsOnlyOnce(FOREIGN.lines().findFirst().orElseThrow())
        .containsOnlyOnce("<par name=\"gain\" type=\"float\" units=\"dB\"> 3.4E38 1 </par>")
        .containsOnlyOnce("<par name=\"nCdps\"> 6 </par>");
    assertThat(read(twice).framework().binGrid()).hasValue(Content.GRID);
  }

  @Test
  void anOverriddenUnitReplacesTheCarriedOne() throws IOException {
    Content inMetres = read(withForeignProperties(), options("length-unit", "metres"));
    Path copy = inMetres.write(folder.resolve("b.js"));

    assertThat(read(copy).framework().unit()).isEqualTo(LengthUnit.METRES);
    assertThat(Files.readString(copy.resolve("FileProperties.xml"))).contains("nCdps");
  }
}
