package stepsim.simulation.event;

import org.jspecify.annotations.Nullable;

/**
 * One wafer's stay in a chamber or buffer place. The times never fall in the order listed, but for
 * the arrival.
 */
public interface Visit {
  Journey journey();

  /** The number of the stepper. */
  int stepper();

  /** Its place in the lot, from 0. */
  int wafer();

  /** 0, unless the wafer is being reworked. */
  int round();

  /**
   * Whether it is the first wafer of its round or, where wafers may pass, the first through here.
   */
  boolean opensRound();

  /**
   * When the lot was sent for, put off by any time beside the ports; or when it went round again.
   */
  long roundStartedAt();

  /** Since when a lot had lacked only a port by then: this one or, under rework, the next. */
  long portWantedAt();

  /** Absent until the track has been set up once. */
  @Nullable TrackEntry trackEntry();

  /** For a buffer place, the stage that it stands in front of. */
  int stage();

  /** Whether the wafer visits no later stage. */
  boolean isLastStage();

  boolean isBufferPlace();

  /** Which of the stage's chambers or places, from 0. */
  int chamber();

  /** When the chamber's last wafer left it. */
  long emptySince();

  /** When the chamber was empty and set aside for this wafer. An early mask change starts here. */
  long reservedAt();

  /** When the chamber could have taken the wafer. */
  long readyAt();

  /** When the wafer stood in front of the stage, which may be before the chamber was ready. */
  long arrivedAt();

  /** Later than both if the wafer had to wait for a robot or a late mask change. */
  long startedAt();

  long finishedAt();

  /** Later than the finish if the wafer was blocked. */
  long leftAt();
}
