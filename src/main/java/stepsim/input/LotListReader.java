package stepsim.input;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepsim.model.Fleet;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Mask;

/** Reads a lot list. */
final class LotListReader {
  static final List<String> LOT_HEADINGS =
      List.of("lot", "lotid", "lotname", "lotno", "lotnumber", "lot#");

  private static final Map<String, List<String>> HEADINGS =
      Map.of(
          "lot", LOT_HEADINGS,
          "wafers", List.of("wafers", "waferqty", "wafercount", "qty", "quantity", "pieces"),
          "mask", List.of("mask", "maskid", "reticle", "reticleid"),
          "release", List.of("release", "releasetime", "releasedate"),
          "priority", List.of("priority", "prior", "prio"),
          "due", List.of("due", "duetime", "duedate"),
          "steppers", List.of("steppers"));

  private static final String STAGE = "stage ";
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand |sub-?)?totals?|sum|summe|gesamt(summe|ergebnis)?):?|");
  private static final Pattern BETWEEN_STEPPERS = Pattern.compile("[\\h,;|/+]+");

  private final Table table;
  private final int steppers;
  private final Map<String, String> fieldOfStage = new LinkedHashMap<>();
  private final Consumer<String> notices;

  private LotListReader(Path file, Fleet fleet, Consumer<String> notices) {
    this.notices = notices;
    steppers = fleet.size();
    Map<String, String> vocabulary = new HashMap<>();
    HEADINGS.forEach((field, headings) -> headings.forEach(one -> vocabulary.put(one, field)));
    for (String stage : fleet.stageNames()) {
      String heading = Header.simplify(stage);
      // A stage called "mask" must not take over the mask column; "mask time" reaches it.
      if (!HEADINGS.containsKey(heading)) {
        vocabulary.put(heading, STAGE + heading);
      }
      vocabulary.putIfAbsent(heading + "time", STAGE + heading);
      fieldOfStage.put(stage, STAGE + heading);
    }
    Set<String> times = new HashSet<>(List.of("release", "due"));
    times.addAll(fieldOfStage.values());
    Table.Layout layout =
        new Table.Layout(
            vocabulary, List.of("lot", "wafers"), Set.of("lot", "mask", "steppers"), times);
    table = new Table(file, layout, notices);
    fieldOfStage.values().removeIf(field -> table.header(field).isEmpty());
  }

  static List<LotTicket> read(Path file, Fleet fleet, Consumer<String> notices) {
    return new LotListReader(file, fleet, notices).lots();
  }

  private List<LotTicket> lots() {
    List<LotTicket> lots = new ArrayList<>();
    Map<String, Integer> lines = new HashMap<>();
    long wafers = 0;
    for (Sheet.Row row : table.rows()) {
      if (isTotal(row, wafers)) {
        notices.accept(table.origin(row) + ": skipped as a totals row.");
        continue;
      }
      LotTicket lot = lot(row);
      Integer earlier = lines.put(lot.name(), row.line());
      if (earlier != null) {
        throw new InputException(
            table.origin(row),
            "lot "
                + Spelling.quote(lot.name())
                + " is a duplicate of the one on line "
                + earlier
                + ". Each lot needs a name of its own.");
      }
      lots.add(lot);
      wafers += lot.wafers();
    }
    if (lots.isEmpty()) {
      notices.accept(table.headerOrigin() + ": there are no lots below this header.");
    }
    lots.stream()
        .filter(lot -> lot.wafers() > LotMix.FULL_LOT)
        .findFirst()
        .ifPresent(lot -> noticeOversize(lot, requireNonNull(lines.get(lot.name()))));
    return lots;
  }

  private void noticeOversize(LotTicket lot, int line) {
    notices.accept(
        table.origin(line)
            + ": lot "
            + Spelling.quote(lot.name())
            + " has "
            + lot.wafers()
            + " wafers, more than a carrier's usual "
            + LotMix.FULL_LOT
            + ". Such lots are run as listed.");
  }

  /** A row is skipped only if it adds up; one that merely looks like a total is refused. */
  private boolean isTotal(Sheet.Row row, long wafersAbove) {
    Value name = table.text(row, "lot", "the lot");
    if (!TOTAL.matcher(name.text()).matches()) {
      return false;
    }
    String wafers = table.number(row, "wafers", "wafers").text();
    if (wafersAbove > 0 && wafers.matches(wafersAbove + "(\\.0*)?")) {
      return true;
    }
    if (name.text().isEmpty()) {
      return false;
    }
    throw name.but(
        "its wafers are not the sum of the rows above. Remove the row if it is a total, or else"
            + " rename the lot");
  }

  private LotTicket lot(Sheet.Row row) {
    String name = table.text(row, "lot", "the lot").name();
    String ofLot = " of lot " + Spelling.quote(name);
    String mask = table.text(row, "mask", "the mask" + ofLot).text();
    Value priority = table.number(row, "priority", "the priority" + ofLot);
    Map<String, Long> times = new HashMap<>();
    fieldOfStage.forEach(
        (stage, field) ->
            table
                .duration(row, field, "the " + stage + " time" + ofLot)
                .ifPresent(time -> times.put(stage, time)));
    return new LotTicket(
        name,
        wafers(table.number(row, "wafers", "the number of wafers" + ofLot)),
        mask.isEmpty() ? Mask.ownedBy(name) : Mask.named(mask),
        table.duration(row, "release", "the release" + ofLot).orElse(0),
        priority.text().isEmpty() ? 0 : priority.count(Integer.MIN_VALUE, Integer.MAX_VALUE),
        table.duration(row, "due", "the due time" + ofLot),
        qualified(table.text(row, "steppers", "a qualified stepper" + ofLot)),
        times);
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
