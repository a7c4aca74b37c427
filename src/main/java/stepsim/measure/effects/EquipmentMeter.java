package stepsim.measure.effects;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import stepsim.measure.Reading;
import stepsim.measure.Window;
import stepsim.model.Fleet;
import stepsim.model.Outage;
import stepsim.model.Stepper;
import stepsim.simulation.event.Journey;
import stepsim.simulation.event.Stop;
import stepsim.simulation.event.Visit;
import stepsim.study.Measure;

/** Each stepper's time in the states of SEMI E10, its availability, and its OEE. */
final class EquipmentMeter implements EffectMeter {
  private final Window window;
  private final List<Log> logs;

  EquipmentMeter(Fleet fleet, Window window) {
    this.window = window;
    logs = fleet.steppers().stream().map(Log::new).toList();
  }

  @Override
  public void docked(Journey journey) {
    logAt(journey.dockedAt(), journey.stepper().number()).lots++;
  }

  @Override
  public void finished(long time, Journey journey) {
    logAt(time, journey.stepper().number()).lots--;
  }

  @Override
  public boolean needsEveryVisit() {
    return true;
  }

  @Override
  public void visited(Visit visit) {
    logs.get(visit.stepper() - 1).output.visited(visit);
  }

  @Override
  public void stopped(long time, Stop stop) {
    Log log = logAt(time, stop.stepper());
    log.output.stopped(time, stop);
    log.count(stop, 1);
  }

  @Override
  public void restarted(long time, Stop stop) {
    Log log = logAt(time, stop.stepper());
    log.output.restarted(time, stop);
    log.count(stop, -1);
  }

  @Override
  public List<Reading> close(Window closed) {
    List<Reading> readings = new ArrayList<>();
    Map<Measure, Double> fleet = new EnumMap<>(Measure.class);
    double steppers = closed.meanCount(logs.stream().map(log -> log.stepper).toList(), one -> 1);
    for (Log log : logs) {
      long arrival = log.stepper.availableFrom();
      if (arrival >= closed.until()) {
        continue;
      }
      log.bookUntil(closed.until());
      log.shares(closed.since(arrival).length())
          .forEach(
              (measure, share) -> {
                readings.add(new Reading(measure, OptionalInt.of(log.stepper.number()), share));
                fleet.merge(measure, share * closed.shareSince(arrival) / steppers, Double::sum);
              });
    }
    fleet.forEach((measure, share) -> readings.add(Reading.ofFleet(measure, share)));
    return readings;
  }

  private Log logAt(long time, int stepperNumber) {
    Log log = logs.get(stepperNumber - 1);
    log.bookUntil(time);
    return log;
  }

  private final class Log {
    private final Stepper stepper;
    private final OeeMeter output;
    private final int[] chambersDown;
    private int failures;
    private int maintenance;

    /** Those that are docked and have wafers left to do. */
    private int lots;

    private long since;

    private long productive;
    private long standby;
    private long scheduled;
    private long unscheduled;

    Log(Stepper stepper) {
      this.stepper = stepper;
      output = new OeeMeter(stepper, window);
      chambersDown = new int[stepper.tool().stages().size()];
    }

    /** Failed chambers take the stepper down only if they leave a stage with none. */
    void count(Stop stop, int change) {
      if (stop.kind() == Outage.Kind.MAINTENANCE) {
        maintenance += change;
      } else if (stop.stage().isEmpty()) {
        failures += change;
      } else {
        int stage = stop.stage().getAsInt();
        boolean wasOut = chambersDown[stage] == chambers(stage);
        chambersDown[stage] += change;
        if (wasOut || chambersDown[stage] == chambers(stage)) {
          failures += change;
          output.stageOut(since, change > 0);
        }
      }
    }

    void bookUntil(long time) {
      long span = window.overlap(Math.max(since, stepper.availableFrom()), time);
      since = time;
      if (failures > 0) {
        unscheduled += span;
      } else if (maintenance > 0) {
        scheduled += span;
      } else if (lots > 0) {
        productive += span;
      } else {
        standby += span;
      }
    }

    Map<Measure, Double> shares(long length) {
      double total = (double) length;
      return new EnumMap<>(
          Map.of(
              Measure.PRODUCTIVE_SHARE, productive / total,
              Measure.STANDBY_SHARE, standby / total,
              Measure.SCHEDULED_DOWNTIME_SHARE, scheduled / total,
              Measure.UNSCHEDULED_DOWNTIME_SHARE, unscheduled / total,
              Measure.AVAILABILITY, (productive + standby) / total,
              Measure.OEE, output.idealTime() / total));
    }

    int chambers(int stage) {
      return stepper.tool().stages().get(stage).chambers();
    }
  }
}
