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

/**
 * Turns one tool's rows into a {@link ToolLog}. It assigns each wafer's stays to the stages of the
 * route, has wrong and missing stays repaired, and gathers the wafers into lots. A wafer that
 * passes through the tool twice counts as two wafers, in two lots.
 */
final class ToolAssembly {
  private final WaferRows rows;
  private final Flaws flaws;
  private final Route route;
  private final int[] wafers;
  private final List<StageStays> stages = new ArrayList<>();
  private final Map<Long, Visit> visits = new LinkedHashMap<>();

  /**
   * Counts the passes that have been kept, and so is the number that the next one gets as a wafer.
   */
  private int kept;

  /** Collects the wafers of one lot on one pass through the tool. */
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

  /** Returns the tool's log, or nothing if the rows show no usable route or no complete lot. */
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
    List<Visit> complete = withoutCutOff(lacksFirst, lacksLast);
    return complete.isEmpty() ? Optional.empty() : Optional.of(inOrder(name, complete));
  }

  /**
   * Stores each pass of a wafer and records its flaws. A pass with under half of the stages is
   * taken for a monitor wafer, and is left out.
   */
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
          // All rows of the pass are searched, because the mask may be named only in the aligner's.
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
   * Returns the lots that lie wholly within the log. A lot is cut off if one of its wafers lacks
   * the first stage and seems to have begun before the log's first entry, or lacks the last stage
   * and seems to have ended after the log's last exit.
   */
  private List<Visit> withoutCutOff(BitSet lacksFirst, BitSet lacksLast) {
    StageStays first = stages.get(0);
    StageStays last = stages.get(stages.size() - 1);
    long firstEntry =
        IntStream.range(0, kept).filter(first::isLogged).mapToLong(first::in).min().orElse(0);
    long lastExit =
        IntStream.range(0, kept).filter(last::isLogged).mapToLong(last::out).max().orElse(0);
    List<Visit> complete = new ArrayList<>();
    for (Visit visit : visits.values()) {
      boolean isCut =
          Arrays.stream(visit.wafers)
              .anyMatch(
                  wafer ->
                      (lacksFirst.get(wafer) && first.in(wafer) <= firstEntry)
                          || (lacksLast.get(wafer) && last.out(wafer) >= lastExit));
      if (isCut) {
        flaws.add(Flaws.Kind.CUT_OFF, visit.line);
      } else {
        complete.add(visit);
      }
    }
    visits.clear();
    return complete;
  }

  /** Sorts the lots by their start, and renumbers the wafers lot by lot in their order of entry. */
  private ToolLog inOrder(String name, List<Visit> complete) {
    StageStays first = stages.get(0);
    StageStays last = stages.get(stages.size() - 1);
    // Wafers are ordered by the sum of their entries into all stages. The first stage alone would
    // not do, because it may take several wafers at once, or its times may be estimates.
    Comparator<Integer> byEntry =
        Comparator.comparingDouble(
            wafer -> stages.stream().mapToDouble(stage -> (double) stage.in(wafer)).sum());
    ToLongFunction<Visit> start =
        visit -> Arrays.stream(visit.wafers).mapToLong(first::in).min().orElseThrow();
    complete.forEach(
        visit ->
            visit.wafers =
                Arrays.stream(visit.wafers)
                    .boxed()
                    .sorted(byEntry)
                    .mapToInt(Integer::intValue)
                    .toArray());
    complete.sort(Comparator.comparingLong(start).thenComparing(visit -> visit.wafers[0], byEntry));
    int[] firstWafers = new int[complete.size() + 1];
    List<LoggedLot> lots = new ArrayList<>();
    for (Visit visit : complete) {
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
    int[] order = complete.stream().flatMapToInt(visit -> Arrays.stream(visit.wafers)).toArray();
    stages.replaceAll(stage -> stage.inOrder(order));
    return new ToolLog(name, lots, Optional.of(new WaferStays(stages, firstWafers, lots.size())));
  }
}
