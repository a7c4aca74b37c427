package stepsim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.UnaryOperator;
import stepsim.emulator.Emulator;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.scheduler.Schedule;
import stepsim.scheduler.Scheduler;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Listener;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;

/** What a scheduler may be asked, on an odd fleet. */
public record SchedulerCall(FabState state, List<Lot> lots) {

  /** A list from empty tools, and the same lots behind the work in hand at a later boundary. */
  public static List<SchedulerCall> of(long seed) {
    return of(seed, new RandomFab(seed), UnaryOperator.identity());
  }

  /** The same calls in a fab that has layers, whatever the seed. */
  public static List<SchedulerCall> withLayers(long seed) {
    return of(seed, RandomFab.withLayers(seed), UnaryOperator.identity());
  }

  /** The same calls on steppers that have maintenance on their calendars. */
  public static List<SchedulerCall> withKnownStops(long seed) {
    return of(seed, new RandomFab(seed), scenario -> RandomCalendars.addTo(scenario, seed));
  }

  private static List<SchedulerCall> of(long seed, RandomFab fab, UnaryOperator<Scenario> change) {
    Scenario listed = change.apply(fab.listed());
    List<SchedulerCall> calls =
        new ArrayList<>(
            List.of(new SchedulerCall(FabState.empty(listed.fleet()), Fabs.lots(listed))));
    // A third of the boundaries find a fab with effects, and so with something down or out of
    // order.
    Scenario plain = fab.overShifts(0.1);
    Scenario running =
        change.apply(
            seed % 3 == 0
                ? new RandomEffects(seed).addTo(plain).copy().dispatch(Optional.empty()).build()
                : plain);
    Scheduler observer =
        (state, lots, unused) -> {
          boolean wholeFleet = state.steppers().size() == running.fleet().size();
          if (calls.size() == 1 && wholeFleet && state.time() > running.shifts().length()) {
            calls.add(new SchedulerCall(state, Fabs.lots(listed)));
          }
          return new Schedule(fab.plan(state, lots), 0, 0, 1);
        };
    Streams streams = new Streams(seed, 1);
    Simulation.runShifts(
        running, streams, observer, WaferTimes.drawn(running, streams), new Listener() {});
    return calls;
  }

  /**
   * The first so many lots, with due times and weights, of which some are absent, 0 or fractions.
   */
  public SchedulerCall withTerms(int most, long seed) {
    Random random = new Random(seed);
    List<Lot> changed = new ArrayList<>();
    for (Lot lot : lots.subList(0, Math.min(most, lots.size()))) {
      LotTicket was = lot.ticket();
      long due = state.time() + Millis.MINUTE * (random.nextInt(200) - 20);
      double weight =
          changed.isEmpty() ? 1 : List.of(0.0, 0.1, 1.0, 1.0, 2.5, 7.0).get(random.nextInt(6));
      LotTicket ticket =
          new LotTicket(
                  was.name(),
                  was.wafers(),
                  was.mask(),
                  was.setup(),
                  was.release(),
                  was.priority(),
                  random.nextInt(5) == 0 ? OptionalLong.empty() : OptionalLong.of(due),
                  weight,
                  was.steppers(),
                  was.stageTimes())
              .inLayer(was.layer(), was.route());
      changed.add(new Lot(ticket, lot.recipes()));
    }
    return new SchedulerCall(state, changed);
  }

  public Emulator emulator() {
    return new Emulator(state, lots, EmulatorMode.TOOL);
  }
}
