package stepsim.scenario.lots;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.Totals;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.SavedForm;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.header.TableSize;
import stepsim.input.table.sheet.Missing;
import stepsim.input.table.sheet.Sheet;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Route;

/** Reads a lot list. */
public final class LotListReader {
  static final List<String> LOT_HEADINGS =
      List.of("lot", "lotid", "lotname", "lotno", "lotnumber", "lot#");

  private static final String SETUP = "setup";
  private static final String WEIGHT = LotTables.WEIGHT;
  private static final Map<String, List<String>> HEADINGS =
      Map.of(
          "lot",
          LOT_HEADINGS,
          "wafers",
          List.of(
              "wafers",
              "waferqty",
              "wafercount",
              "qty",
              "quantity",
              "pieces",
              "pcs",
              "lotsize",
              "lotqty"),
          "mask",
          List.of("mask", "maskid", "maskname", "reticle", "reticleid", "reticlename"),
          "setup",
          List.of(SETUP, "setupfamily", "setupid", "setupname"),
          "release",
          List.of("release", "releasetime", "releasedate", "releasedatetime", "releasedate/time"),
          "priority",
          List.of("priority", "prior", "prio"),
          "due",
          List.of("due", "duetime", "duedate", "duedatetime", "duedate/time"),
          WEIGHT,
          List.of(WEIGHT, "lotweight"),
          "steppers",
          List.of("steppers"));
  private static final Map<String, String> FALLBACKS =
      Stream.of(
              "start",
              "startdate",
              "starttime",
              "arrival",
              "arrivaldate",
              "arrivaltime",
              "released")
          .collect(Collectors.toMap(heading -> heading, heading -> "release"));
  private static final Pattern BETWEEN_STEPPERS = Pattern.compile("[\\h,;|/+\\[\\]{}]+");

  private static final Pattern UNIT = Pattern.compile("(?i)unit|uom|einheit");
  private static final Pattern NOT_WAFERS =
      Pattern.compile("(?i)(lot|die|dice|chip|cassette|carrier|foup|box(e)?|batch(e)?|kpc)s?");

  private static final String SPREADSHEET_ERROR =
      "that is a spreadsheet's error. Mend the formula, or leave the cell empty";

  private static final String SAVED_SUFFIX = "_time_min";
  private static final List<SavedForm.Column> SAVED_COLUMNS =
      List.of(
          new SavedForm.Column("lot", "lot", ".+"),
          new SavedForm.Column("wafers", "wafers", "\\d+"),
          new SavedForm.Column("mask", "mask", ".*"),
          new SavedForm.Column(LotTables.RELEASE, "release", "-?\\d+\\.\\d+"),
          new SavedForm.Column("priority", "priority", "-?\\d+"),
          new SavedForm.Column("due_min", "due", "(-?\\d+\\.\\d+)?"),
          new SavedForm.Column("steppers", "steppers", "[\\d ]*"));

  private final Table table;
  private final LotTimeColumns times;
  private final LotWeights weights;
  private final int steppers;
  private final boolean needsSetups;
  private final Map<String, Header> columnOfStage = new LinkedHashMap<>();
  private final List<LotTicket> lots = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Totals totals;

  private LotListReader(
      Table table,
      Fleet fleet,
      TableOptions options,
      boolean needsWeights,
      Consumer<String> notices) {
    this.table = table;
    weights = new LotWeights(table, needsWeights, notices);
    steppers = fleet.size();
    needsSetups = fleet.needsSetups();
    totals = new Totals(notices);
    for (String stage : fleet.stageNames()) {
      table
          .header(savedFieldOf(stage))
          .or(() -> table.header(fieldOf(stage)))
          .ifPresent(header -> columnOfStage.put(stage, header));
    }
    times = new LotTimeColumns(table, options);
    columnOfStage.forEach(
        (stage, header) -> times.addStage(header, hasSeveralChambers(fleet, stage)));
  }

  private static boolean hasSeveralChambers(Fleet fleet, String stage) {
    return fleet.tools().stream()
        .flatMap(tool -> tool.stages().stream())
        .anyMatch(one -> one.name().equals(stage) && one.chambers() > 1);
  }

  /** Where the weights are not needed, a column of that name may hold something else. */
  public static LotList read(
      InputFile file,
      Fleet fleet,
      TableOptions options,
      boolean needsWeights,
      Consumer<String> notices) {
    TableKind tableKind = tableKind(fleet);
    Table table = new Table(file, tableKind, options, notices);
    tableKind
        .chosenIn(options)
        .forEach((field, heading) -> table.requireHeading(field, heading, notices));
    LotListReader reader = new LotListReader(table, fleet, options, needsWeights, notices);
    table.forEachRow(reader::readRow);
    reader.totals.checkAtEnd();
    Optional<String> dates = reader.times.datesInWords();
    new ListWarnings(table, reader.lots, reader.lines, notices)
        .tell(tableKind.chosenIn(options).keySet(), reader.times::lacksUnit);
    dates.ifPresent(words -> notices.accept(file + ": " + words));
    reader.columnOfStage.forEach(
        (stage, header) ->
            ToolSpeeds.warning(fleet, reader.lots, stage, header.text())
                .ifPresent(words -> notices.accept(table.headerOrigin() + ": " + words)));
    List<LotList.Column> columns = table.headers().stream().map(reader::column).toList();
    return new LotList(file.toString(), table.sheet().form(), columns, dates, reader.lots);
  }

