package stepsim.input.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.InputException;
import stepsim.input.Spelling;
import stepsim.input.UnitWords;
import stepsim.input.Value;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.Notes;
import stepsim.input.table.header.SideColumns.Kind;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.time.Elapsed;
import stepsim.input.table.time.Unit;

/** Reads the lengths of time in one column, in the unit that the table gives them anywhere. */
public final class TimeColumn {
  private static final Pattern NUMBER_AND_UNIT =
      Pattern.compile("(?s)([^\\p{L}]*\\d\\.?(?:[eE][-+]?\\d+)?)\\h*([\\p{L}(\\[/].{0,60})");
  private static final Pattern ZERO = Pattern.compile("0+([.,]0*)?");

  /** A list has few distinct units, and millions of cells. */
  private static final int UNITS_KEPT = 100;

  private final Table table;
  private final Header header;
  private final Optional<String> noteOnTime;
  private final Optional<String> noteOnBasis;
  private final Map<String, Optional<Unit>> units = new HashMap<>();
  private final List<Header> sides = new ArrayList<>();
  private final Optional<Header> doubtfulSide;
  private final boolean isShared;

  /** Shared is a stage whose work is spread over several chambers. */
  public TimeColumn(Table table, Header header, boolean isShared) {
    this.table = table;
    this.header = header;
    this.isShared = isShared;
    Notes notes = table.notesFor(header);
    noteOnTime = (header.isOfStage() ? notes : notes.withoutThoseOnStages()).aboutTime();
    noteOnBasis = notes.aboutBasis().filter(unused -> header.isOfStage());
    sides.addAll(table.columns(Kind.UNIT.of(header.field())));
    Optional<Header> general = table.header(Kind.UNIT.general()).filter(this::mayBeServedBy);
    boolean isClear = general.isPresent() && isClearlyServedBy(general.get());
    general.filter(unused -> isClear).ifPresent(sides::add);
    doubtfulSide = general.filter(unused -> !isClear);
    table
        .header(Kind.BASIS.of(header.field()))
        .or(() -> table.header(Kind.BASIS.general()).filter(this::givesBasis))
        .ifPresent(sides::add);
    if (lacksUnit()) {
      table.neighbours().checkNoUnitsAfter(header);
    }
  }

  /** Whether its bare numbers are said to be lengths of time. */
  boolean hasUnit() {
    return Unit.isOne(header.unit())
        || table
            .header(Kind.UNIT.of(header.field()))
            .filter(side -> table.survey(side).hasAny(Unit::isOne))
            .isPresent();
  }

  public boolean lacksUnit() {
    return header.unit().isEmpty() && sides.isEmpty() && table.hasBareTimes(header);
  }

  /** What its bare numbers are. */
  public String unitInWords() {
    List<String> words = new ArrayList<>();
    if (!header.unit().isEmpty() && !unit(header.unit()).equals(Optional.of(Unit.NONE))) {
      words.add(header.unit());
    }
    sides.forEach(side -> words.add("by column " + Spelling.quote(side.text())));
    return words.isEmpty() ? "min" : String.join(", ", words);
  }

  /** For a time that is no stage's. The cell is not empty. */
  public long length(Sheet.Row row, Value cell) {
    return perWafer(row, cell, 1);
  }

  /** The cell is not empty. */
  public long perWafer(Sheet.Row row, Value cell, int wafers) {
    Matcher parts = NUMBER_AND_UNIT.matcher(cell.text());
    Optional<Unit> own = parts.matches() ? unit(parts.group(2)) : Optional.empty();
    own = own.filter(unit -> !unit.equals(Unit.NONE));
    Value number = table.normalised(own.isPresent() ? cell.part(parts.group(1)) : cell);
    if (own.isEmpty()) {
      // What is no number is refused as such, before its unit is asked for.
      number.duration(amount -> BigDecimal.ZERO);
    }
    return unitOf(row, cell, own.orElse(Unit.NONE)).perWafer(number, wafers);
  }

  /** The cell is not empty, and may be written with colons. */
  public long perWaferInAnyForm(Sheet.Row row, Value cell, int wafers) {
    Optional<Elapsed> elapsed = Elapsed.of(cell, header.unit(), false);
    return elapsed.isPresent()
        ? perWafer(row, cell, elapsed.get(), wafers)
        : perWafer(row, cell, wafers);
  }

  /** Of a cell that is written with colons. */
  public long perWafer(Sheet.Row row, Value cell, Elapsed time, int wafers) {
    Unit unit = unitOf(row, cell, new Unit(OptionalLong.of(1), Unit.Basis.UNSTATED));
    return unit.perWafer(cell.part(String.valueOf(time.millis())), wafers);
  }

  private Unit unitOf(Sheet.Row row, Value cell, Unit own) {
    Unit unit = own.within(ofColumn(row, cell, own));
    if (!ZERO.matcher(cell.text()).matches()) {
      checkNoDoubt(row, cell, unit);
    }
    if (unit.isConverted() && !header.isOfStage()) {
      throw cell.but("only a stage's time can be a rate, or a time per lot");
    }
    if (unit.isConverted() && isShared) {
      throw cell.but(
          "the stage has several chambers, so a rate or a time per lot could be that of one or of"
              + " all. Give the time that a wafer spends in its chamber");
    }
    return unit;
  }

