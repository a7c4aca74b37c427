package stepsim.simulation;

import java.util.function.BooleanSupplier;
import stepsim.model.Fleet;
import stepsim.model.Stage;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.SplayTree;

/** The event engine of one replication. This is the only file that knows it is SSJ. */
final class Clock {
  /** SSJ's times are doubles, which hold whole milliseconds exactly up to here. */
  private static final long LAST_EXACT_TIME = 1L << 53;

  /** Up to about this many chambers, walking a list is quicker than splaying a tree. */
  private static final int SHORT_LIST = 200;

  private final Simulator simulator;
  private long now;
  private BooleanSupplier goesOn = () -> true;

  /** The order of events that fall on the same instant. */
  enum Turn {
    ORDINARY(1),
    /** Work that ends as a stop begins is done, and a boundary sees the stop. */
    STOP(2),
    BOUNDARY(3),
    TOP_UP(4);

    private final int priority;

    Turn(int priority) {
      this.priority = priority;
    }
  }

  /**
   * An event that can be set again once it has gone off. Its time stands still while it is held.
   */
  abstract static class Alarm extends Event {
    private final Clock clock;
    private boolean set;
    private long length;
    private long due;
    private int holds;
    private long heldSince;

    Alarm(Clock clock, Turn turn) {
      super(clock.simulator);
      this.clock = clock;
      priority = turn.priority;
    }

    abstract void ring();

    final void setIn(long delay) {
      set = true;
      length = delay;
      due = runningTime() + delay;
      if (holds == 0) {
        book(delay);
      }
    }

    final boolean isSet() {
      return set;
    }

    /** How long it has run since it was set, without the time for which it was held. */
    final long elapsed() {
      return set ? length - (due - runningTime()) : length;
    }

    /** Holds add up: it runs on after as many releases. */
    final void hold() {
      if (holds++ == 0) {
        heldSince = now();
      }
    }

    final void release() {
      if (--holds == 0 && set) {
        due += now() - heldSince;
        if (eventTime < 0) {
          book(due - now());
        }
      }
    }

    final long now() {
      return clock.now;
    }

    /** A held event stays in the list, and is put off when it comes up: that needs no search. */
    @Override
    public final void actions() {
      clock.now = (long) sim.time();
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

    private void book(long delay) {
      if (delay > LAST_EXACT_TIME - now()) {
        throw new ArithmeticException("The simulated time grew too long to count in milliseconds.");
      }
      schedule((double) delay);
    }
  }

  /** SSJ's list searches from its far end, but a short step is often the very next event. */
  private static final class ShortList extends DoublyLinked {
    @Override
    public void add(Event event) {
      if (!isEmpty() && event.time() < getFirst().time()) {
        addFirst(event);
      } else {
        super.add(event);
      }
    }
  }

  Clock(Fleet fleet) {
    long chambers =
        fleet.steppers().stream()
            .flatMap(stepper -> stepper.tool().stages().stream())
            .mapToLong(Stage::chambers)
            .sum();
    simulator = new Simulator(chambers <= SHORT_LIST ? new ShortList() : new SplayTree());
    simulator.init();
  }

  long now() {
    return now;
  }

  Alarm alarm(Turn turn, Runnable action) {
    return new Alarm(this, turn) {
      @Override
      void ring() {
        action.run();
      }
    };
  }

  /** Events that would recur for ever, such as failures, ask this and end with the run. */
  boolean goesOn() {
    return goesOn.getAsBoolean();
  }

  /** Runs until nothing is left to happen. */
  void run(BooleanSupplier hasWorkOrTimeLeft) {
    goesOn = hasWorkOrTimeLeft;
    if (!simulator.getEventList().isEmpty()) {
      simulator.start();
    }
  }
}
