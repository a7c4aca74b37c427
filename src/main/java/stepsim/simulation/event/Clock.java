package stepsim.simulation.event;

import java.util.function.BooleanSupplier;
import stepsim.support.Cancellation;
import umontreal.ssj.simevents.Simulator;

/** The event engine of one replication. Only this file and its list know that it is SSJ. */
public final class Clock {
  /** SSJ's times are doubles, which hold whole milliseconds exactly up to here. */
  private static final long LAST_EXACT_TIME = 1L << 53;

  private static final int EVENTS_PER_CHECK = 256;

  private final Simulator simulator = new Simulator(new SlottedEventList());
  private long now;
  private int events;
  private BooleanSupplier goesOn = () -> true;

  /** The order of events that fall on the same instant. */
  public enum Turn {
    ORDINARY,
    ROBOT,
    /** Work that ends as a stop begins is done, and a boundary sees the stop. */
    STOP,
    /** If one stop begins as another ends, the stepper gets nothing done between the two. */
    RESTART,
    BOUNDARY,
    TOP_UP,
    /** A rule sees all that happens at its instant. */
    DISPATCH
  }

  /**
   * An event that can be set again once it has gone off. Its time stands still while it is held.
   */
  public abstract static class Alarm extends SlottedEventList.Entry {
    private final Clock clock;
    private Turn turn;
    private boolean set;
    private long length;
    private long due;
    private int holds;
    private long heldSince;

    public Alarm(Clock clock, Turn turn) {
      super(clock.simulator);
      this.clock = clock;
      this.turn = turn;
    }

    public abstract void ring();

    public final void setIn(long delay) {
      set = true;
      length = delay;
      due = runningTime() + delay;
      if (holds == 0) {
        book(delay);
      }
    }

    /** Changes the turn in which the alarm rings. Call it only while the alarm is not set. */
    protected final void takeTurn(Turn turn) {
      this.turn = turn;
    }

    public final boolean isSet() {
      return set;
    }

    /** How long it has run since it was set, without the time for which it was held. */
    public final long elapsed() {
      return set ? length - (due - runningTime()) : length;
    }

    /** Holds add up: it runs on after as many releases. */
    public final void hold() {
      if (holds++ == 0) {
        heldSince = now();
      }
    }

    public final void release() {
      if (--holds == 0 && set) {
        due += now() - heldSince;
        if (eventTime < 0) {
          book(due - now());
        }
      }
    }

    public final long now() {
      return clock.now;
    }

    /** A held event stays in the list, and is put off when it comes up: that needs no search. */
    @Override
    public final void actions() {
      clock.now = scheduledFor();
      if (++clock.events % EVENTS_PER_CHECK == 0) {
        Cancellation.check();
      }
      if (holds > 0) {
        return;
      }
      if (due > clock.now) {
        book(due - clock.now);
        return;
      }
      set = false;
      ring();
    }

    private long runningTime() {
      return holds == 0 ? now() : heldSince;
    }

    @SuppressWarnings("EnumOrdinal")
    private void book(long delay) {
      if (delay > LAST_EXACT_TIME - now()) {
        throw new ArithmeticException("The simulated time grew too long to count in milliseconds.");
      }
      scheduleIn(now(), delay, turn.ordinal());
    }
  }

  public Clock() {
    simulator.init();
  }

  public long now() {
    return now;
  }

  public Alarm alarm(Turn turn, Runnable action) {
    return new Alarm(this, turn) {
      @Override
      public void ring() {
        action.run();
      }
    };
  }

  /** Events that would recur for ever, such as failures, ask this and end with the run. */
  public boolean goesOn() {
    return goesOn.getAsBoolean();
  }

  /** Runs until nothing is left to happen. */
  public void run(BooleanSupplier hasWorkOrTimeLeft) {
    goesOn = hasWorkOrTimeLeft;
    if (!simulator.getEventList().isEmpty()) {
      simulator.start();
    }
  }
}
