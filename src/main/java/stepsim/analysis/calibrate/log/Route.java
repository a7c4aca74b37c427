package stepsim.analysis.calibrate.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepsim.input.table.header.Header;

/**
 * Works out the stages that a tool's wafers pass, and the modules of each stage. The order of
 * visits decides, because names differ from one maker to the next: if wafers visit either COT-1 or
 * COT-2 second, those two modules form the second stage. Names serve only to label the stages and
 * to accept a rarely used module.
 */
final class Route {
  private static final RouteParameters PARAMETERS = RouteParameters.DEFAULT;

  /** Matches the ending that numbers a chamber, as in COT-1, COT01 or COT-A. */
  private static final Pattern CHAMBER_NUMBER =
      Pattern.compile("(?<=.)([-_.#/ ]+\\p{L}|[-_.#/ ]*\\d+)$");

  private final WaferRows rows;
  private final Set<Integer> entryModules = new HashSet<>();
  private final List<Set<Integer>> stages = new ArrayList<>();

  Route(WaferRows rows, int[] wafers) {
    this.rows = rows;
    findEntryModules(wafers);
    findStages(wafers, usualLength(wafers));
  }

  int length() {
    return stages.size();
  }

  /** Returns a wafer's stays, split into a new pass wherever the wafer enters the tool again. */
  List<List<Stay>> passesOf(int wafer, Flaws flaws) {
    List<Stay> stays = rows.staysOf(wafer, flaws);
    List<List<Stay>> passes = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= stays.size(); i++) {
      if (i == stays.size()
          || (entryModules.contains(stays.get(i).module())
              && !entryModules.contains(stays.get(i - 1).module()))) {
        passes.add(stays.subList(from, i));
        from = i;
      }
    }
    return passes;
  }

  /**
   * Assigns as many stays of a pass to stages as the order of the route allows. The result is
   * indexed by stage, and has null where the pass lacks a stage.
   */
  @Nullable Stay[] match(List<Stay> pass) {
    @Nullable Stay[] matched = new Stay[length()];
    if (pass.size() == length()
        && IntStream.range(0, length()).allMatch(i -> fits(pass.get(i), i))) {
      return pass.toArray(matched);
    }
    // This is the longest common subsequence of the pass and the route. best[i][stage] is the most
    // matches that are possible from stay i and that stage onwards.
    int[][] best = new int[pass.size() + 1][length() + 1];
    for (int i = pass.size() - 1; i >= 0; i--) {
      for (int stage = length() - 1; stage >= 0; stage--) {
        best[i][stage] =
            fits(pass.get(i), stage)
                ? 1 + best[i + 1][stage + 1]
                : Math.max(best[i + 1][stage], best[i][stage + 1]);
      }
    }
    int i = 0;
    int stage = 0;
    while (i < pass.size() && stage < length()) {
      if (fits(pass.get(i), stage)) {
        matched[stage++] = pass.get(i++);
      } else if (best[i + 1][stage] >= best[i][stage + 1]) {
        i++;
      } else {
        stage++;
      }
    }
    return matched;
  }

  /**
   * Returns a name for each stage from what its modules' names share, such as COT for COT-1 and
   * COT-2. Where two stages would get the same name, their modules are listed or the step's number
   * is added.
   */
  List<String> names() {
    List<List<String>> modules =
        stages.stream().map(some -> some.stream().map(rows::moduleName).sorted().toList()).toList();
    List<String> stems = modules.stream().map(Route::commonName).toList();
    List<String> names = new ArrayList<>();
    for (int stage = 0; stage < length(); stage++) {
      String stem = stems.get(stage);
      String name = Collections.frequency(stems, stem) == 1 ? stem : listed(modules.get(stage));
      boolean isTaken =
          names.stream().anyMatch(other -> Header.simplify(other).equals(Header.simplify(name)));
      names.add(isTaken || name.isEmpty() ? (name + " step " + (stage + 1)).strip() : name);
    }
    return names;
  }

  private boolean fits(Stay stay, int stage) {
    return stages.get(stage).contains(stay.module());
  }

  private static String commonName(List<String> modules) {
    List<String> stems = modules.stream().map(Route::stem).distinct().toList();
    return stems.size() == 1 ? stems.get(0) : listed(modules);
  }

  private static String listed(List<String> modules) {
    return modules.stream().limit(4).collect(Collectors.joining("+"));
  }

  private static String stem(String module) {
    return module.matches("\\d+") ? module : CHAMBER_NUMBER.matcher(module).replaceFirst("");
  }

  /**
   * Finds the modules at which wafers begin, since a later visit to such a module starts a new
   * pass. A module at which wafers often end too, such as a load lock, is left out, or every exit
   * would look like a new pass.
   */
  private void findEntryModules(int[] wafers) {
    Map<Integer, Integer> visits = new HashMap<>();
    Map<Integer, Integer> firsts = new HashMap<>();
    Map<Integer, Integer> lasts = new HashMap<>();
    for (int wafer : wafers) {
      List<Stay> stays = rows.staysOf(wafer, new Flaws());
      stays.forEach(stay -> visits.merge(stay.module(), 1, Integer::sum));
      if (!stays.isEmpty()) {
        firsts.merge(stays.get(0).module(), 1, Integer::sum);
        lasts.merge(stays.get(stays.size() - 1).module(), 1, Integer::sum);
      }
    }
    double most = firsts.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    firsts.forEach(
        (module, count) -> {
          boolean isUsual =
              count >= PARAMETERS.leastShare() * most
                  || count >= PARAMETERS.leastShare() * visits.getOrDefault(module, 0);
          if (isUsual
              && count >= PARAMETERS.leastVisits()
              && 2 * lasts.getOrDefault(module, 0) < count) {
            entryModules.add(module);
          }
        });
  }

  /**
   * Returns the number of stages. That is normally the length of pass that accounts for the most
   * stays. On a long route, though, passes that lack a row can outnumber the complete ones, so a
   * slightly longer pass wins if it is common enough.
   */
  private int usualLength(int[] wafers) {
    Map<Integer, Long> counts =
        passes(wafers)
            .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()));
    int commonest =
        counts.keySet().stream()
            .max(Comparator.comparingLong(length -> length * counts.getOrDefault(length, 0L)))
            .orElse(0);
    long enough = counts.getOrDefault(commonest, 0L) / PARAMETERS.longerRouteDivisor();
    return IntStream.rangeClosed(commonest, commonest + PARAMETERS.mostMissingStays())
        .filter(length -> counts.getOrDefault(length, 0L) > enough)
        .max()
        .orElse(commonest);
  }

  /**
   * Finds each stage's modules from the passes of full length, in which the nth stay is at the nth
   * stage.
   */
  private void findStages(int[] wafers, int length) {
    Map<Integer, Integer> visits = new HashMap<>();
    List<Map<Integer, Integer>> byStage =
        Stream.<Map<Integer, Integer>>generate(TreeMap::new).limit(length).toList();
    passes(wafers)
        .filter(pass -> pass.size() == length)
        .forEach(
            pass -> {
              for (int stage = 0; stage < length; stage++) {
                byStage.get(stage).merge(pass.get(stage).module(), 1, Integer::sum);
                visits.merge(pass.get(stage).module(), 1, Integer::sum);
              }
            });
    for (Map<Integer, Integer> here : byStage) {
      String usual =
          stem(
              rows.moduleName(
                  Collections.max(here.entrySet(), Map.Entry.comparingByValue()).getKey()));
      Set<Integer> modules = new HashSet<>();
      here.forEach(
          (module, count) -> {
            boolean isReal =
                count >= PARAMETERS.leastVisits()
                    || wafers.length < PARAMETERS.smallLogWafers()
                    || stem(rows.moduleName(module)).equals(usual);
            if (isReal && count >= PARAMETERS.leastShare() * visits.getOrDefault(module, 0)) {
              modules.add(module);
            }
          });
      stages.add(modules);
    }
  }

  private Stream<List<Stay>> passes(int[] wafers) {
    return Arrays.stream(wafers).boxed().flatMap(wafer -> passesOf(wafer, new Flaws()).stream());
  }
}
