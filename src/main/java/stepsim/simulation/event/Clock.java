package stepsim.simulation.event;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import stepsim.model.Fleet;
import stepsim.model.Stage;
import stepsim.support.Cancellation;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.simevents.eventlist.SplayTree;

/** The event engine of one replication. This is the only file that knows it is SSJ. */
public final class Clock {
  /** SSJ's times are doubles, which hold whole milliseconds exactly up to here. */
  private static final long LAST_EXACT_TIME = 1L << 53;

  /** Up to about this many chambers, walking a list is quicker than splaying a tree. */
  private static final int SHORT_LIST = 200;

  private static final int EVENTS_PER_CHECK = 256;

  private final Simulator simulator;
  private long now;
  private int events;
  private BooleanSupplier goesOn = () -> true;

  /** The order of events that fall on the same instant. */
  public enum Turn {
    ORDINARY(1),
    ROBOT(2),
    /** Work that ends as a stop begins is done, and a boundary sees the stop. */
    STOP(3),
    /** If one stop begins as another ends, the stepper gets nothing done between the two. */
    RESTART(4),
    BOUNDARY(5),
    TOP_UP(6),
    /** A rule sees all that happens at its instant. */
    DISPATCH(7);

    private final int priority;

    Turn(int priority) {
      this.priority = priority;
    }
  }

  /**
   * An event that can be set again once it has gone off. Its time stands still while it is held.
   */
  public abstract static class Alarm extends Event {
    private final Clock clock;
    private boolean set;
    private long length;
    private long due;
    private int holds;
    private long heldSince;

    public Alarm(Clock clock, Turn turn) {
      super(clock.simulator);
      this.clock = clock;
      priority = turn.priority;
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
      priority = turn.priority;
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
      clock.now = (long) sim.time();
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

    private void book(long delay) {
      if (delay > LAST_EXACT_TIME - now()) {
        throw new ArithmeticException("The simulated time grew too long to count in milliseconds.");
      }
      schedule((double) delay);
    }
  }

  /**
   * Three of SSJ's linked lists as one. A list is searched from its far end, so the seconds of a
   * robot, the minutes of a process and the days between stops are each quicker in their own.
   */
  private static final class Lanes extends DoublyLinked {
    private final DoublyLinked robots = new DoublyLinked();
    private final DoublyLinked rare = new DoublyLinked();

    @Override
    public void add(Event event) {
      if (event.priority() == Turn.ORDINARY.priority) {
        super.add(event);
      } else {
        (event.priority() == Turn.ROBOT.priority ? robots : rare).add(event);
      }
    }

    @Override
    public boolean isEmpty() {
      return super.isEmpty() && robots.isEmpty() && rare.isEmpty();
    }

    /** A tie goes to the lane whose turn comes first. */
    @Override
    public @Nullable Event removeFirst() {
      double ordinary = timeOf(getFirst());
      double robot = timeOf(robots.getFirst());
      if (timeOf(rare.getFirst()) < (robot < ordinary ? robot : ordinary)) {
        return rare.removeFirst();
      }
      return robot < ordinary ? robots.removeFirst() : super.removeFirst();
    }

    private static double timeOf(@Nullable Event event) {
      return event == null ? Double.POSITIVE_INFINITY : event.time();
    }
  }

  public Clock(Fleet fleet) {
    long chambers =
        fleet.steppers().stream()
            .flatMap(stepper -> stepper.tool().stages().stream())
            .mapToLong(Stage::chambers)
            .sum();
    boolean mixedPaces =
        fleet.canBeDown() || fleet.tools().stream().anyMatch(tool -> !tool.robots().isEmpty());
    DoublyLinked list = mixedPaces ? new Lanes() : new DoublyLinked();
    simulator = new Simulator(chambers <= SHORT_LIST ? list : new SplayTree());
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
