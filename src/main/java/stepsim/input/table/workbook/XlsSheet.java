package stepsim.input.table.workbook;

import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordFactory;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.record.WindowTwoRecord;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.RecordFormatException;
import org.jspecify.annotations.Nullable;
import stepsim.input.table.sheet.Markup;
import stepsim.input.table.workbook.StoredCell.Kind;

/** One pass over a sheet of an xls file. */
final class XlsSheet {
  /** A label with runs of fonts after its text, for which POI has no class. */
  private static final short RICH_LABEL = 0x00D6;

  private final RecordInputStream in;
  private final SharedText texts;
  private final CellStyles styles;
  private final boolean wasCalculated;
  private final SheetListener listener;

  /** A formula whose result is text, which follows in a record of its own. */
  private @Nullable FormulaRecord awaitingText;

  XlsSheet(
      RecordInputStream in,
      SharedText texts,
      CellStyles styles,
      boolean wasCalculated,
      SheetListener listener) {
    this.in = in;
    this.texts = texts;
    this.styles = styles;
    this.wasCalculated = wasCalculated;
    this.listener = listener;
  }

  /** Starts the next record, and gives its type. A file that is cut short has none. */
  static short advance(RecordInputStream in) {
    if (!in.hasNextRecord()) {
      throw new RecordFormatException("The records end too soon");
    }
    in.nextRecord();
    return in.getSid();
  }

  /** Whether the record has more, which may lie in one that continues it. */
  static boolean goesOn(RecordInputStream in) {
    return in.remaining() > 0 || (in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid);
  }

  void read() {
    if (advance(in) != BOFRecord.sid) {
      throw new RecordFormatException("No sheet starts here");
    }
    if (new BOFRecord(in).getType() != BOFRecord.TYPE_WORKSHEET) {
      return;
    }
    // A chart lies within its sheet, with a start, an end and cells of its own.
    int depth = 1;
    while (depth > 0 && !listener.isSatisfied()) {
      in.readRemainder();
      short type = advance(in);
      if (type == BOFRecord.sid) {
        depth++;
      } else if (type == EOFRecord.sid) {
        depth--;
      } else if (depth == 1) {
        readRecord(type);
      }
    }
    endFormula();
  }

  private void readRecord(short type) {
    switch (type) {
      case NumberRecord.sid -> number(new NumberRecord(in));
      case RKRecord.sid -> number(RecordFactory.convertToNumberRecord(new RKRecord(in)));
      case MulRKRecord.sid -> {
        for (NumberRecord number : RecordFactory.convertRKRecords(new MulRKRecord(in))) {
          number(number);
        }
      }
      case LabelSSTRecord.sid -> {
        LabelSSTRecord label = new LabelSSTRecord(in);
        tell(label, Kind.TEXT, texts.get(label.getSSTIndex()));
      }
      case LabelRecord.sid, RICH_LABEL -> label();
      case BoolErrRecord.sid -> truthOrError(new BoolErrRecord(in));
      case FormulaRecord.sid -> formula(new FormulaRecord(in));
      case StringRecord.sid -> result(new StringRecord(in));
      case MergeCellsRecord.sid -> merges(new MergeCellsRecord(in));
      case RowRecord.sid -> row(new RowRecord(in));
      case ColumnInfoRecord.sid -> columns(new ColumnInfoRecord(in));
      case WindowTwoRecord.sid -> window(new WindowTwoRecord(in));
      case UncalcedRecord.sid -> listener.awaitsCalculation();
      default -> {}
    }
  }

  private void number(NumberRecord number) {
    tell(number, Kind.NUMBER, digits(number.getValue()));
  }

  private void label() {
    int line = in.readUShort() + 1;
    int column = in.readUShort();
    CellFormat format = styles.formatOf(in.readUShort());
    String text = in.readString();
    endFormula();
    listener.cell(new StoredCell(line, column, Kind.TEXT, text, format, null));
  }

  private void truthOrError(BoolErrRecord cell) {
    if (cell.isError()) {
      tell(cell, Kind.ERROR, error(cell.getErrorValue()));
    } else {
      tell(cell, Kind.TEXT, truth(cell.getBooleanValue()));
    }
  }

  private void formula(FormulaRecord formula) {
    endFormula();
    if (formula.hasCachedResultString()) {
      awaitingText = formula;
      return;
    }
    // Of the writers that cannot calculate, some save 0, and some unmarked empty text.
    switch (formula.getCachedResultType()) {
      case NUMERIC ->
          result(formula, Kind.NUMBER, digits(formula.getValue()), formula.getValue() == 0);
      case STRING -> result(formula, Kind.TEXT, "", !formula.isCalcOnLoad());
      case BOOLEAN -> tell(formula, Kind.TEXT, truth(formula.getCachedBooleanValue()));
      default -> tell(formula, Kind.ERROR, error(formula.getCachedErrorValue()));
    }
  }

  private void result(FormulaRecord formula, Kind kind, String value, boolean mayBePlaceholder) {
    if (mayBePlaceholder && !wasCalculated) {
      tell(formula, Kind.UNCALCULATED, "");
    } else {
      tell(formula, kind, value);
    }
  }

  private void result(StringRecord text) {
    FormulaRecord formula = awaitingText;
    awaitingText = null;
    if (formula != null) {
      tell(formula, Kind.TEXT, text.getString());
    }
  }

  private void endFormula() {
    FormulaRecord formula = awaitingText;
    awaitingText = null;
    if (formula != null) {
      tell(formula, Kind.UNCALCULATED, "");
    }
  }

  private void merges(MergeCellsRecord merges) {
    for (int i = 0; i < merges.getNumAreas(); i++) {
      CellRangeAddress area = merges.getAreaAt(i);
      listener.merge(
          new Markup.Range(
              area.getFirstRow() + 1,
              area.getLastRow() + 1,
              area.getFirstColumn(),
              area.getLastColumn()));
    }
  }

  private void row(RowRecord row) {
    if (row.getZeroHeight()) {
      listener.hiddenRow(row.getRowNumber() + 1);
    }
  }

  private void columns(ColumnInfoRecord columns) {
    if (columns.getHidden()) {
      listener.hiddenColumns(columns.getFirstColumn(), columns.getLastColumn());
    }
  }

  private void window(WindowTwoRecord window) {
    if (!window.getDisplayZeros()) {
      listener.hidesZeros();
    }
  }

  private void tell(CellValueRecordInterface cell, Kind kind, String value) {
    endFormula();
    CellFormat format = styles.formatOf(cell.getXFIndex());
    String formula = cell instanceof FormulaRecord ? "" : null;
    listener.cell(
        new StoredCell(cell.getRow() + 1, cell.getColumn(), kind, value, format, formula));
  }

  private static String digits(double number) {
    boolean isCount = number == (int) number;
    return isCount ? Integer.toString((int) number) : Double.toString(number);
  }

  private static String truth(boolean value) {
    return value ? "TRUE" : "FALSE";
  }

  private static String error(int code) {
    return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR";
  }
}
