package stepsim.input;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import stepsim.model.Millis;

/** One visible sheet of an xlsx file, as text. */
record Worksheet(InputFile file, String name, Markup markup) implements Sheet {
  /** Excel shows 15 digits; the rest is binary noise. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final Pattern LITERALS_IN_FORMAT =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]hms]*]|\\[[^\\]]{3,}]");
  private static final Pattern UNIT_IN_FORMAT =
      Pattern.compile("(?:General)?[0#.,\\\\ ]*\"? ?([\\p{L}\\\\/ ]+)\"?");

  private static final Pattern DATE_CODE = Pattern.compile("[dmyhs]", Pattern.CASE_INSENSITIVE);

  /** Excel's built-in dates for East Asia and Thailand, for which a file stores no code. */
  private static final Pattern REGIONAL_DATE_ID =
      Pattern.compile("2[7-9]|3[0-6]|5[0-8]|7[1-9]|8[01]");

  /** A count of days below this is a length of time, since nobody means a date in 1900. */
  private static final int FIRST_DATE = 367;

  /** By content, since exports are often named for a format that they do not have. */
  static boolean isWorkbook(InputFile file) {
    return file.signature().startsWith("504B03");
  }

  static List<Worksheet> all(InputFile file) {
    boolean hasMarkup = WorkbookSurvey.findsMarkup(file);
    try (ReadableWorkbook book = open(file)) {
      var visible =
          book.getSheets()
              .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
              .toList();
      if (visible.size() > Limits.SHEETS) {
        throw file.error(Limits.passed("this workbook", Limits.SHEETS, "sheets"));
      }
      List<Worksheet> sheets = new ArrayList<>();
      int room = Limits.MERGES;
      for (var sheet : visible) {
        Markup markup = hasMarkup ? Markup.read(file, sheet.getId(), room) : Markup.NONE;
        room -= markup.merges().size();
        sheets.add(new Worksheet(file, sheet.getName(), markup));
      }
      return sheets;
    } catch (IOException | RuntimeException e) {
      throw e instanceof InputException refusal ? refusal : unreadable(file);
    }
  }

  static InputException unreadable(InputFile file) {
    return file.error("this is not a readable xlsx workbook. Save it again as xlsx or CSV.");
  }

  @Override
  public void readWhile(Predicate<Row> reader) {
    try (ReadableWorkbook book = open(file);
        var stream = book.findSheet(name).orElseThrow().openStream()) {
      var rows = stream.iterator();
      boolean wanted = true;
      while (wanted && rows.hasNext()) {
        var row = rows.next();
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
          cells.add(row.getOptionalCell(column).map(Worksheet::text).orElse(""));
        }
        wanted = reader.test(new Row(row.getRowNum(), cells));
      }
    } catch (IOException | RuntimeException e) {
      throw e instanceof InputException refusal ? refusal : unreadable(file);
    }
  }

  @Override
  public String form() {
    return "xlsx, sheet " + Spelling.quote(name);
  }

  @Override
  public Optional<Character> usualMark() {
    return Optional.of('.');
  }

  private static ReadableWorkbook open(InputFile file) throws IOException {
    ReadingOptions withFormats = new ReadingOptions(true, true);
    return file.isOnDisk()
        ? new ReadableWorkbook(file.path().toFile(), withFormats)
        : new ReadableWorkbook(file.open(), withFormats);
  }

  private static String text(Cell cell) {
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
    }
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
      // Never calculated. An empty cell would pass for a time that is to be drawn.
      return "=" + cell.getFormula();
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return TextFile.trim(cell.getText());
    }
    return Math.abs(number.scale()) > Double.MAX_EXPONENT ? number.toString() : text(cell, number);
  }

  private static String text(Cell cell, BigDecimal number) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    boolean isRegionalDate =
        format.isEmpty()
            && REGIONAL_DATE_ID.matcher(String.valueOf(cell.getDataFormatId())).matches();
    if (isRegionalDate
        || DATE_CODE.matcher(LITERALS_IN_FORMAT.matcher(format).replaceAll("")).find()) {
      // Stored as a count of days, which must not pass for minutes.
      return number.doubleValue() < FIRST_DATE ? clock(number, format) : cell.asDate().toString();
    }
    String digits = number.round(EXCEL_DIGITS).stripTrailingZeros().toPlainString();
    Matcher unit = UNIT_IN_FORMAT.matcher(format);
    String suffix = unit.matches() ? Value.withoutRate(unit.group(1).replace("\\", "")) : "";
    if (Value.timeUnit(suffix).isPresent()) {
      return digits + " " + suffix;
    }
    // A lot shown as 010 is stored as 10 with the format 000.
    return format.matches("0+") && digits.matches("\\d+")
        ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
        : digits;
  }

  /** Typing 1:15 gives a cell in hours and minutes, whichever was meant, so it stays as typed. */
  private static String clock(BigDecimal days, String format) {
    Duration time = Duration.ofMillis(Math.round(days.doubleValue() * Millis.DAY));
    String whole =
        String.format(
            Locale.ROOT,
            "%d:%02d:%02d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart());
    if (!format.isEmpty() && !format.toLowerCase(Locale.ROOT).contains("s")) {
      return whole.replaceFirst(":00$", "");
    }
    return time.toMillisPart() == 0
        ? whole
        : String.format(Locale.ROOT, "%s.%03d", whole, time.toMillisPart());
  }
}
