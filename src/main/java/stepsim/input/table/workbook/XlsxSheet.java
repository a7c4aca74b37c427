package stepsim.input.table.workbook;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.table.sheet.Markup;
import stepsim.input.table.workbook.StoredCell.Kind;

/** One pass over a sheet of an xlsx file. */
final class XlsxSheet {
  private static final Pattern RANGE =
      Pattern.compile("(?i)([A-Z]{1,3})(\\d{1,9}):([A-Z]{1,3})(\\d{1,9})");

  private final InputFile file;
  private final XmlPart xml;
  private final SharedText texts;
  private final CellStyles styles;
  private final SheetListener listener;

  // A row or cell that does not say where it is follows the one before.
  private int line;
  private int column;

  XlsxSheet(
      InputFile file, XmlPart xml, SharedText texts, CellStyles styles, SheetListener listener) {
    this.file = file;
    this.xml = xml;
    this.texts = texts;
    this.styles = styles;
    this.listener = listener;
  }

  void read() throws XMLStreamException {
    while (!listener.isSatisfied() && xml.next()) {
      if (xml.is("sheetData")) {
        readRows();
      } else if (xml.is("mergeCell")) {
        range(xml.attribute("ref")).ifPresent(listener::merge);
      } else if (xml.is("col") && xml.flag("hidden", false)) {
        listener.hiddenColumns(xml.number("min", 1) - 1, xml.number("max", 0) - 1);
      } else if (xml.is("sheetView") && !xml.flag("showZeros", true)) {
        listener.hidesZeros();
      } else if (xml.is("sheetCalcPr") && xml.flag("fullCalcOnLoad", false)) {
        listener.awaitsCalculation();
      }
    }
  }

  private void readRows() throws XMLStreamException {
    int depth = xml.depth();
    while (!listener.isSatisfied() && xml.nextWithin(depth)) {
      if (xml.is("c")) {
        locate(xml.attribute("r"));
        readCell();
      } else if (xml.is("row")) {
        line = xml.number("r", line + 1);
        column = -1;
        if (xml.flag("hidden", false)) {
          listener.hiddenRow(line);
        }
      }
    }
  }

  private void locate(String address) {
    int letters = 0;
    while (letters < address.length() && address.charAt(letters) > '9') {
      letters++;
    }
    column = letters == 0 ? column + 1 : column(address, letters);
    if (letters < address.length()) {
      line = Integer.parseInt(address, letters, address.length(), 10);
    }
    if (column >= Limits.COLUMNS) {
      throw new InputException(
          file.origin(line), Limits.passed("this row", Limits.COLUMNS, "columns"));
    }
  }

  private void readCell() throws XMLStreamException {
    String type = xml.attribute("t");
    CellFormat format = styles.formatOf(xml.number("s", 0));
    String value = null;
    String formula = null;
    String array = "";
    int depth = xml.depth();
    while (xml.nextWithin(depth)) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "is" -> {
          type = "is";
          value = XlsxText.ofRuns(xml, file);
        }
        case "f" -> {
          array = xml.attribute("t").equals("shared") ? "" : xml.attribute("ref");
          formula = xml.text();
        }
        default -> xml.skip();
      }
    }
    boolean hasValue = value != null && (isText(type) || !value.isBlank());
    if (hasValue || formula != null) {
      StoredCell cell = cell(type, hasValue ? value : null, format, formula);
      listener.cell(cell);
      if (!array.isEmpty()) {
        range(array).ifPresent(range -> listener.arrayFormula(range, cell));
      }
    }
  }

  private StoredCell cell(
      String type, @Nullable String stored, CellFormat format, @Nullable String formula) {
    if (stored == null) {
      return new StoredCell(line, column, Kind.UNCALCULATED, "", format, formula);
    }
    Kind kind =
        switch (type) {
          case "", "n" -> Kind.NUMBER;
          case "d" -> Kind.ISO_DATE;
          case "e" -> Kind.ERROR;
          default -> Kind.TEXT;
        };
    String value =
        switch (type) {
          case "s" -> texts.get(Integer.parseInt(stored.strip()));
          case "str", "inlineStr" -> XlsxText.unescaped(stored);
          case "b" -> XmlPart.isTrue(stored.strip()) ? "TRUE" : "FALSE";
          default -> stored.strip();
        };
    return new StoredCell(line, column, kind, value, format, formula);
  }

  /** Only text can be empty and still be the result of a formula. */
  private static boolean isText(String type) {
    return type.equals("str") || type.equals("is") || type.equals("inlineStr");
  }

  /** Absent for a single cell. */
  private static Optional<Markup.Range> range(String corners) {
    Matcher parts = RANGE.matcher(corners.replace("$", ""));
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Markup.Range(
            Integer.parseInt(parts.group(2)),
            Integer.parseInt(parts.group(4)),
            column(parts.group(1), parts.group(1).length()),
            column(parts.group(3), parts.group(3).length())));
  }

  private static int column(String address, int letters) {
    int number = 0;
    for (int i = 0; i < letters && number <= Limits.COLUMNS; i++) {
      number = 26 * number + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
    }
    return number - 1;
  }
}
