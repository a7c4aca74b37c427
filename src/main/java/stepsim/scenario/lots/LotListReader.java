package stepsim.scenario.lots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.Totals;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.sheet.Sheet;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.Layers;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Route;

/** Reads a lot list. */
public final class LotListReader {

  private static final Pattern UNIT = Pattern.compile("(?i)unit|uom|einheit");
  private static final Pattern NOT_WAFERS =
      Pattern.compile("(?i)(lot|die|dice|chip|cassette|carrier|foup|box(e)?|batch(e)?|kpc)s?");

  static final String SPREADSHEET_ERROR =
      "that is a spreadsheet's error. Mend the formula, or leave the cell empty";

  private final Table table;
  private final LotTimeColumns times;
  private final LotWeights weights;
  private final StepperNames steppers;
  private final ListedLayers layers;
  private final boolean needsSetups;
  private final Map<StageColumns.Subject, Header> stages;
  private final List<LotTicket> lots = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Totals totals;

  private LotListReader(
      Table table,
      StepperNames steppers,
      Layers known,
      TableOptions options,
      boolean needsWeights,
      Consumer<String> notices) {
    this.table = table;
    this.steppers = steppers;
    weights = new LotWeights(table, needsWeights, notices);
    layers = new ListedLayers(table, known, notices);
    needsSetups = steppers.fleet().needsSetups();
    totals = new Totals(notices);
    stages = StageColumns.in(table, steppers.fleet());
    times = new LotTimeColumns(table, options);
    stages.forEach((subject, header) -> times.addStage(header, subject.isShared()));
  }

  /**
   * Reads the list.
   *
   * @param chosenForLayers choices of columns that the table of layers has, so the list need not
   * @param needsWeights if not, a column of that name may hold something else
   */
  public static LotList read(
      InputFile file,
      StepperNames steppers,
      Layers layers,
      TableOptions options,
      Set<Value> chosenForLayers,
      boolean needsWeights,
      Consumer<String> notices) {
    Fleet fleet = steppers.fleet();
    TableKind tableKind = tableKind(file, fleet, layers, options);
    Table table = new Table(file, tableKind, options, notices);
    Map<String, Value> chosen = tableKind.chosenIn(options);

    chosen
        .entrySet()
        .removeIf(
            one ->
                chosenForLayers.contains(one.getValue())
                    && !table.hasChosen(one.getKey(), one.getValue()));
    chosen.forEach((field, heading) -> table.requireHeading(field, heading, notices));
    LotListReader reader =
        new LotListReader(table, steppers, layers, options, needsWeights, notices);
    table.forEachRow(reader::readRow);
    reader.totals.checkAtEnd();
    Optional<String> dates = reader.times.datesInWords();
    new ListWarnings(table, reader.lots, reader.lines, notices)
        .tell(chosen.keySet(), reader.times::lacksUnit);
    dates.ifPresent(words -> notices.accept(file + ": " + words));
    reader.stages.forEach(
        (subject, header) ->
            ToolSpeeds.ofList(fleet, reader.lots, subject, header.text())
                .ifPresent(words -> notices.accept(table.headerOrigin() + ": " + words)));
    List<LotList.Column> columns = table.headers().stream().map(reader::column).toList();
    return new LotList(file.toString(), table.sheet().form(), columns, dates, reader.lots);
  }

  /** Where the scenario has layers, a column of layers can take the place of the wafers. */
  private static TableKind tableKind(
      InputFile file, Fleet fleet, Layers layers, TableOptions options) {
    TableKind usual = LotListColumns.tableKind(fleet);
    if (layers.isEmpty()) {
      return usual;
    }
    TableKind byLayer = LotListColumns.tableKind(fleet, List.of("lot", LotListColumns.LAYER));
    List<String> fields =
        Table.headerOf(file, byLayer, options).headers().stream().map(Header::field).toList();
    return fields.contains(LotListColumns.LAYER) && !fields.contains("wafers") ? byLayer : usual;
  }

  private LotList.Column column(Header header) {
    String field =
        stages.entrySet().stream()
            .filter(stage -> header.field().endsWith(stage.getValue().field()))
            .map(
                stage ->
                    header
                        .field()
                        .replace(stage.getValue().field(), "time at " + stage.getKey().words()))
            .findFirst()
            .orElse(header.field());
    return new LotList.Column(header.text(), field, times.unitInWords(header.field()));
  }

