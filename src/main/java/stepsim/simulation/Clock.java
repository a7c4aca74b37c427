package stepsim.simulation;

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

  /** The order of events that fall on the same instant. */
  enum Turn {
    ORDINARY(1),
    BOUNDARY(2),
    TOP_UP(3);

    private final int priority;

    Turn(int priority) {
      this.priority = priority;
    }
  }

  /** An event that can be set again once it has gone off. */
  abstract static class Alarm extends Event {
    private final Clock clock;

    Alarm(Clock clock, Turn turn) {
      super(clock.simulator);
      this.clock = clock;
      priority = turn.priority;
    }

    abstract void ring();

    final void setIn(long delay) {
      if (delay > LAST_EXACT_TIME - now()) {
        throw new ArithmeticException("The simulated time grew too long to count in milliseconds.");
      }
      schedule((double) delay);
    }

    final boolean isSet() {
      return eventTime >= 0;
    }

    final long now() {
      return clock.now;
    }

    @Override
    public final void actions() {
      clock.now = (long) sim.time();
      ring();
    }
  }

  Clock(Fleet fleet) {
    long chambers =
        fleet.steppers().stream()
            .flatMap(stepper -> stepper.tool().stages().stream())
            .mapToLong(Stage::chambers)
            .sum();
    simulator = new Simulator(chambers <= SHORT_LIST ? new DoublyLinked() : new SplayTree());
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

  /** Runs until nothing is left to happen. */
  void run() {
    if (!simulator.getEventList().isEmpty()) {
      simulator.start();
    }
  }
}
