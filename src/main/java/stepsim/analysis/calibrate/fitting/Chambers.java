package stepsim.analysis.calibrate.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.analysis.calibrate.log.StageStays;
import stepsim.input.Limits;

/**
 * Counts the chambers of each stage. A module that the log names holds one wafer, unless its stays
 * overlap all through the log, as in a buffer. Where the log names only stages, three wafers in
 * COAT at once mean three chambers. Modules that serve two stages are divided between them.
 */
final class Chambers {
  /** A named module is most likely one chamber, so this share of its stays must show an overlap. */
  private static final double SHARE_IF_NAMED = 0.05;

  /**
   * That must hold in most of so many parts of the log. A clock that was set back spoils just one.
   */
  private static final int PARTS = 5;

  /**
   * A stage that lacks some stays has estimated ones, of which this share may overlap by mistake.
   */
  private static final double SHARE_IF_FLAWED = 0.005;

  /** Wherever a share applies, so many stays must show the overlap too. */
  private static final int LEAST_STAYS = 3;

  private final WaferHistory history;
  private final List<Set<Integer>> modules = new ArrayList<>();
  private final boolean namesModules;
  private final boolean isFlawed;

  Chambers(WaferHistory history) {
    this.history = history;
    for (int stage = 0; stage < history.stages(); stage++) {
      StageStays stays = history.stage(stage);
      modules.add(
          history
              .visitors(stage)
              .filter(stays::isLogged)
              .map(stays::module)
              .collect(BitSet::new, BitSet::set, BitSet::or)
              .stream()
              .boxed()
              .collect(Collectors.toSet()));
    }
    namesModules = modules.stream().anyMatch(some -> some.size() > 1);
    isFlawed =
        IntStream.range(0, history.stages())
            .anyMatch(stage -> !history.visitors(stage).allMatch(history.stage(stage)::isLogged));
  }

  /**
   * Says whether the log tells chambers apart, and so shows those that were never full together.
   */
  boolean areNamed() {
    return namesModules;
  }

  /** Returns the other stages that some of this stage's modules serve. */
  List<Integer> sharingWith(int stage) {
    return IntStream.range(0, history.stages())
        .filter(
            other ->
                other != stage && !Collections.disjoint(modules.get(stage), modules.get(other)))
        .boxed()
        .toList();
  }

  /** Returns the most wafers that the stage can hold, if it gets every module that it may use. */
  int atOnce(int stage) {
    StageStays stays = history.stage(stage);
    int[] logged = history.visitors(stage).filter(stays::isLogged).toArray();
    int count = 0;
    if (namesModules && sharingWith(stage).isEmpty()) {
      for (int module : modules.get(stage)) {
        count +=
            heldBy(
                levels(
                    stays,
                    Arrays.stream(logged)
                        .filter(wafer -> stays.module(wafer) == module)
                        .toArray()));
      }
    } else {
      count =
          highest(
              levels(stays, logged),
              isFlawed ? Math.max(LEAST_STAYS, SHARE_IF_FLAWED * logged.length) : 1);
    }
    return Math.max(1, Math.min(count, Limits.CHAMBERS));
  }

  /**
   * Returns the chambers for the model. If stages that share modules cannot all have their most at
   * once, each gets a part in proportion to that.
   */
  int inModel(int stage, int[] atOnce) {
    List<Integer> others = sharingWith(stage);
    if (others.isEmpty()) {
      return atOnce[stage];
    }
    List<Integer> all = Stream.concat(others.stream(), Stream.of(stage)).sorted().toList();
    int wanted = all.stream().mapToInt(one -> atOnce[one]).sum();
    int earlier = all.stream().filter(one -> one < stage).mapToInt(one -> atOnce[one]).sum();
    double scale = Math.min(1, (double) placesIn(all) / wanted);
    return (int)
        Math.max(1, Math.round(scale * (earlier + atOnce[stage])) - Math.round(scale * earlier));
  }

  /** Returns the chambers that are left to the stage while the others hold their most. */
  int atWorst(int stage, int[] atOnce) {
    List<Integer> others = sharingWith(stage);
    if (others.isEmpty()) {
      return atOnce[stage];
    }
    int places = placesIn(Stream.concat(others.stream(), Stream.of(stage)).toList());
    int left = places - others.stream().mapToInt(one -> atOnce[one]).sum();
    return Math.max(1, Math.min(left, inModel(stage, atOnce)));
  }

  /** Returns how many wafers the modules of these stages can hold together. */
  private int placesIn(List<Integer> stages) {
    if (namesModules) {
      return (int) stages.stream().flatMap(stage -> modules.get(stage).stream()).distinct().count();
    }
    SortedTimes ins =
        SortedTimes.of(
            stages.stream()
                .flatMapToLong(
                    stage -> history.visitors(stage).mapToLong(history.stage(stage)::in)));
    SortedTimes outs =
        SortedTimes.of(
            stages.stream()
                .flatMapToLong(
                    stage -> history.visitors(stage).mapToLong(history.stage(stage)::out)));
    return highest(levels(ins, outs), LEAST_STAYS);
  }

  private static int heldBy(int[] levels) {
    int parts = levels.length < PARTS * LEAST_STAYS ? 1 : PARTS;
    int[] byPart = new int[parts];
    for (int part = 0; part < parts; part++) {
      int[] some =
          Arrays.copyOfRange(
              levels, part * levels.length / parts, (part + 1) * levels.length / parts);
      byPart[part] = highest(some, Math.max(LEAST_STAYS, SHARE_IF_NAMED * some.length));
    }
    Arrays.sort(byPart);
    return byPart[parts / 2];
  }

  private static int[] levels(StageStays stays, int[] wafers) {
    return levels(
        SortedTimes.of(Arrays.stream(wafers).mapToLong(stays::in)),
        SortedTimes.of(Arrays.stream(wafers).mapToLong(stays::out)));
  }

  /** Returns how many wafers were in just after each entry, in the order of time. */
  private static int[] levels(SortedTimes ins, SortedTimes outs) {
    return IntStream.range(0, ins.size())
        .map(entry -> entry + 1 - outs.countUpTo((double) ins.get(entry)))
        .toArray();
  }

  /** Returns the highest level that at least so many entries reach. */
  private static int highest(int[] levels, double entries) {
    int[] sorted = Arrays.stream(levels).sorted().toArray();
    return sorted.length == 0
        ? 1
        : Math.max(1, sorted[Math.max(0, sorted.length - (int) Math.ceil(entries))]);
  }
}
