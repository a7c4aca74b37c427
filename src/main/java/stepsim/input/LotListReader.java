package stepsim.input;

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
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.Mask;

/** Reads a lot list. */
final class LotListReader {
  static final List<String> LOT_HEADINGS =
      List.of("lot", "lotid", "lotname", "lotno", "lotnumber", "lot#");

  private static final Map<String, List<String>> HEADINGS =
      Map.of(
          "lot", LOT_HEADINGS,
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
          "mask", List.of("mask", "maskid", "maskname", "reticle", "reticleid", "reticlename"),
          "release",
              List.of(
                  "release", "releasetime", "releasedate", "releasedatetime", "releasedate/time"),
          "priority", List.of("priority", "prior", "prio"),
          "due", List.of("due", "duetime", "duedate", "duedatetime", "duedate/time"),
          "steppers", List.of("steppers"));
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
  private static final Pattern BETWEEN_STEPPERS = Pattern.compile("[\\h,;|/+]+");

  private final Table table;
  private final LotTimeColumns times;
  private final int steppers;
  private final Map<String, String> fieldOfStage = new LinkedHashMap<>();
  private final List<LotTicket> lots = new ArrayList<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final Totals totals;

  private LotListReader(Table table, Fleet fleet, TableOptions options, Consumer<String> notices) {
    this.table = table;
    steppers = fleet.size();
    totals = new Totals(notices);
    times = new LotTimeColumns(table, options);
    fleet.stageNames().stream()
        .filter(stage -> table.header(fieldOf(stage)).isPresent())
        .forEach(stage -> fieldOfStage.put(stage, fieldOf(stage)));
  }

  static LotList read(InputFile file, Fleet fleet, TableOptions options, Consumer<String> notices) {
    Layout layout = layout(fleet);
    Table table = new Table(file, layout, options, notices);
    layout.chosenIn(options).forEach(table::requireHeading);
    LotListReader reader = new LotListReader(table, fleet, options, notices);
    table.forEachRow(reader::readRow);
    reader.totals.checkAtEnd();
    Optional<String> dates = reader.times.datesInWords();
    new ListDoubts(table, reader.lots, reader.lines, notices)
        .tell(layout.chosenIn(options).keySet());
    dates.ifPresent(words -> notices.accept(file + ": " + words));
    List<LotList.Column> columns =
        table.headers().stream().map(header -> reader.column(header, layout)).toList();
    return new LotList(file.toString(), table.sheet().form(), columns, dates, reader.lots);
  }

  static Layout layout(Fleet fleet) {
    Map<String, String> vocabulary = new HashMap<>();
    HEADINGS.forEach((field, headings) -> headings.forEach(one -> vocabulary.put(one, field)));
    Set<String> times = new HashSet<>(List.of("release", "due"));
    for (String stage : fleet.stageNames()) {
      String heading = Header.simplify(stage);
      // A stage called "mask" must not take over the mask column; "mask time" reaches it.
      if (!HEADINGS.containsKey(heading)) {
        vocabulary.put(heading, fieldOf(stage));
      }
      vocabulary.putIfAbsent(heading + "time", fieldOf(stage));
      times.add(fieldOf(stage));
    }
    return new Layout(
        vocabulary, FALLBACKS, List.of("lot", "wafers"), Set.of("lot", "mask", "steppers"), times);
  }

  private static String fieldOf(String stage) {
    return Header.STAGE + Header.simplify(stage);
  }

  private LotList.Column column(Header header, Layout layout) {
    String field =
        fieldOfStage.entrySet().stream()
            .filter(stage -> stage.getValue().equals(header.field()))
            .map(stage -> "time at " + stage.getKey())
            .findFirst()
            .orElse(header.field());
    Optional<String> unit = Optional.of(header.unit().isEmpty() ? "min" : header.unit());
    return new LotList.Column(
        header.text(),
        field,
        unit.filter(
            unused ->
                layout.timeFields().contains(header.field()) && !times.hasDates(header.field())));
  }

  private void readRow(Sheet.Row row) {
    Value name = table.name(row, "lot", "the lot");
    String ofLot = " of lot " + Spelling.quote(name.text());
    Value wafers = table.number(row, "wafers", "the number of wafers" + ofLot);
    if (totals.skips(row, name.text(), wafers)) {
      return;
    }
    table.checkCells(row);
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
    totals.count(lot, wafers);
  }

  private LotTicket lot(Sheet.Row row, String name, int wafers, String ofLot) {
    Value mask = table.name(row, "mask", "the mask" + ofLot);
    Value priority = table.number(row, "priority", "the priority" + ofLot);
    Map<String, Long> given = new HashMap<>();
    fieldOfStage.forEach(
        (stage, field) ->
            times
                .perWafer(row, field, "the " + stage + " time" + ofLot)
                .ifPresent(time -> given.put(stage, time)));
    return new LotTicket(
        name,
        wafers,
        mask.isNothing() ? Mask.ownedBy(name) : Mask.named(mask.name()),
        times.release(row, "the release" + ofLot),
        priority.text().isEmpty() ? 0 : priority.count(Integer.MIN_VALUE, Integer.MAX_VALUE),
        times.due(row, "the due time" + ofLot),
        qualified(table.text(row, "steppers", "a qualified stepper" + ofLot)),
        given);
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
