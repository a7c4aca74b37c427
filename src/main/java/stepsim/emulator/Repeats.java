package stepsim.emulator;

import java.util.OptionalLong;

/**
 * Notices when a frontier repeats itself, apart from a shift in time, as equal lots are added to
 * it. It follows Brent (1980): the frontier is compared with one saved copy, which is renewed after
 * 1, 2, 4, 8 and so on lots.
 */
final class Repeats {
  private final Frontier frontier;
  private final Frontier saved;

  /** This is 0 while no copy is saved. */
  private int renewalAfter;

  private int lotsSinceSaved;

  Repeats(Frontier frontier) {
    this.frontier = frontier;
    saved = frontier.copy();
  }

  /**
   * Call this after each lot. It moves the frontier over as many whole repeats as the coming lots
   * hold, and returns the number of lots in them.
   *
   * @param equalLotsToCome So many of the next lots are like the one that was just added.
   */
  int jumpOver(int equalLotsToCome) {
    if (equalLotsToCome == 0) {
      renewalAfter = 0;
      return 0;
    }
    lotsSinceSaved++;
    OptionalLong lead = renewalAfter == 0 ? OptionalLong.empty() : frontier.leadOver(saved);
    if (lead.isPresent()) {
      int repeats = equalLotsToCome / lotsSinceSaved;
      frontier.moveBy(repeats * lead.getAsLong());
      renewalAfter = 0;
      return repeats * lotsSinceSaved;
    }
    if (lotsSinceSaved >= renewalAfter) {
      saved.copyFrom(frontier);
      lotsSinceSaved = 0;
      renewalAfter = Math.max(1, 2 * renewalAfter);
    }
    return 0;
  }
}
