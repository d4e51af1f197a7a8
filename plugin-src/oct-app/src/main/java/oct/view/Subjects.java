package oct.view;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.dataset.segy.OwnWords;

/**
 * The datasets of a view. B is opened only when it is needed, so that its faults are its own.
 *
 * @param a none if only parameters are shown
 */
public record Subjects(
    Optional<OpenDataset> a,
    Optional<Supplier<OpenDataset>> b,
    Optional<OpenDataset> parameters,
    Optional<Path> velocities) {
  public static Subjects of(OpenDataset a) {
    return new Subjects(Optional.of(a), Optional.empty(), Optional.empty(), Optional.empty());
  }

  Optional<Nodes> nodes() {
    return parameters.map(OpenDataset::nodes);
  }

  /** The dataset whose bins and offsets are used. A regular one leads, be it A or B. */
  Optional<OpenDataset> guide() {
    a.filter(first -> !first.atlas().hasCoordinates())
        .ifPresent(
            first -> {
              throw new BadInputException(
                  first.name() + " has no coordinates, so it can only be shown as it is stored.");
            });
    return Stream.concat(a.stream(), soundB().stream().filter(other -> a.isPresent()))
        .min(
            Comparator.comparing((OpenDataset one) -> !one.atlas().sorting().isRegular())
                .thenComparing(
                    one -> !one.atlas().sorting().isRegular() || !OwnWords.areIn(one.framework())));
  }

  private Optional<OpenDataset> soundB() {
    try {
      return b.map(Supplier::get)
          .filter(other -> !other.isParameters() && other.atlas().hasCoordinates())
          .filter(
              other ->
                  other
                      .atlas()
                      .sorting()
                      .unit()
                      .equals(a.map(first -> first.framework().unit().symbol()).orElse("")));
    } catch (BadInputException itsOwnSideTells) {
      return Optional.empty();
    }
  }

  Sorting sorting() {
    return guide()
        .map(one -> one.atlas().sorting())
        .or(() -> nodes().map(Nodes::sorting))
        .orElseThrow(() -> new BadInputException("Choose a dataset to view."));
  }
}
