package stepsim.model;

/** A planned stop of a whole stepper. */
public sealed interface Maintenance {
  /** How long it takes. */
  Distribution time();

  /**
   * At fixed times. One that falls due while the last is still under way is left out.
   *
   * @param stagger how much later each further stepper of the kind has its turn
   */
  record ByCalendar(long first, long every, long stagger, Distribution time)
      implements Maintenance {}

  /**
   * Comes once, at a time in milliseconds from the start of the run. Such a stop is no part of the
   * tool's availability in the long run.
   *
   * @param stagger how much later each further stepper of the kind has its turn
   */
  record Once(long at, long stagger, Distribution time) implements Maintenance {}

  /** Each time that so many more wafers have finished the last stage. */
  record ByWafers(int wafers, Distribution time) implements Maintenance {}
}