  private Unit ofColumn(Sheet.Row row, Value cell, Unit own) {
    boolean isBare = own.millis().isEmpty();
    String stated = isBare ? header.unit() : Elapsed.FORMAT.matcher(header.unit()).replaceAll("");
    Optional<Unit> unit = unit(stated);
    // A date's format or zone is no reason to refuse 2 h or 0.
    boolean isNeeded = header.isOfStage() || (isBare && !ZERO.matcher(cell.text()).matches());
    if (unit.isEmpty() && !isNeeded) {
      return Unit.NONE;
    }
    if (unit.isEmpty()) {
      throw table.errorAtHeader(
          "the column "
              + Spelling.quote(header.text())
              + " has the unit "
              + Spelling.quote(stated)
              + ", but "
              + known()
              + ".");
    }
    for (Header side : sides) {
      String given = unitIn(table.cell(row, side), side);
      Value value =
          new Value(cell.origin(), "the unit of " + cell.label(), row.cell(side.column()));
      if (unit(given).isEmpty()) {
        throw value.but(
            known()
                + ". If the column "
                + Spelling.quote(side.text())
                + " is about something else, rename it");
      }
      stated += ", " + given;
      unit = unit(stated);
      if (unit.isEmpty()) {
        throw value.but(
            "that disagrees with the unit of the column " + Spelling.quote(header.text()));
      }
    }
    return unit.get();
  }

  /** A column that is headed only "Unit" may be about the number of wafers. */
  private String unitIn(String cell, Header side) {
    boolean counts = Header.isCountingUnit(cell) || cell.matches("\\d+");
    if (cell.isEmpty() || (side.field().equals(Kind.UNIT.general()) && counts)) {
      return "";
    }
    boolean lacksPer = side.field().startsWith(Kind.BASIS.general()) && unit(cell).isEmpty();
    return lacksPer ? "per " + cell : cell;
  }

  private void checkNoDoubt(Sheet.Row row, Value cell, Unit unit) {
    boolean lacksTime = unit.millis().isEmpty();
    boolean lacksBasis = unit.basis() == Unit.Basis.UNSTATED;
    if (lacksTime && noteOnTime.isPresent()) {
      throw doubt("has no unit", noteOnTime.get(), "(s), (min) or (h)");
    }
    if (lacksBasis && noteOnBasis.isPresent()) {
      throw doubt(
          "does not say what its times are for", noteOnBasis.get(), "(min/wafer) or (min/lot)");
    }
    checkSides(row, cell, lacksTime, lacksBasis && header.isOfStage());
  }

  /** Where other rows have a unit, one without is not simply in minutes a wafer. */
  private void checkSides(Sheet.Row row, Value cell, boolean lacksTime, boolean lacksBasis) {
    for (Header side : sides) {
      boolean isBlank =
          table.cell(row, side).isEmpty() && !NUMBER_AND_UNIT.matcher(cell.text()).matches();
      if ((lacksTime && hasAny(side, Unit::isOtherThanMinutes))
          || (lacksBasis && isBlank && hasAny(side, Unit::isConverted))) {
        throw cell.but("this row has no unit under " + Spelling.quote(side.text()));
      }
    }
    if (lacksTime) {
      doubtfulSide.ifPresent(side -> checkIsNotMeant(row, cell, side));
    }
  }

  /** A rate or a time per lot can only be meant for the stages. */
  private void checkIsNotMeant(Sheet.Row row, Value cell, Header side) {
    Unit unit = unit(unitIn(table.cell(row, side), side)).orElse(Unit.NONE);
    if (unit.isConverted() ? header.isOfStage() : unit.isOtherThanMinutes()) {
      throw cell.but(
          "the column %s may or may not give its unit. Add (s), (min) or (h) to the heading %s"
              .formatted(Spelling.quote(side.text()), Spelling.quote(header.text())));
    }
  }

  private boolean hasAny(Header side, Predicate<Unit> test) {
    return table.survey(side).hasAny(cell -> unit(unitIn(cell, side)).filter(test).isPresent());
  }

  private InputException doubt(String lack, String note, String examples) {
    return table.errorAtHeader(
        "the column %s %s, while the file says %s. Add %s to its heading."
            .formatted(Spelling.quote(header.text()), lack, Spelling.quote(note), examples));
  }

  private boolean givesBasis(Header general) {
    return header.isOfStage() && hasAny(general, unit -> unit.basis() != Unit.Basis.UNSTATED);
  }

  /**
   * A general column serves those that lack a unit. If none does, the stages must agree with it.
   */
  private boolean mayBeServedBy(Header general) {
    List<Header> lacking = lackingUnit();
    boolean mustAgree =
        lacking.isEmpty()
            ? table.survey(general).hasAny(UnitWords::areUnit)
            : hasAny(general, Unit::isConverted);
    return lacking.contains(header) || (mustAgree && header.isOfStage() && sides.isEmpty());
  }

  /** Beside both stages and releases, "Unit" is more likely about the stages alone. */
  private boolean isClearlyServedBy(Header general) {
    if (Header.simplify(general.text()).matches(".*(time|zeit).*")) {
      return true;
    }
    return !table.neighbours().hasNumbersBefore(general)
        && (header.isOfStage() || lackingUnit().stream().noneMatch(Header::isOfStage));
  }

  private List<Header> lackingUnit() {
    return table.headers().stream()
        .filter(table::hasBareTimes)
        .filter(one -> unit(one.unit()).filter(unit -> unit.millis().isEmpty()).isPresent())
        .filter(one -> table.header(Kind.UNIT.of(one.field())).isEmpty())
        .toList();
  }

  private String known() {
    return "it must be in ms, s, min, h or d"
        + (header.isOfStage() ? ", per wafer or per lot, or a rate such as wafers/h" : "");
  }

  private Optional<Unit> unit(String text) {
    if (units.size() > UNITS_KEPT) {
      units.clear();
    }
    return units.computeIfAbsent(text, Unit::of);
  }
}
