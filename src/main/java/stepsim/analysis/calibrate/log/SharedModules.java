package stepsim.analysis.calibrate.log;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the modules that a log lists under two steps. CPL01 under CHILL1 and CPL01 under CHILL2 are
 * one plate if their stays never overlap. Chambers that are only numbered, such as 1 or A, belong
 * to their step.
 */
final class SharedModules {
  private static final Pattern HAS_OWN_NAME = Pattern.compile(".*\\p{L}.*\\p{L}.*");

  /** Wrong times can make this share of one module's stays overlap. */
  private static final double MOST_OVERLAPS = 0.02;

  private SharedModules() {}

  /** Gives each such module one number at all of its stages. */
  static void renumber(List<StageStays> stages, int wafers, IntFunction<LoggedModule> names) {
    Map<String, Set<Integer>> byChamber = new TreeMap<>();
    stages.stream()
        .flatMapToInt(StageStays::modules)
        .filter(module -> HAS_OWN_NAME.matcher(names.apply(module).chamber()).matches())
        .forEach(
            module ->
                byChamber
                    .computeIfAbsent(names.apply(module).chamber(), unused -> new TreeSet<>())
                    .add(module));
    for (Set<Integer> modules : byChamber.values()) {
      if (modules.size() > 1 && holdOneWafer(stages, wafers, modules)) {
        stages.forEach(stage -> stage.renumber(modules, Collections.min(modules)));
      }
    }
  }

  private static boolean holdOneWafer(List<StageStays> stages, int wafers, Set<Integer> modules) {
    LongStream.Builder entries = LongStream.builder();
    LongStream.Builder exits = LongStream.builder();
    for (StageStays stage : stages) {
      for (int wafer = 0; wafer < wafers; wafer++) {
        if (modules.contains(stage.module(wafer))) {
          entries.add(stage.in(wafer));
          exits.add(stage.out(wafer));
        }
      }
    }
    SortedTimes ins = SortedTimes.of(entries.build());
    SortedTimes outs = SortedTimes.of(exits.build());
    long overlaps =
        IntStream.range(1, ins.size()).filter(stay -> ins.get(stay) < outs.get(stay - 1)).count();
    return overlaps <= MOST_OVERLAPS * ins.size();
  }
}
