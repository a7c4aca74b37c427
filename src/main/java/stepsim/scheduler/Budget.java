package stepsim.scheduler;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import stepsim.support.Cancellation;
import stepsim.support.Internal;

/** When a search stops: after a number of evaluations, which repeats exactly, or after a time. */
@Internal
public final class Budget {
  private static final long UNLIMITED = Long.MAX_VALUE;
  private static final int EVALUATIONS_PER_LOOK_AT_CLOCK = 16;

  /** About what it takes a search to settle. Each further search needs more, to stay as deep. */
  private static final long EVALUATIONS_PER_LOT = 500;

  private static final int MOST_SHARES = 16;

  private final long evaluations;
  private final long nanos;

  private volatile List<Meter> latest = List.of();

  private Budget(long evaluations, long nanos) {
    this.evaluations = evaluations;
    this.nanos = nanos;
  }

  public static Budget ofEvaluations(long evaluations) {
    return new Budget(evaluations, UNLIMITED);
  }

  public static Budget ofMillis(long millis) {
    return new Budget(UNLIMITED, TimeUnit.MILLISECONDS.toNanos(millis));
  }

  /** Absent for a budget of evaluations. */
  public OptionalLong millis() {
    return nanos == UNLIMITED
        ? OptionalLong.empty()
        : OptionalLong.of(TimeUnit.NANOSECONDS.toMillis(nanos));
  }

  /** Starts the clock. */
  public Meter start() {
    Meter meter = new Meter(evaluations, System.nanoTime());
    latest = List.of(meter);
    return meter;
  }

  /**
   * How far the search that started last has come, from 0 to 1. Seen from another thread, it may
   * lag.
   */
  public double latestProgress() {
    return latest.stream().mapToDouble(Meter::shareSpent).average().orElse(0);
  }

  /**
   * A part of one search.
   *
   * @param evaluations how many it is likely to get
   * @param progress from 0 to 1
   */
  public record Round(double evaluations, DoubleSupplier progress) {}

  /** Counts one search's evaluations against the budget. Not thread-safe. */
  public final class Meter {
    private final long allowed;
    private final long startedAt;
    private final List<Schedule.Find> finds = new ArrayList<>();
    private long spent;
    private double shareOfTime;
    private double heldBack;

    private Meter(long allowed, long startedAt) {
      this.allowed = allowed;
      this.startedAt = startedAt;
    }

    public void count() {
      if (spent++ % EVALUATIONS_PER_LOOK_AT_CLOCK == 0) {
        lookAtClock();
      }
    }

    public long spent() {
      return spent;
    }

    /** Notes a new best plan, for the curve of the search. */
    public void found(long makespan) {
      finds.add(new Schedule.Find(spent, makespan));
    }

    /**
     * Its own, and those of the meters that it was split into, which count as advancing in step.
     */
    public List<Schedule.Find> findsWith(List<Meter> shares) {
      Stream<Schedule.Find> later =
          shares.stream()
              .flatMap(share -> share.finds.stream())
              .map(
                  find ->
                      new Schedule.Find(
                          spent + shares.size() * find.evaluations(), find.makespan()));
      return Stream.concat(finds.stream(), later).toList();
    }

    /** Keeps a share of the whole for a later search, until it is called again. */
    public void holdBack(double share) {
      heldBack = share;
    }

    public boolean isUsedUp() {
      return spent >= allowedNow() || shareOfTime >= 1 - heldBack;
    }

    /** Looks at the clock now. It is never so under a budget of evaluations. */
    public boolean isOutOfTime() {
      lookAtClock();
      return shareOfTime >= 1;
    }

    /** From 0 to 1. */
    public double progress() {
      return shareSpent() / (1 - heldBack);
    }

    /**
     * A round of so many evaluations that starts now. If the round after it would hardly fit, it
     * takes all that is left instead.
     */
    public Round nextRound(long length, long lengthOfNext) {
      long start = spent;
      double before = progress();
      DoubleSupplier ofTheRest = () -> (progress() - before) / (1 - before);
      // Under a time limit, the pace so far tells what is left. At first there is none.
      double left =
          nanos == UNLIMITED ? (double) (allowedNow() - spent) : spent * (1 - before) / before;
      if ((nanos == UNLIMITED || spent > 0) && left < length + lengthOfNext / 2.0) {
        return new Round(left, ofTheRest);
      }
      return new Round(
          (double) length,
          () -> Math.max((double) (spent - start) / length, ofTheRest.getAsDouble()));
    }

    /**
     * Meters for searches that use what is left side by side. Under an evaluation budget, their
     * number does not depend on the threads, or the plan would.
     */
    public List<Meter> split(int threads, int lots) {
      long left = allowed - spent;
      double worthwhile = Math.sqrt((double) left / (EVALUATIONS_PER_LOT * lots));
      int count =
          nanos == UNLIMITED ? (int) Math.max(1, Math.min(MOST_SHARES, worthwhile)) : threads;
      List<Meter> shares =
          Stream.generate(() -> new Meter(left / count, startedAt)).limit(count).toList();
      latest = shares;
      return shares;
    }

    private long allowedNow() {
      return allowed - (long) (heldBack * allowed);
    }

    private double shareSpent() {
      return nanos == UNLIMITED ? (double) spent / allowed : shareOfTime;
    }

    private void lookAtClock() {
      Cancellation.check();
      if (nanos != UNLIMITED) {
        shareOfTime = (double) (System.nanoTime() - startedAt) / nanos;
      }
    }
  }
}
