package stepsim.simulation.stops;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Outage;
import stepsim.simulation.event.Clock;
import stepsim.simulation.event.Context;
import stepsim.simulation.event.Stop;

/** One cause of stops, such as a stepper's failures. It takes turns at being up and down. */
public final class StopCycle extends Clock.Alarm {
  private final Context context;
  private final Stop stop;
  private final Haltable target;
  private final Length length;
  private final Calendar calendar;
  private boolean down;

  /** How long its stops take: what is known beforehand, and what is drawn. */
  public record Length(Distribution expected, LongSupplier drawn) {}

  /** When the stops come. */
  public interface Calendar {
    /** The time until the next; absent if there is none, or if {@link #trigger} will tell. */
    OptionalLong untilNext(long now);
  }

  /** No stop comes before the given time, at which the stepper is new. */
  public StopCycle(
      Context context, Stop stop, Haltable target, Length length, Calendar calendar, long from) {
    super(context.clock(), Clock.Turn.STOP);
    this.context = context;
    this.stop = stop;
    this.target = target;
    this.length = length;
    this.calendar = calendar;
    if (from < Fleet.NEVER) {
      calendar.untilNext(from).ifPresent(delay -> setIn(from + delay));
    }
  }

  /** Asks the calendar again, unless a stop is under way or already due. */
  public void trigger() {
    if (!isSet()) {
      calendar.untilNext(now()).ifPresent(this::setIn);
    }
  }

  public boolean isDown() {
    return down;
  }

  public long expectedRemaining() {
    return down ? Math.round(length.expected().meanRemainingAfter(elapsed())) : 0;
  }

  public Optional<Outage> observe(boolean holdsWafer) {
    if (!down) {
      return Optional.empty();
    }
    return Optional.of(
        new Outage(stop.kind(), stop.stage(), holdsWafer, elapsed(), expectedRemaining()));
  }

  @Override
  public void ring() {
    if (!context.clock().goesOn()) {
      return;
    }
    down = !down;
    takeTurn(down ? Clock.Turn.RESTART : Clock.Turn.STOP);
    if (down) {
      setIn(length.drawn().getAsLong());
      context.listener().stopped(now(), stop);
      target.halt();
    } else {
      context.listener().restarted(now(), stop);
      target.resume();
      trigger();
    }
  }
}
