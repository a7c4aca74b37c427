package stepsim.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import stepsim.model.Robot;

/**
 * A robot at work, first come, first served. It cannot deadlock: it is called only when the wafer
 * is finished and its next place is empty and claimed, so it never waits with a wafer in its hand.
 */
final class RobotArm extends Clock.Alarm implements Handover {
  /** Where the ports are, among the positions of the stations. */
  private static final int DOCK = -1;

  private final Robot robot;
  private final Listener listener;
  private final Queue<Job> jobs = new ArrayDeque<>();
  private int standsAt = DOCK;
  private @Nullable Job current;
  private boolean carrying;
  private long workTime;

  private record Job(Wafer wafer, int from, int to, Runnable pick, Runnable place) {}

  RobotArm(Context context, Robot robot) {
    super(context.clock(), Clock.Turn.ORDINARY);
    this.robot = robot;
    listener = context.listener();
  }

  @Override
  public void bringWaferTo(Chamber chamber) {
    int to = chamber.station().position();
    call(new Job(chamber.occupant(), to - 1, to, chamber::fetch, chamber::receive));
  }

  /** From the last station to the carrier. */
  void takeOut(Wafer wafer, int from, Runnable then) {
    Runnable pick =
        () -> {
          wafer.finished = true;
          wafer.leaveChamber();
        };
    call(new Job(wafer, from, DOCK, pick, then));
  }

  private void call(Job job) {
    jobs.add(job);
    if (current == null) {
      startNext();
    }
  }

  private void startNext() {
    current = jobs.poll();
    if (current != null) {
      long untilPicked = (standsAt == current.from() ? 0 : robot.move()) + robot.pick();
      workTime = untilPicked + robot.move() + robot.place();
      carrying = false;
      setIn(untilPicked);
    }
  }

  @Override
  void ring() {
    Job job = requireNonNull(current);
    if (!carrying) {
      carrying = true;
      setIn(robot.move() + robot.place());
      job.pick().run();
      return;
    }
    standsAt = job.to();
    listener.transferred(
        new Transfer(job.wafer().carrier, job.wafer().index, robot, workTime, now()));
    job.place().run();
    startNext();
  }
}
