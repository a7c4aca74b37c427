package stepsim.input.table.time;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepsim.input.UnitWords;
import stepsim.input.UnitWords.Role;
import stepsim.input.Value;
import stepsim.model.Millis;

/**
 * What the numbers of a table's times count, as in s, min/lot or wph.
 *
 * @param millis in its unit of time; absent if it names none, as "per lot" does not
 */
public record Unit(OptionalLong millis, Basis basis) {
  public static final Unit NONE = new Unit(OptionalLong.empty(), Basis.UNSTATED);

  /**
   * What the time is for, or what is counted in it. Each has the roles of the words that say so.
   */
  public enum Basis {
    WAFER_RATE("WAFER PER TIME"),
    LOT_RATE("LOT PER TIME"),

    /** R turns s/wafer into s.wafer. */
    PER_WAFER("(PER|TIME) WAFER"),
    PER_LOT("(PER|TIME) LOT"),
    UNSTATED("TIME|RATE");

    private final Pattern shape;

    Basis(String shape) {
      this.shape = Pattern.compile(shape);
    }
  }

  /**
   * The text may hold what several places say of one column, as in "min, per lot". Absent if a word
   * is not understood, or if they disagree.
   */
  public static Optional<Unit> of(String text) {
    List<String> words =
        UnitWords.split(text).stream().filter(word -> UnitWords.role(word) != Role.FILLER).toList();
    Set<Long> times = new HashSet<>();
    words.forEach(word -> UnitWords.millis(word).ifPresent(times::add));
    List<Role> roles = words.stream().map(UnitWords::role).toList();
    return basis(roles)
        .filter(unused -> times.size() <= 1)
        .map(basis -> new Unit(times.stream().mapToLong(Long::longValue).findFirst(), basis))
        .filter(unit -> unit.isRate() || !roles.contains(Role.RATE));
  }

  /** Whether the text is understood, and says anything. */
  public static boolean isOne(String text) {
    return of(text).filter(unit -> !unit.equals(NONE)).isPresent();
  }

  /** Absent if a word is left over, or if there is more than one basis. */
  private static Optional<Basis> basis(List<Role> roles) {
    String shape = roles.stream().map(Role::name).collect(Collectors.joining(" "));
    Set<Basis> found = EnumSet.noneOf(Basis.class);
    for (Basis basis : Basis.values()) {
      String rest = basis.shape.matcher(shape).replaceAll("");
      if (!rest.equals(shape) && basis != Basis.UNSTATED) {
        found.add(basis);
      }
      shape = rest;
    }
    return shape.isBlank() && found.size() <= 1
        ? Optional.of(found.stream().findFirst().orElse(Basis.UNSTATED))
        : Optional.empty();
  }

  boolean isRate() {
    return basis == Basis.WAFER_RATE || basis == Basis.LOT_RATE;
  }

  public boolean isOtherThanMinutes() {
    return millis.orElse(Millis.MINUTE) != Millis.MINUTE;
  }

  /** Whether the number is anything but a plain time, or the time of one wafer. */
  public boolean isConverted() {
    return isRate() || basis == Basis.PER_LOT;
  }

  /** Of a cell under a column's unit: 30 min in a column of times per lot is per lot. */
  public Unit within(Unit column) {
    if (millis.isEmpty() && basis == Basis.UNSTATED) {
      return column;
    }
    Unit usual = column.isRate() ? NONE : column;
    return new Unit(
        millis.isPresent() ? millis : usual.millis, basis == Basis.UNSTATED ? usual.basis : basis);
  }

  /** The milliseconds for each wafer of a lot. A unit that names no time is in minutes. */
  public long perWafer(Value number, int wafers) {
    BigDecimal unit = BigDecimal.valueOf(millis.orElse(Millis.MINUTE));
    BigDecimal share =
        BigDecimal.valueOf(basis == Basis.PER_LOT || basis == Basis.LOT_RATE ? wafers : 1);
    return number.duration(
        amount -> {
          if (!isRate()) {
            return amount.multiply(unit).divide(share, MathContext.DECIMAL128);
          }
          if (amount.signum() == 0) {
            throw number.but("at that rate the lot would never finish");
          }
          return unit.divide(amount.multiply(share), MathContext.DECIMAL128);
        });
  }
}
