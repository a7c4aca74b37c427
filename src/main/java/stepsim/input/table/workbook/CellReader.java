package stepsim.input.table.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.IdentityHashMap;
import java.util.Set;
import stepsim.input.Spelling;
import stepsim.input.TextFile;
import stepsim.input.table.workbook.StoredCell.Kind;

/** Turns the cells of one sheet into the text that a person would type for them. */
public final class CellReader {
  /** Excel shows 15 digits; the rest is binary noise. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  /** Errors that were pasted or exported as text. People type #N/A to mean none. */
  private static final Set<String> ERRORS =
      Set.of("#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#SPILL!", "#CALC!");

  private final SheetSurvey survey;
  private final FormattedTime times;
  private final IdentityHashMap<FormatSection, FormattedNumber> numbers = new IdentityHashMap<>();

  /** What a column is read for, which decides how much of a format is part of the value. */
  public enum Use {
    NAME,
    COUNT,
    TIME,
    /** A time whose heading lets a bare number be a day number. */
    DATE,
    NONE
  }

  CellReader(SheetSurvey survey, boolean countsFrom1904) {
    this.survey = survey;
    times = new FormattedTime(countsFrom1904);
  }

  CellReading read(StoredCell cell, Use use) {
    if (survey.isUncalculated(cell)) {
      // Totals knows a sum that is still to be worked out by its sign.
      return CellReading.flawed("=" + cell.formula(), CellReading.NOT_CALCULATED);
    }
    if (cell.kind() == Kind.NUMBER) {
      return number(cell, use);
    }
    if (cell.kind() == Kind.ISO_DATE) {
      return times.ofIso(cell.value(), cell.format());
    }
    String text = TextFile.trim(cell.value());
    if (cell.kind() == Kind.ERROR || (text.startsWith("#") && ERRORS.contains(text))) {
      return CellReading.flawed(text, "shows the error " + text + ". Mend or clear it");
    }
    boolean isAsShown = cell.format().forText().isPresent() && use != Use.COUNT && use != Use.NONE;
    return CellReading.of(isAsShown ? TextFile.trim(cell.format().show(text)) : text);
  }

  private CellReading number(StoredCell cell, Use use) {
    BigDecimal stored;
    try {
      stored = new BigDecimal(cell.value());
    } catch (NumberFormatException e) {
      return CellReading.flawed(
          cell.value(), "is stored as a number, but holds " + Spelling.quote(cell.value()));
    }
    if (Math.abs(stored.scale()) > Double.MAX_EXPONENT) {
      return CellReading.of(stored.toString());
    }
    FormatSection section = cell.format().sectionFor(stored.doubleValue());
    FormattedNumber number = numbers.computeIfAbsent(section, FormattedNumber::new);
    boolean isTime = section.time() != FormatSection.Time.NONE;
    if (stored.signum() == 0 && isEmptyAtZero(cell, use, !isTime && number.hidesZero())) {
      return CellReading.EMPTY;
    }
    if (isTime) {
      return times.ofDays(stored.doubleValue(), section);
    }
    BigDecimal rounded = stored.round(EXCEL_DIGITS);
    return CellReading.of(
        switch (use) {
          case NAME -> number.asShown(rounded);
          case TIME -> number.asTime(rounded);
          case DATE -> times.from1900(number.asTime(rounded));
          case COUNT, NONE -> number.asCount(rounded);
        });
  }

  /** A formula gives 0 for an empty cell, and people hide that. A typed amount of 0 is meant. */
  private boolean isEmptyAtZero(StoredCell cell, Use use, boolean formatHidesZero) {
    return (cell.isFormula() || use == Use.NAME) && (formatHidesZero || survey.showsZerosAsEmpty());
  }
}
