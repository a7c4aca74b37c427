package stepsim.scheduler;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import stepsim.support.Cancellation;
import stepsim.support.Internal;

/**
 * The limit at which a search stops: a number of evaluations, or a time. Only a number of
 * evaluations gives the same plan on every run.
 */
@Internal
public final class Budget {
  private static final long UNLIMITED = Long.MAX_VALUE;

  /**
   * Reading the clock takes time, so a search checks the clock and for cancellation only once in
   * this many evaluations. The value was set by judgement.
   */
  private static final int EVALUATIONS_PER_LOOK_AT_CLOCK = 16;

  /**
   * A search needs about this many evaluations per lot to settle, so {@link Meter#split} does not
   * divide a small budget. The value was set by judgement.
   */
  private static final long EVALUATIONS_PER_LOT = 500;

  /**
   * A budget of evaluations is split among at most this many searches. The value was set by
   * judgement.
   */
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

  /** Returns the time limit in milliseconds. The result is empty for a budget of evaluations. */
  public OptionalLong millis() {
    return nanos == UNLIMITED
        ? OptionalLong.empty()
        : OptionalLong.of(TimeUnit.NANOSECONDS.toMillis(nanos));
  }

  /** Starts the clock for one search, and returns the meter that counts its evaluations. */
  public Meter start() {
    Meter meter = new Meter(evaluations, System.nanoTime());
    latest = List.of(meter);
    return meter;
  }

  /**
   * Returns how far the latest search has come, from 0 to 1. Seen from another thread, the figure
   * may lag.
   */
  public double latestProgress() {
    return latest.stream().mapToDouble(Meter::shareSpent).average().orElse(0);
  }

  /**
   * A part of one search, such as one cooling of the annealing.
   *
   * @param evaluations how many evaluations the round is likely to get
   * @param progress how far the round has come, from 0 to 1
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

    /** Notes a new best plan, so that the search's progress can be charted. */
    public void found(long makespan) {
      finds.add(new Schedule.Find(spent, makespan));
    }

    /**
     * Returns the best plans noted by this meter and by the meters that it was split into. The
     * split searches count as advancing in step, so evaluation 100 of one of 4 searches counts as
     * 400 evaluations after the split.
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

    /**
     * Reserves a share of the whole budget for a later phase of the search. With 0.1, the meter is
     * used up at 90%. Each call replaces the earlier share, so 0 frees the reserve.
     */
    public void holdBack(double share) {
      heldBack = share;
    }

    public boolean isUsedUp() {
      return spent >= allowedNow() || shareOfTime >= 1 - heldBack;
    }

    /**
     * Reads the clock, and says whether the time limit has passed. The answer is always false under
     * a budget of evaluations.
     */
    public boolean isOutOfTime() {
      lookAtClock();
      return shareOfTime >= 1;
    }

    /** Returns how much is spent of the budget that is not held back, from 0 to 1. */
    public double progress() {
      return shareSpent() / (1 - heldBack);
    }

    /**
     * Starts a round of {@code length} evaluations. If less than half of the following round would
     * fit afterwards, this round takes all that is left instead.
     */
    public Round nextRound(long length, long lengthOfNext) {
      long start = spent;
      double before = progress();
      DoubleSupplier ofTheRest = () -> (progress() - before) / (1 - before);
      // Under a time limit, the pace so far tells how many evaluations are left. No pace is known
      // before the first evaluation.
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
     * Divides the rest of the budget among searches that run side by side, and returns a meter for
     * each. A time limit gives one search per thread. Under a budget of evaluations, the number of
     * searches ignores the threads, so that every machine finds the same plan. That number grows
     * only with the square root of the budget, so that each search also gets longer: 400,000
     * evaluations for 20 lots give 6 searches.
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