  public static TableKind tableKind(Fleet fleet) {
    Map<String, String> vocabulary = new HashMap<>();
    HEADINGS.forEach((field, headings) -> headings.forEach(one -> vocabulary.put(one, field)));
    Set<String> times = new HashSet<>(List.of("release", "due"));
    Map<String, String> savedFields =
        new HashMap<>(Map.of(LotTables.FAMILY, SETUP, WEIGHT, WEIGHT));
    for (String stage : fleet.stageNames()) {
      String heading = Header.simplify(stage);
      // A stage called "mask" must not take over the mask column; "mask time" reaches it.
      // One called "setup" or "weight" does; "setup family" and "lot weight" reach those.
      if (heading.equals(SETUP)
          || heading.equals(WEIGHT)
          || (!HEADINGS.containsKey(heading) && !heading.isEmpty())) {
        vocabulary.put(heading, fieldOf(stage));
      }
      vocabulary.putIfAbsent(heading + "time", fieldOf(stage));
      savedFields.put(stage + SAVED_SUFFIX, savedFieldOf(stage));
      times.addAll(List.of(fieldOf(stage), savedFieldOf(stage)));
    }
    return new TableKind(
        vocabulary,
        FALLBACKS,
        List.of("lot", "wafers"),
        Set.of("lot", "mask", SETUP, "steppers"),
        times,
        new SavedForm(
            SAVED_COLUMNS,
            Pattern.compile("(?s).+" + SAVED_SUFFIX + "|" + LotTables.FAMILY + "|" + WEIGHT),
            savedFields),
        TableSize.OF_LOTS);
  }

  /** Stages of different tools share it if their names differ only in case and spacing. */
  private static String fieldOf(String stage) {
    return Header.STAGE + Header.simplify(stage);
  }

  private static String savedFieldOf(String stage) {
    return Header.STAGE + stage + SAVED_SUFFIX;
  }

  private LotList.Column column(Header header) {
    String field =
        columnOfStage.entrySet().stream()
            .filter(stage -> header.field().endsWith(stage.getValue().field()))
            .map(
                stage ->
                    header.field().replace(stage.getValue().field(), "time at " + stage.getKey()))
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
    LotTicket lot = lot(row, name.text(), wafers(wafers), ofLot);
    lots.add(lot);
    if (isAsSaved) {
      totals.countSaved(lot, wafers);
    } else {
      totals.count(lot, wafers);
    }
  }

  private LotTicket lot(Sheet.Row row, String name, int wafers, String ofLot) {
    Value mask = table.name(row, "mask", "the mask" + ofLot);
    Value priority = table.number(row, "priority", "the priority" + ofLot);
    Map<String, Long> given = new HashMap<>();
    if (Missing.isError(mask.text()) && !table.isAsSaved(row)) {
      throw mask.but(SPREADSHEET_ERROR);
    }
    columnOfStage.forEach(
        (stage, header) ->
            times
                .perWafer(row, header, "the " + stage + " time" + ofLot, wafers)
                .ifPresent(time -> given.put(stage, time)));
    long arrival = times.arrival(row, "the release" + ofLot);
    long release = Math.max(0, arrival);
    return new LotTicket(
        name,
        wafers,
        mask.text().isEmpty() ? Mask.ownedBy(name) : Mask.named(mask.name()),
        family(row, ofLot),
        release,
        priority.text().isEmpty() ? 0 : priority.count(Integer.MIN_VALUE, Integer.MAX_VALUE),
        times.due(row, "the due time" + ofLot, release),
        weights.of(row, "the weight" + ofLot),
        qualified(table.text(row, "steppers", "a qualified stepper" + ofLot)),
        given,
        release - arrival,
        Optional.empty(),
        Route.USUAL);
  }

  private Optional<String> family(Sheet.Row row, String ofLot) {
    Value family = table.name(row, SETUP, "the set-up family" + ofLot);
    if (needsSetups && Missing.isError(family.text()) && !table.isAsSaved(row)) {
      throw family.but(SPREADSHEET_ERROR);
    }
    return family.text().isEmpty() ? Optional.empty() : Optional.of(family.name());
  }

  /** A quantity may be followed by its unit. */
  private void checkCountsWafers(Sheet.Row row, Value count) {
    int next = table.header("wafers").orElseThrow().column() + 1;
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

  private Set<Integer> qualified(Value list) {
    return BETWEEN_STEPPERS
        .splitAsStream(list.text())
        .filter(number -> !number.isEmpty())
        .map(number -> list.part(number).stepperNumber(steppers))
        .collect(Collectors.toSet());
  }
}
