package stepsim.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.simulation.Simulation;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Listener;
import stepsim.simulation.event.Visit;
import stepsim.simulation.random.Streams;
import stepsim.simulation.random.WaferTimes;
import stepsim.study.Measure;
import stepsim.study.RunResult;

/** Plays a tiny lot list out, and tells its times in minutes. */
public final class Story {
  private Story() {}

  /** All lots on stepper 1. Each stay is lot, wafer, stage, and when it entered and left. */
  public static List<String> stays(String tool, String lots, String... settings) {
    Scenario scenario = Fabs.withLots(tool, lots, settings);
    List<String> log = new ArrayList<>();
    Listener logger =
        new Listener() {
          @Override
          public void visited(Visit visit) {
            Journey journey = visit.journey();
            String stage = journey.stepper().tool().stages().get(visit.stage()).name();
            String span = minutes(visit.startedAt()) + "-" + minutes(visit.leftAt());
            log.add(journey.lot().name() + visit.wafer() + " " + stage + " " + span);
          }
        };
    Streams streams = new Streams(scenario.seed(), 1);
    WaferTimes times = WaferTimes.drawn(scenario, streams);
    Simulation.runPlan(
        scenario, streams, Fabs.lots(scenario), Fabs.inListOrder(scenario), times, logger);
    return log;
  }

  /** One run over shifts of 10 min, under fifo. */
  public static RunResult run(String tool, String lots, String... settings) {
    Stream<String> usual = Stream.of("scheduler=fifo", "replications=1", "shifts.length=10");
    return Fabs.run(
        Fabs.withLots(
            tool, lots, Stream.concat(usual, Stream.of(settings)).toArray(String[]::new)));
  }

  /** Each lot and its return, in order of return. */
  public static List<String> returns(RunResult result) {
    return result.firstLots().stream()
        .map(lot -> lot.lot().name() + " " + minutes(lot.returned()))
        .toList();
  }

  /** The fleet's measure, as the mean over the replications. */
  public static double measure(RunResult result, Measure measure) {
    return result.fleet().measures().get(measure).mean();
  }

  private static String minutes(long millis) {
    return BigDecimal.valueOf(Millis.toMinutes(millis)).stripTrailingZeros().toPlainString();
  }
}
