package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import oct.Faults;
import oct.dataset.text.Lines;
import oct.dataset.text.Notation;
import oct.survey.Framework;
import oct.survey.Vector2;
import oct.survey.VelocityFunction;
import org.jspecify.annotations.Nullable;

/** Reads a text file of picks: once for its heading and its notation, and once for its numbers. */
final class PickReader {
  private static final double LATEST_SECONDS = 1000;

  /** The layouts that have a mark of their own, in the order in which they are tried. */
  private static final List<Map.Entry<Pattern, Function<Path, VelocityLayout>>> MARKED =
      List.of(
          Map.entry(QFile.MARK, QFile::new),
          Map.entry(HandvelCards.MARK, HandvelCards::new),
          Map.entry(VelfCards.MARK, VelfCards::new),
          Map.entry(PetrelPoints.MARK, PetrelPoints::new),
          Map.entry(AvfTable.MARK, AvfTable::new),
          Map.entry(SuParameters.MARK, SuParameters::new),
          Map.entry(KeyedPicks.MARK, KeyedPicks::new));

  private final VelocityLayout layout;
  private final Key key;
  private final PickTimes times;
  private final Notation notation;
  private final TableUnits units;
  private final List<UnusedColumn> unused;
  private final NullValues nulls = new NullValues();
  private final Map<Vector2, List<Pick>> picks = new LinkedHashMap<>();
  private int count;
  private @Nullable Vector2 place;
  private boolean placeOnEveryRow;
  private boolean ordered;

  private PickReader(
      VelocityLayout layout,
      Heading heading,
      PickTimes times,
      Notation notation,
      TableUnits units) {
    this.times = times;
    this.layout = layout;
    this.notation = notation;
    this.units = units;
    key = heading.key();
    unused = UnusedColumn.of(heading);
    ordered = layout.isOrdered();
  }

  static Picks read(Path file, Framework data, List<String> warnings) {
    String start = Lines.beginning(file);
    Function<Path, VelocityLayout> layouts =
        MARKED.stream()
            .filter(marked -> marked.getKey().matcher(start).find())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(Table::new);
    NotationClues clues = new NotationClues(file);
    VelocityLayout layout = layouts.apply(file);
    PickTimes times = new PickTimes(layout);
    layout.read(
        entry -> {
          clues.add(entry);
          times.preview(entry.get(Role.TIME));
        });
    Heading heading = layout.caption.completing(layout.heading());
    Column velocity = heading.get(Role.VELOCITY);
    layout.caption.check(file, "line", heading, warnings);
    warnings.addAll(layout.warnings());
    Notation notation = clues.notation(!velocity.unit().matches("|k.*"));
    TableUnits units =
        TableUnits.of(
            file, heading.assuming(Role.TIME, layout.timeUnit(notation)), data.unit(), warnings);
    PickReader reader = new PickReader(layout, heading, times, notation, units);
    layouts.apply(file).read(reader::add);

    boolean dipFree =
        velocity.name().equals(VelocityKind.DIP_FREE.column())
            || layout.caption.says(VelocityKind.DIP_FREE.description());
    Picks found =
        new Picks(
            heading.key(),
            reader.functions(data.time().end(), warnings),
            dipFree ? VelocityKind.DIP_FREE : VelocityKind.STACKING);
    return layout.mayPackLines() ? PackedLines.explaining(found, layout.caption, data) : found;
  }

  private void add(VelocityLayout.Entry entry) {
    int line = entry.line();
    int number = count++;
    Vector2 at = placeOf(entry);
    place = at;
    unused.forEach(column -> column.add(entry.row()));
    if (NullValues.isNullVelocity(entry.get(Role.VELOCITY))) {
      nulls.add(entry.get(Role.VELOCITY), "line " + line);
      return;
    }
    if (times.isNull(notation.parse(entry.get(Role.TIME)))) {
      nulls.add(entry.get(Role.TIME), "line " + line);
      return;
    }
    double seconds = number(entry, Role.TIME) * units.seconds();
    double velocity = number(entry, Role.VELOCITY) * units.velocity();
    Picks.checkVelocity(
        layout.file,
        "line " + line,
        velocity,
        "If it is, write velocity(km/s) in the heading or in a comment at the top. If not, check the order of the columns.");
    if (Math.abs(seconds) > LATEST_SECONDS) {
      throw layout.fault(
          line, "%s s is no two-way time. Check the column's unit.", Faults.plain(seconds));
    }
    picks
        .computeIfAbsent(at, any -> new ArrayList<>())
        .add(new Pick(seconds, velocity, line, number));
    if (picks.size() > Picks.MOST_FUNCTIONS) {
      throw layout.fault(
          line,
          "a table may have %,d functions. Thin them, or use a volume.",
          Picks.MOST_FUNCTIONS);
    }
  }

