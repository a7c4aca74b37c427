package stepsim.model;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import stepsim.support.Internal;

/**
 * A lot as a lot list or the supply describes it, before its recipe is drawn. Times are in
 * milliseconds, and instants count from the start of the run.
 *
 * @param setup the family that the track must be set up for; empty if the lot names none
 * @param release when the lot can first be started, which is never before the start of the run
 * @param priority the lot's urgency, where a higher number goes first
 * @param due when the lot should be back in the stocker; empty if it has no due time
 * @param weight the factor by which the lot's tardiness or cycle time counts in an objective
 * @param steppers the numbers of the qualified steppers; empty if all are qualified
 * @param stageTimes times per wafer that are given rather than drawn, by stage name
 * @param waitedBeforeStart how long the lot had been in the stocker when the run started
 * @param layer the layer that the lot belongs to. What the lot takes from its layer is already in
 *     the other components
 * @param route the lot's other times and its skipped stages: see {@link #timeAt}
 */
public record LotTicket(
    String name,
    int wafers,
    Mask mask,
    Optional<String> setup,
    long release,
    int priority,
    OptionalLong due,
    double weight,
    Set<Integer> steppers,
    Map<String, Long> stageTimes,
    long waitedBeforeStart,
    Optional<Layer> layer,
    Route route) {

  public LotTicket {
    steppers = Set.copyOf(steppers);
    stageTimes = Map.copyOf(stageTimes);
  }

  /** Makes a lot that has no layer, and did not wait in the stocker before the start of the run. */
  @SuppressWarnings("checkstyle:ParameterNumber")
  public LotTicket(
      String name,
      int wafers,
      Mask mask,
      Optional<String> setup,
      long release,
      int priority,
      OptionalLong due,
      double weight,
      Set<Integer> steppers,
      Map<String, Long> stageTimes) {
    this(
        name,
        wafers,
        mask,
        setup,
        release,
        priority,
        due,
        weight,
        steppers,
        stageTimes,
        0,
        Optional.empty(),
        Route.USUAL);
  }

  /** Makes an ordinary lot, which may run on any stepper and gives no stage times of its own. */
  @Internal
  public static LotTicket of(String name, int wafers, Mask mask, long release) {
    return new LotTicket(
        name,
        wafers,
        mask,
        Optional.empty(),
        release,
        0,
        OptionalLong.empty(),
        1,
        Set.of(),
        Map.of());
  }

  @Internal
  public LotTicket releasedAt(long time) {
    return new LotTicket(
        name,
        wafers,
        mask,
        setup,
        time,
        priority,
        due,
        weight,
        steppers,
        stageTimes,
        waitedBeforeStart,
        layer,
        route);
  }

  /** Returns the same lot as if it arrived at another time, and were due at yet another. */
  @Internal
  public LotTicket retimed(long time, OptionalLong otherDue) {
    return new LotTicket(
        name,
        wafers,
        mask,
        setup,
        time,
        priority,
        otherDue,
        weight,
        steppers,
        stageTimes,
        0,
        layer,
        route);
  }

  @Internal
  public LotTicket inFamily(Optional<String> other) {
    return new LotTicket(
        name,
        wafers,
        mask,
        other,
        release,
        priority,
        due,
        weight,
        steppers,
        stageTimes,
        waitedBeforeStart,
        layer,
        route);
  }

  @Internal
  public LotTicket onlyOn(Set<Integer> others) {
    return new LotTicket(
        name,
        wafers,
        mask,
        setup,
        release,
        priority,
        due,
        weight,
        others,
        stageTimes,
        waitedBeforeStart,
        layer,
        route);
  }

  @Internal
  public LotTicket inLayer(Optional<Layer> other, Route otherRoute) {
    return new LotTicket(
        name,
        wafers,
        mask,
        setup,
        release,
        priority,
        due,
        weight,
        steppers,
        stageTimes,
        waitedBeforeStart,
        other,
        otherRoute);
  }

  /**
   * Returns the lot's time per wafer at a stage of a tool. There is none if the lot skips the
   * stage. What the route says of that kind of tool goes first, then the lot's stage times, then
   * the rest of the route, and last the stage's own time.
   */
  public Optional<Distribution> timeAt(Tool tool, Stage stage) {
    Long given = stageTimes.get(stage.name());
    return given == null || route.on(tool).sets(stage.name())
        ? route.timeAt(tool, stage)
        : Optional.of(new Distribution.Fixed(given));
  }

  /** Says whether the lot takes each stage's own time, on every tool. */
  @Internal
  public boolean hasUsualTimes() {
    return stageTimes.isEmpty() && route.isUsual();
  }

  /** Says whether the lot is of a layer whose lots are each bound to one stepper. */
  @Internal
  public boolean isDedicated() {
    return layer.isPresent() && layer.get().dedicated();
  }

  public boolean mayRunOn(int stepper) {
    return steppers.isEmpty() || steppers.contains(stepper);
  }

  /**
   * Returns how many milliseconds late the lot is if it is back at the given time. The result is 0
   * if the lot is on time or has no due time.
   */
  public long tardiness(long returned) {
    return due.isPresent() ? Math.max(0, returned - due.getAsLong()) : 0;
  }

  /**
   * Returns when the lot came into the stocker. A lot's age and its cycle time count from then. The
   * time is negative for a lot that was already waiting at the start of the run.
   */
  public long arrival() {
    return release - waitedBeforeStart;
  }
}
