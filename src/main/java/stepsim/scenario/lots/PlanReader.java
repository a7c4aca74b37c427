package stepsim.scenario.lots;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepsim.input.InputFile;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.input.table.Table;
import stepsim.input.table.TimeColumn;
import stepsim.input.table.Totals;
import stepsim.input.table.header.Header;
import stepsim.input.table.header.SavedForm;
import stepsim.input.table.header.TableKind;
import stepsim.input.table.header.TableOptions;
import stepsim.input.table.header.TableSize;
import stepsim.input.table.sheet.Sheet;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.Plan;
import stepsim.output.words.StepperWords;

/** Reads a plan, and checks it against the lots and the fleet. */
public final class PlanReader {
  private static final String RETURNED = "returned";
  private static final String NAME = "stepper name";
  private static final int MISSING_LOTS_NAMED = 5;

  private final Table table;
  private final Optional<TimeColumn> returned;
  private final Fleet fleet;
  private final StepperNames steppers;
  private final Consumer<String> notices;
  private final Map<String, LotTicket> lots = new LinkedHashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<Plan.Assignment> assignments = new ArrayList<>();
  private final Map<String, Long> claims = new HashMap<>();

  public PlanReader(
      InputFile file,
      Fleet fleet,
      List<LotTicket> tickets,
      TableOptions options,
      Consumer<String> notices) {
    this.fleet = fleet;
    steppers = new StepperNames(fleet, true);
    this.notices = notices;
    tickets.forEach(lot -> lots.put(lot.name(), lot));
    // The sheet is chosen for the lot list, and the plan may well be on another.
    table = new Table(file, tableKind(), options.onAnySheet(), notices);
    returned = table.header(RETURNED).map(header -> new TimeColumn(table, header, false));
    // A heading for the lots may be meant for the list alone.
    tableKind()
        .chosenIn(options)
        .forEach(
            (field, heading) -> {
              if (!field.equals("lot")) {
                table.requireHeading(field, heading, notices);
              }
            });
  }

  public static TableKind tableKind() {
    Map<String, String> vocabulary = new HashMap<>();
    LotListColumns.LOT_HEADINGS.forEach(heading -> vocabulary.put(heading, "lot"));
    List.of("stepper", "stepperid", "stepperno")
        .forEach(heading -> vocabulary.put(heading, "stepper"));
    vocabulary.put(RETURNED, RETURNED);
    vocabulary.put("steppername", NAME);

    SavedForm saved =
        new SavedForm(
            List.of(
                new SavedForm.Column("stepper", "stepper", "\\d+"),
                new SavedForm.Column("lot", "lot", ".+")),
            Pattern.compile("returned_min|stepper_name"),
            Map.of("returned_min", RETURNED, "stepper_name", NAME));
    return new TableKind(
        vocabulary,
        Map.of("tool", "stepper"),
        List.of("stepper", "lot"),
        Set.of("lot", NAME),
        Set.of(RETURNED),
        saved,
        TableSize.OF_LOTS);
  }

  /** Every lot must appear exactly once, on a stepper that is qualified for it. */
  public PlanFile read(boolean withClaims) {
    table.forEachRow(row -> readRow(row, withClaims));
    List<String> missing = lots.keySet().stream().filter(lot -> !lines.containsKey(lot)).toList();
    if (!missing.isEmpty()) {
      throw table.errorAtHeader(leftOut(missing));
    }
    table.header(RETURNED).ifPresent(column -> noticeUncheckedTimes(column, withClaims));
    table
        .header(NAME)
        .filter(column -> !fleet.hasNames())
        .ifPresent(column -> noticeIgnored(column, "The scenario's steppers have no names."));
    return new PlanFile(new Plan(assignments), Map.copyOf(claims));
  }