  private void readRow(Sheet.Row row) {
    Value name = table.name(row, "lot", "the lot");
    String ofLot = " of lot " + Spelling.quote(name.text());
    Value wafers = table.number(row, "wafers", "the number of wafers" + ofLot);
    boolean isAsSaved = table.isAsSaved(row);
    if (!isAsSaved && totals.skips(row, name.text(), wafers)) {
      return;
    }
    table.checkCells(row);
    checkCountsWafers(row, wafers);
    Integer earlier = lines.putIfAbsent(name.name(), row.line());
    if (earlier != null) {
      throw new InputException(
          table.origin(row),
          "lot "
              + Spelling.quote(name.text())
              + " is a duplicate of the one on line "
              + earlier
              + ". Each lot needs a name of its own.");
    }
    Optional<Layer> layer = layers.of(row, ofLot);
    wafers = layers.wafers(wafers, layer, name.text());
    LotTicket lot = lot(row, name.text(), wafers(wafers), layer, ofLot);
    lots.add(lot);
    if (isAsSaved) {
      totals.countSaved(lot, wafers);
    } else {
      totals.count(lot, wafers);
    }
  }

  private LotTicket lot(
      Sheet.Row row, String name, int wafers, Optional<Layer> layer, String ofLot) {
    Value mask = table.name(row, "mask", "the mask" + ofLot);
    Value priority = table.number(row, "priority", "the priority" + ofLot);
    if (Missing.isError(mask.text()) && !table.isAsSaved(row)) {
      throw mask.but(SPREADSHEET_ERROR);
    }
    Map<String, Long> given = new HashMap<>();
    Route route = route(row, layer.map(Layer::route).orElse(Route.USUAL), wafers, given, ofLot);
    Set<Integer> qualified =
        steppers.inCell(table.text(row, "steppers", "a qualified stepper" + ofLot));
    long arrival = times.arrival(row, "the release" + ofLot);
    long release = Math.max(0, arrival);
    return new LotTicket(
        name,
        wafers,
        mask.text().isEmpty() ? layers.mask(layer, name) : Mask.named(mask.name()),
        family(row, ofLot).or(() -> layer.flatMap(Layer::setup)),
        release,
        priority.text().isEmpty() ? 0 : priority.count(Integer.MIN_VALUE, Integer.MAX_VALUE),
        times.due(row, "the due time" + ofLot, release),
        weights.of(row, "the weight" + ofLot),
        qualified.isEmpty() ? layer.map(Layer::steppers).orElse(qualified) : qualified,
        given,
        release - arrival,
        layer,
        route);
  }

  /**
   * Returns the layer's route as the row changes it. Times for every tool go into the map instead.
   */
  private Route route(
      Sheet.Row row, Route ofLayer, int wafers, Map<String, Long> given, String ofLot) {
    Route own = Route.USUAL;
    for (Map.Entry<StageColumns.Subject, Header> column : stages.entrySet()) {
      StageColumns.Subject subject = column.getKey();
      Value cell =
          table.text(row, column.getValue().field(), "the " + subject.words() + " time" + ofLot);
      if (StageColumns.isSkip(cell)) {
        own = own.replacedBy(subject.route(Optional.empty()));
      } else if (!cell.text().isEmpty()) {
        long time = times.perWafer(row, column.getValue(), cell, wafers);
        if (subject.kind().isEmpty()) {
          given.put(subject.stage(), time);
        } else {
          own = own.replacedBy(subject.route(Optional.of(new Distribution.Fixed(time))));
        }
      }
    }
    Route route = given.isEmpty() || ofLayer.isUsual() ? ofLayer : ofLayer.without(given.keySet());
    if (own.isUsual()) {
      return route;
    }
    Route whole = route.replacedBy(own);
    Optional<String> objection = StageColumns.objection(whole, steppers.fleet());
    if (objection.isPresent()) {
      throw new InputException(table.origin(row), "the row" + ofLot + " " + objection.get() + ".");
    }
    return whole;
  }

  private Optional<String> family(Sheet.Row row, String ofLot) {
    Value family = table.name(row, LotListColumns.SETUP, "the set-up family" + ofLot);
    if (needsSetups && Missing.isError(family.text()) && !table.isAsSaved(row)) {
      throw family.but(SPREADSHEET_ERROR);
    }
    return family.text().isEmpty() ? Optional.empty() : Optional.of(family.name());
  }

  /** A quantity may be followed by its unit. */
  private void checkCountsWafers(Sheet.Row row, Value count) {
    int next = table.header("wafers").map(header -> header.column() + 1).orElse(0);
    if (NOT_WAFERS.matcher(row.cell(next)).matches() && UNIT.matcher(table.heading(next)).find()) {
      throw count.but("its unit is " + Spelling.quote(row.cell(next)) + ". Give it in wafers");
    }
  }

  private static int wafers(Value count) {
    if (count.text().equals("0")) {
      throw count.but("it needs at least 1. Remove the row if the lot was scrapped");
    }
    return count.count(1, Limits.WAFERS_PER_LOT);
  }
}
