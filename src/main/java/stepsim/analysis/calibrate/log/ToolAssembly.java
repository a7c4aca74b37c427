package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import stepsim.input.Limits;

/**
 * Turns one tool's rows into a {@link ToolLog}, in these steps.
 *
 * <ol>
 *   <li>{@link ModuleGroups} finds the modules that can take each other's place.
 *   <li>{@link Passes} splits the stays of a wafer that goes through twice. It then counts as two
 *       wafers, in two lots.
 *   <li>{@link Line} lays all routes along one line of stages, and gives each stay its stage.
 *   <li>{@link SkippedStages} tells skipped stages from lost rows.
 *   <li>{@link StayRepair} drops the stays that cannot be true, and estimates the missing ones.
 * </ol>
 */
final class ToolAssembly {
  /** So many wafers show the modules of any tool. A longer log is sampled by whole lots. */
  private static final int WAFERS_SAMPLED = 30_000;

  /** If a greater share of its stays fits no one order of stages, the tool is no line. */
  private static final double MOST_OFF_LINE = 0.2;

  private final WaferRows rows;
  private final Flaws flaws;
  private final int[] wafers;
  private final ModuleGroups groups;
  private final Passes passes;
  private final List<StageStays> stages = new ArrayList<>();
  private final Map<Long, Visit> visits = new LinkedHashMap<>();

  /**
   * Counts the passes that have been kept, and so is the number that the next one gets as a wafer.
   */
  private int kept;

  private long staysOnLine;
  private long staysOffLine;
  private int firstLine = Integer.MAX_VALUE;

  ToolAssembly(WaferRows rows, int tool, Flaws flaws) {
    this.rows = rows;
    this.flaws = flaws;
    wafers = rows.wafersOf(tool);
    int stride = 1 + wafers.length / WAFERS_SAMPLED;
    int[] sample = Arrays.stream(wafers).filter(wafer -> rows.lotOf(wafer) % stride == 0).toArray();
    int[] studied = sample.length < WAFERS_SAMPLED / 4 ? wafers : sample;
    groups = new ModuleGroups(rows, studied);
    passes = new Passes(rows, groups, studied);
  }

  /** Returns the tool's log, or nothing if the rows show no line or no complete lot. */
  Optional<ToolLog> assemble(String name) {
    Line.Routes routes = new Line.Routes();
    for (int wafer : wafers) {
      passes.of(wafer).forEach(pass -> routes.add(rows.lotOf(wafer), groups.groupsOf(pass)));
    }
    Line line = new Line(routes);
    if (line.length() == 0 || line.length() > Limits.STAGES) {
      return Optional.empty();
    }
    IntStream.range(0, line.length()).forEach(stage -> stages.add(new StageStays(routes.passes())));
    Arrays.stream(wafers).forEach(wafer -> place(wafer, line));
    if (staysOffLine > MOST_OFF_LINE * (staysOnLine + staysOffLine)) {
      flaws.add(Flaws.Kind.NO_LINE, firstLine);
      return Optional.empty();
    }
    nameStages();
    SharedModules.renumber(stages, kept, rows::moduleNumbered);
    boolean namesRecipes =
        visits.values().stream().anyMatch(visit -> visit.needs.layer().isPresent());
    SkippedStages.mark(stages, kept, visits.values());
    BitSet lacksFirst = new BitSet();
    BitSet lacksLast = new BitSet();
    visits.values().forEach(visit -> noteLostRows(visit, lacksFirst, lacksLast));
    new StayRepair(stages, kept, flaws).repair();
    List<Visit> complete = withoutCutOff(lacksFirst, lacksLast);
    return complete.isEmpty()
        ? Optional.empty()
        : Optional.of(inOrder(name, complete, namesRecipes));
  }

