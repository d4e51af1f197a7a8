package oct.dataset.velocity;

import java.util.List;
import java.util.Map;
import oct.Faults;
import oct.flow.Spelling;

class KeyedPicksTest extends VelocityLayoutTest {
  @Override
  List<Spelling> spellings() {
    return List.of(
        Spelling.of(
            "DESC=near CDP=5\nPKEYNAME=CDP\nSKEYNAME=TIME\nZKEYNAME=VEL\n",
            f ->
                Faults.text("  CDP=%8.1f\n", (double) f.cdp())
                    + f.pairs("    ", "TIME=%8.2f  VEL=%8.2f", 1)),
        Spelling.of("", f -> f.pairs("CDP=" + f.cdp(), " TIME=%.0f VEL=%.0f", 2)),
        Spelling.of(
            "",
            f ->
                "ILINE_NO = 7, XLINE_NO = "
                    + (f.bin() + 1)
                    + "\n"
                    + f.pairs("", "TIME = %.0f\nVRMS = %.0f", 1)),
        Spelling.of(
            "",
            f ->
                "CDP=;"
                    + f.cdp()
                    + ";;\n"
                    + f.pairs("", "TIME=;%.2f;VEL=;%.2f", 1).replace('.', ',')));
  }

  @Override
  Map<String, String> mistakes() {
    return Map.ofEntries(
        Map.entry(
            "CDP=101\nTIME=0 VEL=1500\nTIME=400\nCDP=121\nVEL=1600", "line 3: this pick lacks"),
        Map.entry(
            "SP=1\nTIME=0 VEL=1500\nSP=2\nTIME=400 VEL=1600",
            "line 3: \"SP\" tells functions apart"),
        Map.entry("CDP=101\nDEPTH=0 VEL=1500\nDEPTH=400 VEL=1600", "depths"),
        Map.entry("CDP=101\nTIME=0 VINT=1500", "(VINT)"),
        Map.entry("DESC=interval velocities\nCDP=101\nTIME=0 VEL=1500", "interval or average"),
        Map.entry("CDP=101\nTIME=0 VEL=1500\n400 1600", "line 3: it has numbers without names"),
        Map.entry("TIME=0 VEL=1500\nCDP=101\nTIME=0 VEL=1600", "line 1: the cdp is missing"));
  }
}
