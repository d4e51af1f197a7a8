package oct.dataset.velocity;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import oct.Faults;
import oct.dataset.text.Notation;
import org.jspecify.annotations.Nullable;

/** Tells from a table's numbers whether 1,500 is one and a half, or fifteen hundred. */
final class NotationClues {
  private record Clue(String cell, int line) {}

  private final Path file;

  /** For each notation, the first number that only it can read. */
  private final Map<Notation, Clue> proofs = new EnumMap<>(Notation.class);

  private @Nullable Clue doubtfulComma;
  private @Nullable Clue doubtfulVelocity;

  NotationClues(Path file) {
    this.file = file;
  }

  void add(VelocityLayout.Entry entry) {
    for (Role role : Role.values()) {
      Clue clue = new Clue(entry.get(role), entry.line());
      if (clue.cell.isEmpty() || (role == Role.VELOCITY && NullValues.isNullVelocity(clue.cell))) {
        continue;
      }
      double point = Notation.POINT.parse(clue.cell);
      double comma = Notation.COMMA.parse(clue.cell);
      if (Double.isNaN(point) != Double.isNaN(comma)) {
        proofs.putIfAbsent(Double.isNaN(point) ? Notation.COMMA : Notation.POINT, clue);
      } else if (!Double.isNaN(point) && point != comma) {
        doubtfulComma = doubtfulComma == null && clue.cell.contains(",") ? clue : doubtfulComma;
        doubtfulVelocity = role == Role.VELOCITY ? clue : doubtfulVelocity;
      }
    }
  }

  /** The notation, given whether the heading says that velocities are in m/s or ft/s. */
  Notation notation(boolean wholeUnits) {
    Clue point = proofs.get(Notation.POINT);
    Clue comma = proofs.get(Notation.COMMA);
    if (point != null && comma != null) {
      throw Faults.in(
          file,
          "line %d has %s, but line %d has %s. Use one decimal mark throughout.",
          point.line,
          point.cell,
          comma.line,
          comma.cell);
    }
    if (point != null || comma != null) {
      return point != null ? Notation.POINT : Notation.COMMA;
    }
    if (wholeUnits && doubtfulVelocity != null) {
      return doubtfulVelocity.cell.contains(",") ? Notation.POINT : Notation.COMMA;
    }
    if (doubtfulComma != null) {
      throw Faults.in(
          file,
          "line %d: the comma in %s may mark thousands or decimals. Save the table without"
              + " thousands separators, or with decimal points.",
          doubtfulComma.line,
          doubtfulComma.cell);
    }
    return Notation.POINT;
  }
}