  /** Stores each pass of a wafer, and records its flaws. */
  private void place(int wafer, Line line) {
    int passNumber = 0;
    for (List<Stay> pass : passes.of(wafer)) {
      int[] matched = line.match(groups.groupsOf(pass));
      long found = Arrays.stream(matched).filter(stage -> stage >= 0).count();
      int row = pass.stream().mapToInt(Stay::line).min().orElseThrow();
      firstLine = Math.min(firstLine, row);
      if (line.isMonitor(found)) {
        flaws.add(Flaws.Kind.MONITOR, row);
        // A real monitor follows the line for a few stages, and any other short pass is a route of
        // its own.
        staysOffLine += pass.size() - found;
        continue;
      }
      for (int stay = 0; stay < matched.length; stay++) {
        if (matched[stay] >= 0) {
          stages.get(matched[stay]).put(kept, pass.get(stay));
        } else {
          flaws.add(Flaws.Kind.OFF_ROUTE, pass.get(stay).line());
        }
      }
      staysOnLine += found;
      staysOffLine += pass.size() - found;
      if (passNumber > 0) {
        flaws.add(Flaws.Kind.COMES_AGAIN, row);
      }
      visitOf(rows.lotOf(wafer), ++passNumber).add(kept++, row, Stay.needsOf(pass));
    }
  }

  private Visit visitOf(int lot, int passNumber) {
    return visits.computeIfAbsent(
        (long) lot << Integer.SIZE | passNumber,
        unused ->
            new Visit(
                passNumber == 1 ? rows.lotName(lot) : rows.lotName(lot) + " (" + passNumber + ")",
                LoggedLot.Needs.UNKNOWN));
  }

  private void nameStages() {
    List<List<LoggedModule>> modules =
        stages.stream()
            .map(stage -> stage.modules().mapToObj(rows::moduleNumbered).toList())
            .toList();
    List<String> names = StageNames.of(modules);
    IntStream.range(0, stages.size()).forEach(stage -> stages.get(stage).setName(names.get(stage)));
  }

  /** Counts the wafers that lack a row, and marks those that lack their first or their last. */
  private void noteLostRows(Visit visit, BitSet lacksFirst, BitSet lacksLast) {
    List<StageStays> route =
        stages.stream().filter(stage -> !stage.isSkipped(visit.wafers[0])).toList();
    for (int wafer : visit.wafers) {
      lacksFirst.set(wafer, !route.get(0).isLogged(wafer));
      lacksLast.set(wafer, !route.get(route.size() - 1).isLogged(wafer));
      if (!route.stream().allMatch(stage -> stage.isLogged(wafer))) {
        int row =
            route.stream()
                .filter(stage -> stage.isLogged(wafer))
                .mapToInt(stage -> stage.line(wafer))
                .min()
                .orElseThrow();
        flaws.add(Flaws.Kind.SKIPS_STAGE, row);
      }
    }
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

  /** Sorts the lots by their turn, and renumbers the wafers lot by lot in their order of entry. */
  private ToolLog inOrder(String name, List<Visit> complete, boolean namesRecipes) {
    StageStays first = stages.get(0);
    StageStays last = stages.get(stages.size() - 1);
    // Wafers are ordered by the sum of their entries into all stages. The first stage alone would
    // not do, because it may take several wafers at once, or its times may be estimates.
    double[] entries = new double[kept];
    stages.forEach(stage -> Arrays.setAll(entries, wafer -> entries[wafer] + stage.in(wafer)));
    Comparator<Integer> byEntry = Comparator.comparingDouble(wafer -> entries[wafer]);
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
    // A lot can start long before its turn, at a stage that the lots ahead of it skip.
    StageStays common =
        stages.stream()
            .filter(stage -> complete.stream().noneMatch(visit -> stage.isSkipped(visit.wafers[0])))
            .findFirst()
            .orElse(first);
    ToLongFunction<Visit> turn =
        visit -> Arrays.stream(visit.wafers).mapToLong(common::in).min().orElseThrow();
    complete.sort(Comparator.comparingLong(turn).thenComparing(visit -> visit.wafers[0], byEntry));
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
    return new ToolLog(
        name, lots, Optional.of(new WaferStays(stages, firstWafers, lots.size(), namesRecipes)));
  }
}
