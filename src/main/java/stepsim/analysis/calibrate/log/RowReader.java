package stepsim.analysis.calibrate.log;

import java.util.Optional;
import java.util.OptionalInt;
import stepsim.analysis.calibrate.log.EventWords.Meaning;
import stepsim.input.InputException;
import stepsim.input.Limits;
import stepsim.input.table.Table;
import stepsim.input.table.sheet.Sheet;

/** Reads one row of a log after another, as a stay, an event or a lot. */
final class RowReader {
  private final Table table;
  private final LogTimes times;
  private final Flaws flaws;
  private final OptionalInt quantityColumn;
  private final EventWords events = new EventWords();
  private final NameColumn tool;
  private final NameColumn lot;
  private final NameColumn wafer;
  private final NameColumn stage;
  private final NameColumn chamber;
  private final NameColumn event;
  private final NameColumn mask;
  private final NameColumn setup;
  private final NameColumn recipe;
  private int rowsOfSeveralWafers;

  /** The column of quantities is one that a wafer history ignores, but a lot history would use. */
  RowReader(Table table, LogTimes times, Flaws flaws, OptionalInt quantityColumn) {
    this.table = table;
    this.times = times;
    this.flaws = flaws;
    this.quantityColumn = quantityColumn;
    tool = new NameColumn(table, "tool");
    lot = new NameColumn(table, "lot");
    wafer = new NameColumn(table, "wafer");
    stage = new NameColumn(table, "stage");
    chamber = new NameColumn(table, "chamber");
    event = new NameColumn(table, "event");
    mask = new NameColumn(table, "mask");
    setup = new NameColumn(table, "setup");
    recipe = new NameColumn(table, "recipe");
  }

  void readStay(Sheet.Row row, WaferRows rows) {
    WaferRows.Name name = name(row);
    int module = rows.module(module(row));
    long in = times.read(row, "in");
    long out = times.readOut(row, in);
    if (checkKnown(in, out, row)) {
      rows.add(name, new Stay(module, in, out, row.line(), needs(row)));
    }
  }

  void readEvent(Sheet.Row row, WaferRows rows) {
    WaferRows.Name name = name(row);
    int module = rows.module(module(row));
    Meaning meaning = events.of(event.require(row));
    if (meaning == Meaning.NEITHER) {
      flaws.add(Flaws.Kind.OTHER_EVENT, row.line());
      return;
    }
    long time = times.read(row, "time");
    if (time == Stay.UNKNOWN) {
      throw new InputException(table.origin(row), "the time is empty.");
    }
    long in = meaning == Meaning.START ? time : Stay.UNKNOWN;
    long out = meaning == Meaning.END ? time : Stay.UNKNOWN;
    rows.add(name, new Stay(module, in, out, row.line(), needs(row)));
  }

  void readLot(Sheet.Row row, LotRows rows) {
    String name = lot.require(row);
    int wafers =
        table.number(row, "wafers", "the number of wafers").count(1, Limits.WAFERS_PER_LOT);
    long in = times.read(row, "in");
    long out = times.readOut(row, in);
    if (checkKnown(in, out, row)) {
      rows.add(
          tool(row),
          new LoggedLot(name, wafers, needs(row), in, out, times.readRelease(row, in), row.line()));
    }
  }

  EventWords events() {
    return events;
  }

  /** Says whether most rows give a quantity other than one wafer. */
  boolean hasLotsOfSeveralWafers() {
    return 2 * rowsOfSeveralWafers > table.rows();
  }

  private WaferRows.Name name(Sheet.Row row) {
    if (quantityColumn.isPresent()) {
      String quantity = row.cell(quantityColumn.getAsInt());
      rowsOfSeveralWafers +=
          quantity.isEmpty() || quantity.equals("1") || quantity.equals("1.0") ? 0 : 1;
    }
    Optional<String> ofLot = lot.exists() ? Optional.of(lot.require(row)) : Optional.empty();
    return new WaferRows.Name(tool(row), ofLot, wafer.require(row));
  }

  private LoggedModule module(Sheet.Row row) {
    return new LoggedModule(
        stage.exists() || !chamber.exists() ? stage.require(row) : "",
        chamber.exists() ? chamber.require(row) : "");
  }

  /** Returns whether both times are known, and records a flaw if they are not. */
  private boolean checkKnown(long in, long out, Sheet.Row row) {
    if (in == Stay.UNKNOWN) {
      flaws.add(out == Stay.UNKNOWN ? Flaws.Kind.UNREADABLE : Flaws.Kind.MISSING_START, row.line());
    } else if (out == Stay.UNKNOWN) {
      flaws.add(Flaws.Kind.MISSING_END, row.line());
    }
    return in != Stay.UNKNOWN && out != Stay.UNKNOWN;
  }

  private String tool(Sheet.Row row) {
    return tool.exists() ? tool.require(row) : "";
  }

  private LoggedLot.Needs needs(Sheet.Row row) {
    return mask.exists() || setup.exists() || recipe.exists()
        ? new LoggedLot.Needs(mask.find(row), setup.find(row), recipe.find(row))
        : LoggedLot.Needs.UNKNOWN;
  }
}