  /** A table may give a place on a function's first row alone, and an inline on its first. */
  private Vector2 placeOf(VelocityLayout.Entry entry) {
    List<Role> roles = key.roles();
    if (roles.isEmpty()) {
      return Vector2.ZERO;
    }
    if (place != null && roles.stream().map(entry::get).allMatch(String::isEmpty)) {
      if (placeOnEveryRow) {
        throw layout.fault(
            entry.line(), "a value is missing. Fill it in, or put # before the line.");
      }
      ordered = true;
      return place;
    }
    double y = 0;
    if (place != null && key == Key.LINES && entry.get(Role.INLINE).isEmpty()) {
      y = place.y();
    } else if (roles.size() > 1) {
      y = number(entry, roles.get(1));
    }
    Vector2 given = new Vector2(number(entry, roles.get(0)), y);
    placeOnEveryRow |= given.equals(place);
    return given;
  }

  private double number(VelocityLayout.Entry entry, Role role) {
    String cell = entry.get(role);
    double value = notation.parse(cell);
    boolean isNull = role.isPlace() && NullValues.isNull(value);
    if (Math.abs(value) < Picks.FARTHEST && !isNull) {
      return value;
    }
    throw cell.isEmpty()
        ? layout.fault(
            entry.line(), "the %s is missing. Fill it in, or put # before the line.", role.word())
        : layout.fault(
            entry.line(),
            "the %s is \"%s\", which is %s. Mend it, or put # before the line.",
            role.word(),
            VelocityLayout.quotable(cell),
            isNull ? "a null value" : "not a usable number");
  }

  private Map<Vector2, VelocityFunction> functions(double recordEnd, List<String> warnings) {
    if (picks.isEmpty()) {
      throw Faults.in(
          layout.file,
          "no pick remains when its %s Export it again with its velocities.",
          nulls.warning().orElseThrow());
    }
    nulls.warning().ifPresent(warnings::add);
    unused.forEach(this::checkUnused);
    int sign = times.sign(picks.values());
    times.checkUnit(picks.values(), sign, units.seconds(), recordEnd);
    if (sign < 0) {
      warnings.add("its times run negative downwards, so their sign is reversed.");
    }
    Map<Vector2, VelocityFunction> functions = new HashMap<>();
    picks.forEach((at, all) -> functions.put(at, function(all, sign)));
    return functions;
  }

  private void checkUnused(UnusedColumn column) {
    Optional<Pick> merged =
        picks.values().stream()
            .flatMap(all -> column.parting(all, key).stream())
            .findFirst()
            .or(() -> key == Key.CDP_NUMBER ? column.mingling(picks) : Optional.empty());
    if (merged.isPresent()) {
      throw layout.unplaced(merged.get().line(), column.label());
    }
  }

  private VelocityFunction function(List<Pick> all, int sign) {
    all.sort(Comparator.comparingDouble(pick -> sign * pick.seconds()));
    List<Pick> distinct = new ArrayList<>();
    for (Pick pick : all) {
      Pick before = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (before == null || pick.seconds() != before.seconds()) {
        distinct.add(pick);
      } else if (pick.velocity() != before.velocity()) {
        throw layout.fault(
            pick.line(),
            "line %d has another velocity at the same place and time. Remove one, or name the"
                + " columns that tell the places apart.%s",
            before.line(),
            unused.isEmpty()
                ? ""
                : unused.stream()
                    .map(UnusedColumn::label)
                    .collect(Collectors.joining(", ", " These are not read: ", ".")));
      }
    }
    if (ordered) {
      checkOrder(distinct);
    }
    // Adding zero turns -0.0 into 0.0.
    return new VelocityFunction(
        distinct.stream().mapToDouble(pick -> sign * pick.seconds() + 0.0).toArray(),
        distinct.stream().mapToDouble(Pick::velocity).toArray());
  }

  private void checkOrder(List<Pick> distinct) {
    Optional<Pick> turn =
        Pick.turningPoint(distinct.stream().sorted(Comparator.comparingInt(Pick::number)).toList());
    if (turn.isPresent()) {
      throw layout.fault(
          turn.get().line(),
          "the times turn back, as if another function began. Either a value is missing, or one"
              + " place has two functions. Give each function a place of its own.");
    }
  }
}
