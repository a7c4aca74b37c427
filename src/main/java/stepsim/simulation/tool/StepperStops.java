package stepsim.simulation.tool;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import stepsim.model.Failures;
import stepsim.model.Maintenance;
import stepsim.model.Outage;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.event.Stop;
import stepsim.simulation.stops.Haltable;
import stepsim.simulation.stops.StopCycle;

/** All that halts one stepper: its failures, its maintenance and the time before it arrives. */
public final class StepperStops {
  private final Context context;
  private final Stepper stepper;
  private final List<StopCycle> ofWholeStepper = new ArrayList<>();
  private final List<StopCycle> byWafers = new ArrayList<>();
  private final List<Breakdown> ofChambers = new ArrayList<>();
  private final Absence absence;
  private long wafersDone;

  /** The turn counts the steppers of its kind, from 0. */
  public StepperStops(Context context, Stepper stepper, int turn, Haltable whole, Line line) {
    this.context = context;
    this.stepper = stepper;
    absence = new Absence(context.clock(), stepper.availableFrom(), whole, line);
    Tool tool = stepper.tool();
    Stop failure = new Stop(stepper.number(), Outage.Kind.FAILURE, OptionalInt.empty(), 0);
    tool.stops().failures().ifPresent(how -> ofWholeStepper.add(failures(how, failure, "", whole)));
    for (int entry = 0; entry < tool.stops().maintenance().size(); entry++) {
      addMaintenance(entry, turn, whole);
    }
    for (int stage = 0; stage < tool.stages().size(); stage++) {
      addBreakdowns(stage, line);
    }
  }

  public void countWafer() {
    wafersDone++;
    for (int i = 0; i < byWafers.size(); i++) {
      byWafers.get(i).trigger();
    }
  }

  public List<Outage> observe() {
    if (absence.lasts()) {
      return List.of(absence.observe());
    }
    return Stream.concat(
            ofWholeStepper.stream().flatMap(cycle -> cycle.observe(false).stream()),
            ofChambers.stream().flatMap(breakdown -> breakdown.observe().stream()))
        .toList();
  }

  private StopCycle failures(Failures how, Stop stop, String part, Haltable target) {
    LongSupplier between = context.draws().timesBetween(how, stepper.number(), part);
    LongSupplier repairs = context.draws().repairTimes(how, stepper.number(), part);
    StopCycle.Length length = new StopCycle.Length(how.repair(), repairs);
    return new StopCycle(
        context,
        stop,
        target,
        length,
        now -> OptionalLong.of(between.getAsLong()),
        stepper.availableFrom());
  }

  private void addBreakdowns(int index, Line line) {
    Stage stage = stepper.tool().stages().get(index);
    if (stage.failures().isEmpty()) {
      return;
    }
    for (Chamber chamber : line.chambersOf(index).chambers()) {
      Stop stop =
          new Stop(stepper.number(), Outage.Kind.FAILURE, OptionalInt.of(index), chamber.chamber());
      String part = chamber.chamber() + " " + stage.name();
      List<Clock.Alarm> alarms =
          stage.mask() ? List.of(chamber, line.maskChanger()) : List.of(chamber);
      Breakdown breakdown =
          new Breakdown(
              chamber, alarms, target -> failures(stage.failures().get(), stop, part, target));
      chamber.mayBreakDown(breakdown);
      ofChambers.add(breakdown);
    }
  }

  private void addMaintenance(int entry, int turn, Haltable whole) {
    Maintenance plan = stepper.tool().stops().maintenance().get(entry);
    Stop stop = new Stop(stepper.number(), Outage.Kind.MAINTENANCE, OptionalInt.empty(), 0);
    LongSupplier times = context.draws().maintenanceTimes(plan, stepper.number(), entry);
    StopCycle.Calendar calendar = calendarOf(plan, turn);
    StopCycle cycle =
        new StopCycle(
            context,
            stop,
            whole,
            new StopCycle.Length(plan.time(), times),
            calendar,
            stepper.availableFrom());
    ofWholeStepper.add(cycle);
    if (plan instanceof Maintenance.ByWafers) {
      byWafers.add(cycle);
    }
  }

  private StopCycle.Calendar calendarOf(Maintenance plan, int turn) {
    if (plan instanceof Maintenance.ByCalendar dates) {
      return new Dates(dates.first() + turn * dates.stagger(), dates.every());
    }
    if (plan instanceof Maintenance.Once once) {
      return new SingleDate(once.at() + turn * once.stagger());
    }
    return new WaferCount(((Maintenance.ByWafers) plan).wafers());
  }

  private static final class SingleDate implements StopCycle.Calendar {
    private final long due;
    private boolean booked;

    SingleDate(long due) {
      this.due = due;
    }

    @Override
    public OptionalLong untilNext(long now) {
      if (booked || due < now) {
        return OptionalLong.empty();
      }
      booked = true;
      return OptionalLong.of(due - now);
    }
  }

  private static final class Dates implements StopCycle.Calendar {
    private final long every;
    private long next;

    Dates(long first, long every) {
      this.every = every;
      next = first;
    }

    @Override
    public OptionalLong untilNext(long now) {
      long missed = Math.max(0, Math.floorDiv(now - next + every - 1, every));
      long due = next + missed * every;
      next = due + every;
      return OptionalLong.of(due - now);
    }
  }

  private final class WaferCount implements StopCycle.Calendar {
    private final int every;
    private long next;

    WaferCount(int every) {
      this.every = every;
      next = every;
    }

    @Override
    public OptionalLong untilNext(long now) {
      if (wafersDone < next) {
        return OptionalLong.empty();
      }
      next += every;
      return OptionalLong.of(0);
    }
  }
}
