package oct.dataset.velocity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import oct.flow.Spelling;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QFileTest extends VelocityLayoutTest {
  @Override
  List<Spelling> spellings() {
    return List.of(
        Spelling.of(
            "C_SU_SETID,Q\nC_SU_FORMS\nC_SU_ID,%.20g,%.2f,%.2f\nC_SU_NAMES\nC_SU_ID,cdp,tnmo,vnmo,tnmo,vnmo\n",
            f -> f.pairs("Q," + f.cdp(), ",%.0f,%.0f", 99).replace("\n", ",,,\n")),
        Spelling.of(
            "C_SU_NAMES\nC_SU_ID,cdp,numa,vels,eta,tims,vels,eta,tims\n",
            f -> f.pairs("Q," + f.cdp() + ",17", ",%2$.1f,0.1,%1$.0fe-3", 99)),
        Spelling.of(
            "C_SU_NAMES;;\nC_SU_ID;cdp;tnmo;vnmo;tnmo;vnmo\n",
            f -> f.pairs("Q;" + f.cdp(), ";%.1f;%.1f", 99).replace('.', ',')));
  }

  @Override
  Map<String, String> mistakes() {
    return Map.ofEntries(
        Map.entry("C_SU_SETID,Q\nQ,101,0,1500", "line 2: no names come before it"),
        Map.entry(
            "C_SU_NAMES\nC_SU_ID,cdp,tnmo,vnmo,tnmo,vnmo\nQ,101,0,1500,400",
            "line 3: its values do not make whole picks"),
        Map.entry("C_SU_NAMES\nC_SU_ID,cdp,dpth,vels,dpth,vels\nQ,101,0,1500", "(dpth)"),
        Map.entry(
            "C_SU_NAMES\nC_SU_ID,sp,tims,vels,tims,vels\nQ,1,0,1500\nQ,2,400,1600", "\"sp\" tells"),
        Map.entry(
            "C_SU_NAMES\nC_SU_ID,cdp,tims,vels\nQ,101,0,1500\n,121,400,1600",
            "line 4: it has numbers, but is no Q record"),
        Map.entry(
            "C_SU_NDIMS,tims,0\nC_SU_NAMES\nC_SU_ID,cdp,vels,vels\nQ,101,1500,1600",
            "more velocities than C_SU_NDIMS has times"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C_SU_NDIMS,tims,,0,1000\nC_SU_NAMES\nC_SU_ID,cdp,cdpt,vels,vels\nQ,101,1,1500,2500\nQ,121,1,1700,2700",
        "C_SU_NDIMS,tnmo,0,0,1,1\nC_SU_NAMES\nC_SU_ID,cdp,dpth,vnmo,dpth,vnmo\nQ,101,0,1500,900,2500\nQ,121,0,1700,950,2700"
      })
  void sharedTimesStandAboveTheirVelocities(String text, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("picks"), text);
    assertThat(Line.field(file).at(Line.midpoint(10)).at(0.5)).isCloseTo(2100, within(1e-6));
  }
}
