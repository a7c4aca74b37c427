package stepsim.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import stepsim.model.Fleet;
import stepsim.model.LotTicket;
import stepsim.model.Plan;

/** Reads a plan, and checks it against the lots and the fleet. */
public final class PlanReader {
  private static final String RETURNED = "returned";
  private static final int MISSING_LOTS_NAMED = 5;

  private PlanReader() {}

  /** Every lot must appear exactly once, on a stepper that is qualified for it. */
  public static Plan read(Path file, Fleet fleet, List<LotTicket> lots, Consumer<String> notices) {
    Table table = new Table(file, layout(), notices);
    table
        .header(RETURNED)
        .ifPresent(
            column ->
                notices.accept(
                    table.headerOrigin()
                        + ": ignored column "
                        + Spelling.quote(column.text())
                        + ". Only validate checks it."));
    return plan(table, fleet, lots);
  }

  /** The same, with the return times that the plan claims. An empty cell claims nothing. */
  public static PlanFile withClaims(
      Path file, Fleet fleet, List<LotTicket> lots, Consumer<String> notices) {
    Table table = new Table(file, layout(), notices);
    Plan plan = plan(table, fleet, lots);
    Map<String, Long> claims = new HashMap<>();
    for (Sheet.Row row : table.rows()) {
      String lot = table.text(row, "lot", "the lot").text();
      String label = "the return time of lot " + Spelling.quote(lot);
      OptionalLong time = table.duration(row, RETURNED, label);
      if (time.orElse(1) == 0) {
        throw table
            .text(row, RETURNED, label)
            .but("it must be after the start. For no claim, leave it empty");
      }
      time.ifPresent(claimed -> claims.put(lot, claimed));
    }
    if (claims.size() < lots.size() && table.header(RETURNED).isPresent()) {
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
    return new PlanFile(plan, Map.copyOf(claims));
  }

  private static Plan plan(Table table, Fleet fleet, List<LotTicket> lots) {
    Map<String, LotTicket> byName = new LinkedHashMap<>();
    lots.forEach(lot -> byName.put(lot.name(), lot));
    Map<String, Integer> lines = new HashMap<>();
    List<Plan.Assignment> assignments = new ArrayList<>();
    for (Sheet.Row row : table.rows()) {
      Value name = table.text(row, "lot", "the lot");
      LotTicket lot = byName.get(name.name());
      if (lots.isEmpty()) {
        throw name.but("the lot list is empty");
      }
      if (lot == null) {
        String nearest = Spelling.quote(Spelling.nearest(name.text(), byName.keySet()));
        throw name.but("the lot list has no such lot. The nearest name is " + nearest);
      }
      Integer earlier = lines.put(lot.name(), row.line());
      if (earlier != null) {
        throw name.but("line " + earlier + " already plans it. A plan names each lot once");
      }
      Value stepper =
          table.number(row, "stepper", "the stepper of lot " + Spelling.quote(lot.name()));
      assignments.add(new Plan.Assignment(qualifiedStepper(stepper, lot, fleet), lot.name()));
    }
    byName.keySet().removeAll(lines.keySet());
    if (!byName.isEmpty()) {
      throw table.errorAtHeader(leftOut(byName.keySet()));
    }
    return new Plan(assignments);
  }

  private static Table.Layout layout() {
    Map<String, String> vocabulary = new HashMap<>();
    LotListReader.LOT_HEADINGS.forEach(heading -> vocabulary.put(heading, "lot"));
    List.of("stepper", "stepperid", "stepperno")
        .forEach(heading -> vocabulary.put(heading, "stepper"));
    vocabulary.put(RETURNED, RETURNED);
    return new Table.Layout(vocabulary, List.of("stepper", "lot"), Set.of("lot"), Set.of(RETURNED));
  }

  private static int qualifiedStepper(Value value, LotTicket lot, Fleet fleet) {
    int stepper = value.stepperNumber(fleet.size());
    if (!lot.mayRunOn(stepper)) {
      throw value.but("the lot is qualified only for steppers " + new TreeSet<>(lot.steppers()));
    }
    return stepper;
  }

  private static String leftOut(Set<String> missing) {
    String names =
        missing.stream()
            .limit(MISSING_LOTS_NAMED)
            .map(Spelling::quote)
            .collect(Collectors.joining(", "));
    int more = missing.size() - MISSING_LOTS_NAMED;
    return "the plan leaves out lot "
        + names
        + (more > 0 ? " and " + more + " more" : "")
        + ". It must name every lot of the list.";
  }
}