  private void readRow(Sheet.Row row, boolean withClaims) {
    Value name = table.name(row, "lot", "the lot");
    if (!lots.containsKey(name.text()) && row.cells().stream().anyMatch(Totals::isLabel)) {
      notices.accept(table.origin(row) + ": skipped as a totals row.");
      return;
    }
    table.checkCells(row);
    LotTicket lot = listed(name);
    Integer earlier = lines.putIfAbsent(lot.name(), row.line());
    if (earlier != null) {
      throw name.but("line " + earlier + " already plans it. A plan names each lot once");
    }
    String ofLot = " of lot " + Spelling.quote(lot.name());
    Value cell = table.text(row, "stepper", "the stepper" + ofLot);
    int stepper = stepperIn(steppers.isName(cell.text()) ? cell : table.normalised(cell));
    checkName(table.text(row, NAME, "the stepper's name" + ofLot), cell, stepper);
    if (!lot.mayRunOn(stepper)) {
      throw cell.but("the lot is qualified only for steppers " + fleet.labelsOf(lot.steppers()));
    }
    assignments.add(new Plan.Assignment(stepper, lot.name()));
    if (withClaims) {
      readClaim(row, lot.name(), "the return time" + ofLot);
    }
  }

  /** A plan that was saved for another fleet must not put its lots on other tools in silence. */
  private void checkName(Value name, Value cell, int stepper) {
    if (fleet.hasNames() && !name.text().isEmpty() && !steppers.of(name).contains(stepper)) {
      throw name.but(
          "the column of steppers says "
              + Spelling.quote(cell.text())
              + ", which is "
              + Spelling.quote(StepperWords.label(fleet, stepper))
              + ". Make the two agree, or remove one");
    }
  }

  private int stepperIn(Value cell) {
    Set<Integer> meant = steppers.of(cell);
    if (meant.size() > 1) {
      throw cell.but(
          "that kind has "
              + meant.size()
              + " steppers. Name one, such as "
              + Spelling.quote(fleet.steppers().get(Collections.min(meant) - 1).label()));
    }
    return meant.iterator().next();
  }

  private LotTicket listed(Value name) {
    LotTicket lot = lots.get(name.name());
    if (lot == null) {
      // Text that is pasted from a page has no-break spaces.
      lot = lots.get(name.text().replace('\u00A0', ' '));
    }
    if (lot == null) {
      throw name.but(
          lots.isEmpty()
              ? "the lot list is empty"
              : "the lot list has no such lot. The nearest name is "
                  + Spelling.quote(Spelling.nearest(name.text(), lots.keySet())));
    }
    return lot;
  }

  /** An empty cell claims nothing. */
  private void readClaim(Sheet.Row row, String lot, String label) {
    Value cell = table.text(row, RETURNED, label);
    if (cell.text().isEmpty()) {
      return;
    }
    long time = returned.orElseThrow().length(row, cell);
    if (time == 0) {
      throw cell.but("it must be after the start. For no claim, leave it empty");
    }
    claims.put(lot, time);
  }

  private void noticeUncheckedTimes(Header column, boolean withClaims) {
    if (!withClaims) {
      noticeIgnored(column, "Only validate checks it.");
    } else if (claims.size() < lots.size()) {
      notices.accept(
          table.headerOrigin()
              + ": only "
              + claims.size()
              + " of the "
              + lots.size()
              + " lots have a return time"
              + (claims.isEmpty()
                  ? ", so the emulator's are checked."
                  : "; the others are not checked."));
    }
  }

  private void noticeIgnored(Header column, String why) {
    notices.accept(
        table.headerOrigin() + ": ignored column " + Spelling.quote(column.text()) + ". " + why);
  }

  private static String leftOut(List<String> missing) {
    String names =
        missing.stream()
            .limit(MISSING_LOTS_NAMED)
            .map(Spelling::quote)
            .collect(Collectors.joining(", "));
    int more = missing.size() - MISSING_LOTS_NAMED;
    return "the plan leaves out "
        + (missing.size() == 1 ? "lot " : "lots ")
        + names
        + (more > 0 ? " and " + more + " more" : "")
        + ". It must name every lot of the list.";
  }
}
