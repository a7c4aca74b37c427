package stepsim.study;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;
import stepsim.scheduler.Schedulers;
import stepsim.simulation.Listener;

/** Every event of a study, found by playing it again: the same seed gives the same events. */
public final class Traces {
  /** A wafer's stay is heard of when it ends, so this many events are held back to be sorted. */
  private static final int HELD_BACK = 200_000;

  private record Heard(TraceEvent event, long turn) {}

  private final PriorityQueue<Heard> held =
      new PriorityQueue<>(
          Comparator.comparingLong((Heard one) -> one.event().time())
              .thenComparingLong(Heard::turn));
  private final Consumer<TraceEvent> out;
  private long heard;

  private Traces(Consumer<TraceEvent> out) {
    this.out = out;
  }

  /** One replication of the scenario's shifts. */
  public static void ofRun(Scenario scenario, int replication, Consumer<TraceEvent> out) {
    Scheduler scheduler = Schedulers.of(scenario.scheduler(), scenario.emulator());
    new Traces(out).play(scenario, all -> Replication.run(scenario, scheduler, replication, all));
  }

  /** Times that are the emulator's are played with every effect off. */
  public static void ofPlan(PlanResult result, Consumer<TraceEvent> out) {
    Scenario scenario = result.asPlayed();
    new Traces(out).play(scenario, all -> PlanStudy.simulate(scenario, result.plan(), 1, all));
  }

  private void play(Scenario scenario, Consumer<List<Listener>> simulation) {
    simulation.accept(List.of(new Tracer(scenario.fleet(), this::hear)));
    while (!held.isEmpty()) {
      out.accept(held.remove().event());
    }
  }

  private void hear(TraceEvent event) {
    held.add(new Heard(event, heard++));
    if (held.size() > HELD_BACK) {
      out.accept(held.remove().event());
    }
  }
}
