package oct.dataset.velocity;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a column can hold, and the names that it goes by, without case or punctuation. */
enum Role {
  X(
      "(cdp|cmp|bin|mid|midpoint|utm|world|map)?(x|xd|xcoord|xcoordinate|coordx|easting|east)|x(cdp|cmp|utm)"),
  Y(
      "(cdp|cmp|bin|mid|midpoint|utm|world|map)?(y|yd|ycoord|ycoordinate|coordy|northing|north)|y(cdp|cmp|utm)"),
  INLINE("(inline|iline|il|inl|subline)(no|number)?"),
  CROSSLINE("(crossline|xline|xl|xln|crl)(no|number)?"),
  CDP("(cdp|cmp)(no|number)?|ens|ensemble"),
  TIME("t|t0|tnmo|tims|(time)?twtt?(time)?|(twoway|zerooffset)?(travel)?times?"),
  VELOCITY(
      "v0|(rms|nmo|stk|stack|stacking)?(v|vel|vels|velo|velocity|velocities)(rms|nmo|stk|stack|stacking)?"),
  /** Columns of tables that look like ours and are not. */
  UNFIT(
      "z|depths?|dpth|md|tvd(ss)?|(int|interval|avg|ave|average|inst)(v|vel|velocity|velocities)"
          + "|(v|vel|velocity)(int|interval|avg|ave|average|inst)"),
  /** The name of a 2D line, or an inline if a crossline goes with it. */
  LINE("(line|profile)(name)?"),
  /** Places that the data's headers do not turn into midpoints. */
  STATION(
      "sp|spn|vp|shot|(shot|source)point|station|stn|trace|trc|ffid|loc|location|function|func|well"
          + "|lat|latitude|lon|long|longitude"),
  /** What is said of a pick, and never tells where it lies. */
  REMARK(
      "(remark|comment|note|flag)s?|description|quality|qc|status|weight|semblance|coherence"
          + "|confidence|error|eta|fold|horizon|layer|event|picker|author|user|date"),
  OTHER("(?!)");

  private final Pattern names;

  Role(String names) {
    this.names = Pattern.compile(names);
  }

  /** The role of a name in lower case. */
  static Role named(String name) {
    String letters = name.replaceAll("[^\\p{L}\\d]", "");
    return Arrays.stream(values())
        .filter(role -> role.names.matcher(letters).matches())
        .findFirst()
        .orElse(OTHER);
  }

  /** Whether a table could be read from such a column, or be refused for it. */
  boolean isVital() {
    return compareTo(UNFIT) <= 0;
  }

  /** Whether it says where a function lies, even if we cannot use that. */
  boolean isPlace() {
    return compareTo(CDP) <= 0 || this == LINE || this == STATION;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
