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
 * The stages that a tool's wafers pass, and the modules of each. It goes by routes first and names
 * second.
 */
final class Route {
  /** Of a module's visits, so many must be at one point of the route for it to belong there. */
  private static final double BELONGS = 0.3;

  /** A module with fewer visits is a slip, unless it is named like the others of its stage. */
  private static final int SURE_VISITS = 3;

  private static final int FEW_WAFERS = 30;
  private static final int MOST_SKIPPED = 3;
  private static final Pattern CHAMBER_NUMBER =
      Pattern.compile("(?<=.)([-_.#/ ]+\\p{L}|[-_.#/ ]*\\d+)$");

  private final WaferRows rows;
  private final Set<Integer> entries = new HashSet<>();
  private final List<Set<Integer>> stages = new ArrayList<>();

  Route(WaferRows rows, int[] wafers) {
    this.rows = rows;
    findEntries(wafers);
    findStages(wafers, usualLength(wafers));
  }

  int length() {
    return stages.size();
  }

  /** A wafer's stays, cut wherever it enters the tool again. */
  List<List<Stay>> passesOf(int wafer, Flaws flaws) {
    List<Stay> stays = rows.staysOf(wafer, flaws);
    List<List<Stay>> passes = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= stays.size(); i++) {
      if (i == stays.size()
          || (entries.contains(stays.get(i).module())
              && !entries.contains(stays.get(i - 1).module()))) {
        passes.add(stays.subList(from, i));
        from = i;
      }
    }
    return passes;
  }

  /** By stage: the most stays of a pass that follow the route. */
  @Nullable Stay[] match(List<Stay> pass) {
    @Nullable Stay[] matched = new Stay[length()];
    if (pass.size() == length()
        && IntStream.range(0, length()).allMatch(i -> fits(pass.get(i), i))) {
      return pass.toArray(matched);
    }
    // The longest common subsequence, from the ends backwards.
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

  /** What each stage's modules have in common, as COT for COT-1 and COT-2. No two are the same. */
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
   * The modules at which wafers begin. A load lock, at which they also end, cannot cut a pass off.
   */
  private void findEntries(int[] wafers) {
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
              count >= BELONGS * most || count >= BELONGS * visits.getOrDefault(module, 0);
          if (isUsual && count >= SURE_VISITS && 2 * lasts.getOrDefault(module, 0) < count) {
            entries.add(module);
          }
        });
  }

  /** On a long route, a wafer that lacks a row can be more common than one that has them all. */
  private int usualLength(int[] wafers) {
    Map<Integer, Long> counts =
        passes(wafers)
            .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.counting()));
    int commonest =
        counts.keySet().stream()
            .max(Comparator.comparingLong(length -> length * counts.getOrDefault(length, 0L)))
            .orElse(0);
    long enough = counts.getOrDefault(commonest, 0L) / 3;
    return IntStream.rangeClosed(commonest, commonest + MOST_SKIPPED)
        .filter(length -> counts.getOrDefault(length, 0L) > enough)
        .max()
        .orElse(commonest);
  }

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
                count >= SURE_VISITS
                    || wafers.length < FEW_WAFERS
                    || stem(rows.moduleName(module)).equals(usual);
            if (isReal && count >= BELONGS * visits.getOrDefault(module, 0)) {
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
