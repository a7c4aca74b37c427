package stepsim.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import stepsim.model.Distribution;
import stepsim.model.LotTicket;
import stepsim.model.Maintenance;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.Stops;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.PlanResult;
import stepsim.study.ScheduleResult;
import stepsim.testing.Fabs;
import stepsim.testing.Laws;
import stepsim.testing.Priorities;
import stepsim.testing.RandomFab;

/** The law for the word "optimal", against every plan of a few lots. */
class PlanLawsTest {
  @Test
  void noOptimalPlanIsBeatenByOneThatKeepsThePriorities() {
    Laws.hold(
        seed -> {
          Scenario scenario = batch(seed);
          ScheduleResult result =
              PlanStudy.schedule(scenario, Schedulers.of(Schedulers.DEFAULT, scenario.emulator()));
          assertThat(Priorities.areKeptIn(result.times()))
              .as("its own plan keeps the priorities")
              .isTrue();
          if (!result.isOptimal()) {
            return false;
          }
          assertThat(result.times().makespan()).isEqualTo(best(scenario, new ArrayList<>()));
          assertThat(PlanStudy.simulate(scenario, result.times().plan()).makespan())
              .as("simulated")
              .isEqualTo(result.times().makespan());
          return true;
        });
  }

  /** Four lots with priorities and releases. Some steppers stop at time 0, and some soon after. */
  private static Scenario batch(long seed) {
    Random random = new Random(seed * 7919);
    Scenario any = new RandomFab(random.nextLong()).listed();
    List<LotTicket> lots = new ArrayList<>();
    for (LotTicket lot : Fabs.tickets(any).stream().limit(4).toList()) {
      lots.add(
          new LotTicket(
                  lot.name(),
                  lot.wafers(),
                  lot.mask(),
                  lot.setup(),
                  lot.release(),
                  random.nextInt(3),
                  lot.due(),
                  1,
                  lot.steppers(),
                  Map.of())
              .inLayer(Optional.empty(), lot.route()));
    }
    UnaryOperator<Tool> withStop =
        tool -> {
          long first = random.nextInt(4) * random.nextInt(2) * 40 * Millis.MINUTE;
          Distribution time = new Distribution.Fixed(random.nextInt(60) * Millis.MINUTE);
          Maintenance plan =
              new Maintenance.ByCalendar(first, Millis.DAY, random.nextInt(2) * Millis.HOUR, time);
          return random.nextBoolean()
              ? tool
              : tool.withStops(new Stops(Optional.empty(), List.of(plan)));
        };
    return any.copy().supply(new Supply.Listed(lots)).eachTool(withStop).build();
  }

  /** Over every order and every choice of steppers, by what {@code emulate} prints. */
  private static long best(Scenario scenario, List<Plan.Assignment> rows) {
    List<LotTicket> lots = Fabs.tickets(scenario);
    if (rows.size() == lots.size()) {
      PlanResult result = PlanStudy.emulate(scenario, new Plan(rows));
      return Priorities.areKeptIn(result) ? result.makespan() : Long.MAX_VALUE;
    }
    long best = Long.MAX_VALUE;
    int lastStepper = rows.isEmpty() ? 1 : rows.get(rows.size() - 1).stepper();
    for (LotTicket lot : lots) {
      for (int stepper = lastStepper; stepper <= scenario.fleet().size(); stepper++) {
        if (lot.mayRunOn(stepper) && rows.stream().noneMatch(row -> row.lot().equals(lot.name()))) {
          rows.add(new Plan.Assignment(stepper, lot.name()));
          best = Math.min(best, best(scenario, rows));
          rows.remove(rows.size() - 1);
        }
      }
    }
    return best;
  }
}
