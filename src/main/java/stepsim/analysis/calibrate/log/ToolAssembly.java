package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stepsim.input.Limits;

/** Lays one tool's rows along its route, and gathers its wafers into lots. */
final class ToolAssembly {
  private final WaferRows rows;
  private final Flaws flaws;
  private final Route route;
  private final int[] wafers;
  private final List<StageStays> stages = new ArrayList<>();
  private final Map<Long, Visit> visits = new LinkedHashMap<>();
  private int kept;

  /** A lot on one pass through the tool. */
  private static final class Visit {
    final String name;
    final LoggedLot.Needs needs;
    int[] wafers = {};
    int line = Integer.MAX_VALUE;

    Visit(String name, LoggedLot.Needs needs) {
      this.name = name;
      this.needs = needs;
    }
  }

  ToolAssembly(WaferRows rows, int tool, Flaws flaws) {
    this.rows = rows;
    this.flaws = flaws;
    wafers = rows.wafersOf(tool);
    route = new Route(rows, wafers);
  }

  /** Absent if no route can be seen. */
  Optional<ToolLog> assemble(String name) {
    if (route.length() == 0 || route.length() > Limits.STAGES) {
      return Optional.empty();
    }
    int passes =
        Arrays.stream(wafers).map(wafer -> route.passesOf(wafer, new Flaws()).size()).sum();
    route.names().forEach(stage -> stages.add(new StageStays(stage, passes)));
    Arrays.stream(wafers).forEach(this::place);
    BitSet lacksFirst = lacking(stages.get(0));
    BitSet lacksLast = lacking(stages.get(stages.size() - 1));
    new StayRepair(stages, kept, flaws).repair();
    List<Visit> whole = withoutCutOff(lacksFirst, lacksLast);
    return whole.isEmpty() ? Optional.empty() : Optional.of(inOrder(name, whole));
  }

  private void place(int wafer) {
    int passNumber = 0;
    for (List<Stay> pass : route.passesOf(wafer, flaws)) {
      List<@Nullable Stay> matched = Arrays.asList(route.match(pass));
      long found = matched.stream().filter(Objects::nonNull).count();
      int line = pass.stream().mapToInt(Stay::line).min().orElseThrow();
      if (2 * found < route.length() || found == 0) {
        flaws.add(Flaws.Kind.MONITOR, line);
        continue;
      }
      if (found < pass.size()) {
        pass.stream()
            .filter(stay -> !matched.contains(stay))
            .forEach(stay -> flaws.add(Flaws.Kind.OFF_ROUTE, stay.line()));
      }
      if (found < route.length()) {
        flaws.add(Flaws.Kind.SKIPS_STAGE, line);
      }
      if (passNumber > 0) {
        flaws.add(Flaws.Kind.COMES_AGAIN, line);
      }
      keep(matched, visitOf(rows.lotOf(wafer), ++passNumber, pass), line);
    }
  }

  private Visit visitOf(int lot, int passNumber, List<Stay> pass) {
    return visits.computeIfAbsent(
        (long) lot << Integer.SIZE | passNumber,
        unused -> {
          String name =
              passNumber == 1 ? rows.lotName(lot) : rows.lotName(lot) + " (" + passNumber + ")";
          // A mask may be named only in the aligner's row.
          return new Visit(
              name,
              pass.stream().map(Stay::needs).distinct().reduce(LoggedLot.Needs::or).orElseThrow());
        });
  }

  private void keep(List<@Nullable Stay> matched, Visit visit, int line) {
    for (int stage = 0; stage < stages.size(); stage++) {
      Stay stay = matched.get(stage);
      if (stay != null) {
        stages.get(stage).put(kept, stay);
      }
    }
    visit.wafers = Arrays.copyOf(visit.wafers, visit.wafers.length + 1);
    visit.wafers[visit.wafers.length - 1] = kept++;
    visit.line = Math.min(visit.line, line);
  }

  private BitSet lacking(StageStays stage) {
    BitSet lacking = new BitSet();
    IntStream.range(0, kept).filter(wafer -> !stage.isLogged(wafer)).forEach(lacking::set);
    return lacking;
  }

  /**
   * Such a lot has a wafer that began before the log's first entry, or ended after its last exit.
   */
  private List<Visit> withoutCutOff(BitSet lacksFirst, BitSet lacksLast) {
    StageStays first = stages.get(0);
    StageStays last = stages.get(stages.size() - 1);
    long opens =
        IntStream.range(0, kept).filter(first::isLogged).mapToLong(first::in).min().orElse(0);
    long closes =
        IntStream.range(0, kept).filter(last::isLogged).mapToLong(last::out).max().orElse(0);
    List<Visit> whole = new ArrayList<>();
    for (Visit visit : visits.values()) {
      boolean isCut =
          Arrays.stream(visit.wafers)
              .anyMatch(
                  wafer ->
                      (lacksFirst.get(wafer) && first.in(wafer) <= opens)
                          || (lacksLast.get(wafer) && last.out(wafer) >= closes));
      if (isCut) {
        flaws.add(Flaws.Kind.CUT_OFF, visit.line);
      } else {
        whole.add(visit);
      }
    }
    visits.clear();
    return whole;
  }

  private ToolLog inOrder(String name, List<Visit> whole) {
    StageStays first = stages.get(0);
    StageStays last = stages.get(stages.size() - 1);
    // By all stages, since the first may take several at once, or be filled in.
    Comparator<Integer> byEntry =
        Comparator.comparingDouble(
            wafer -> stages.stream().mapToDouble(stage -> (double) stage.in(wafer)).sum());
    ToLongFunction<Visit> start =
        visit -> Arrays.stream(visit.wafers).mapToLong(first::in).min().orElseThrow();
    whole.forEach(
        visit ->
            visit.wafers =
                Arrays.stream(visit.wafers)
                    .boxed()
                    .sorted(byEntry)
                    .mapToInt(Integer::intValue)
                    .toArray());
    whole.sort(Comparator.comparingLong(start).thenComparing(visit -> visit.wafers[0], byEntry));
    int[] firstWafers = new int[whole.size() + 1];
    List<LoggedLot> lots = new ArrayList<>();
    for (Visit visit : whole) {
      firstWafers[lots.size() + 1] = firstWafers[lots.size()] + visit.wafers.length;
      long end = Arrays.stream(visit.wafers).mapToLong(last::out).max().orElseThrow();
      lots.add(
          new LoggedLot(
              visit.name,
              visit.wafers.length,
              visit.needs,
              start.applyAsLong(visit),
              end,
              OptionalLong.empty(),
              visit.line));
    }
    int[] order = whole.stream().flatMapToInt(visit -> Arrays.stream(visit.wafers)).toArray();
    stages.replaceAll(stage -> stage.inOrder(order));
    return new ToolLog(name, lots, Optional.of(new WaferStays(stages, firstWafers, lots.size())));
  }
}
