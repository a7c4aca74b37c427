package stepsim.scheduler;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stepsim.emulator.Emulator;
import stepsim.emulator.Frontier;
import stepsim.emulator.StepperEmulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Plan;

/** Lots by priority and then in order of arrival, each to the stepper that finishes it first. */
final class Fifo implements Scheduler {
  private final EmulatorMode mode;

  Fifo(EmulatorMode mode) {
    this.mode = mode;
  }

  @Override
  public Schedule schedule(FabState state, List<Lot> lots, long seed) {
    return plan(new Emulator(state, lots, mode));
  }

  static Schedule plan(Emulator emulator) {
    List<Lot> lots = emulator.lots();
    Comparator<Lot> order =
        Comparator.comparingInt((Lot lot) -> lot.ticket().priority())
            .reversed()
            .thenComparingLong(Lot::release);
    List<Integer> queue =
        IntStream.range(0, lots.size())
            .boxed()
            .sorted(Comparator.comparing(lots::get, order))
            .toList();
    List<Candidate> candidates = emulator.steppers().stream().map(Candidate::new).toList();
    List<Plan.Assignment> assignments = new ArrayList<>();
    long makespan = 0;
    for (int lot : queue) {
      LotTicket ticket = lots.get(lot).ticket();
      Candidate chosen = soonest(candidates, ticket, lot);
      makespan = Math.max(makespan, chosen.take(lot));
      assignments.add(new Plan.Assignment(chosen.number(), ticket.name()));
    }
    return new Schedule(new Plan(assignments), makespan, 0, 1);
  }

  /** A tie goes to the stepper with the lower number. */
  private static Candidate soonest(List<Candidate> candidates, LotTicket ticket, int lot) {
    Candidate best = null;
    long bestReturn = Long.MAX_VALUE;
    for (Candidate candidate : candidates) {
      if (ticket.mayRunOn(candidate.number())) {
        long returned = candidate.wouldReturn(lot);
        if (returned < bestReturn) {
          best = candidate;
          bestReturn = returned;
        }
      }
    }
    return requireNonNull(best, () -> "No stepper is qualified for lot " + ticket.name());
  }

  private static final class Candidate {
    private final StepperEmulator emulator;
    private final Frontier planned;
    private final Frontier trial;

    Candidate(StepperEmulator emulator) {
      this.emulator = emulator;
      planned = emulator.newFrontier();
      trial = emulator.newFrontier();
    }

    int number() {
      return emulator.stepper().number();
    }

    long wouldReturn(int lot) {
      trial.copyFrom(planned);
      return emulator.append(trial, lot);
    }

    long take(int lot) {
      return emulator.append(planned, lot);
    }
  }
}
