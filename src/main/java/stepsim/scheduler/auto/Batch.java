package stepsim.scheduler.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.StepperEmulator;
import stepsim.model.Lot;
import stepsim.model.Plan;
import stepsim.model.Stepper;

/** What a search needs to know of the lots and steppers. Steppers are counted from 0 here. */
final class Batch {
  private final List<Lot> lots;
  private final List<StepperEmulator> steppers;
  private final boolean[][] qualified;
  private final int[] priorities;

  Batch(Emulator emulator) {
    lots = emulator.lots();
    steppers = emulator.steppers();
    priorities = lots.stream().mapToInt(lot -> lot.ticket().priority()).toArray();
    qualified = new boolean[steppers.size()][lots.size()];
    for (int k = 0; k < steppers.size(); k++) {
      for (int lot = 0; lot < lots.size(); lot++) {
        qualified[k][lot] = lots.get(lot).ticket().mayRunOn(number(k));
      }
    }
  }

  int lots() {
    return lots.size();
  }

  int steppers() {
    return steppers.size();
  }

  StepperEmulator emulator(int stepper) {
    return steppers.get(stepper);
  }

  boolean isQualified(int stepper, int lot) {
    return qualified[stepper][lot];
  }

  boolean mayFollow(int lot, int earlier) {
    return priorities[lot] <= priorities[earlier];
  }

  /** The mean time of one wafer at one stage, which is the size of a typical gain or loss. */
  double meanStageTime() {
    Stepper stepper = steppers.get(0).stepper();
    return lots.stream()
        .flatMapToLong(lot -> Arrays.stream(lot.recipeOn(stepper).times()))
        .average()
        .orElseThrow();
  }

  int[][] sequences(Plan plan) {
    int[] indices = plan.indicesIn(lots);
    Map<Integer, List<Integer>> rows =
        IntStream.range(0, indices.length)
            .boxed()
            .collect(Collectors.groupingBy(row -> plan.assignments().get(row).stepper()));
    int[][] sequences = new int[steppers.size()][];
    Arrays.setAll(
        sequences,
        k ->
            rows.getOrDefault(number(k), List.of()).stream()
                .mapToInt(row -> indices[row])
                .toArray());
    return sequences;
  }

  Plan plan(int[][] sequences) {
    List<Plan.Assignment> assignments = new ArrayList<>();
    for (int k = 0; k < sequences.length; k++) {
      for (int lot : sequences[k]) {
        assignments.add(new Plan.Assignment(number(k), lots.get(lot).name()));
      }
    }
    return new Plan(assignments);
  }

  private int number(int stepper) {
    return steppers.get(stepper).stepper().number();
  }
}
