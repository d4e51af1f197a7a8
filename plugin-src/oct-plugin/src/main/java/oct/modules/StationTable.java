package oct.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import oct.BadInputException;
import oct.Faults;
import oct.dataset.storage.Staging;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Volume;
import oct.stored.ParameterDataset;
import oct.surface.Correction;
import oct.surface.FaultyStations;
import oct.surface.Health;
import oct.surface.Station;
import oct.survey.Numbers;

/**
 * Writes the fitted delay and gain of every source and receiver as CSV. Traces pass through it
 * unchanged.
 */
public final class StationTable implements FlowModule {
  private static final String HEADING = "kind,x,y,delay_ms,gain,gain_db,state\n";

  private static Path file(ModuleContext context) {
    return context.parameters().path("file").orElseThrow();
  }

  private static boolean overwrites(ModuleContext context) {
    return context.parameters().flag("overwrite").orElse(false);
  }

  @Override
  public void serialInit(ModuleContext context) {
    if (!file(context).toString().matches("(?is).*\\.csv") || Files.isDirectory(file(context))) {
      throw Faults.in(
          file(context),
          "the stations are written as a table. Give a file name that ends in .csv.");
    }
    Staging.checkPlace(file(context), overwrites(context));
  }

  @Override
  public void parallelInit(ModuleContext context) {
    table(context);
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    output.fill(input.framework(), input.frames());
    return true;
  }

  @Override
  public void parallelFinish(ModuleContext context) {
    List<String> rows = table(context);
    try (Staging staging = new Staging(file(context), overwrites(context))) {
      Files.writeString(staging.draft(), HEADING + String.join("", rows));
      staging.commit();
    } catch (IOException e) {
      throw Faults.writing(file(context), e);
    }
    context.report("Wrote", rows.size() + " stations to " + file(context));
  }

  private static List<String> table(ModuleContext context) {
    try (ParameterDataset parameters = new ParameterDataset(context.parameters())) {
      if (parameters.surface().isNone()) {
        throw new BadInputException(
            parameters.name()
                + " has no surface, and so no station terms. Estimate with surface yes.");
      }
      FaultyStations faults = parameters.surface().faults().and(parameters.ground().silent());
      Map<Station, Correction> terms = new TreeMap<>(Station.CANONICAL);
      faults.faults().keySet().forEach(station -> terms.put(station, Correction.NONE));
      parameters.surface().forEach(terms::put);
      return terms.entrySet().stream()
          .map(entry -> row(entry.getKey(), entry.getValue(), faults.of(entry.getKey())))
          .toList();
    }
  }

  /** A reversed station has a negative gain, and a dead one has no terms. */
  private static String row(Station station, Correction term, Health health) {
    String terms =
        health == Health.DEAD
            ? ",,"
            : Faults.text(
                "%.3f,%.4f,%.2f",
                1000 * term.delay(),
                health.sign() * Math.exp(term.gain()),
                20 / Math.log(10) * term.gain());
    return String.join(
            ",",
            station.kind(),
            Numbers.coordinates(",", station.place().x(), station.place().y()),
            terms,
            health.word())
        + "\n";
  }
}
