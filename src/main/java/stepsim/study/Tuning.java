package stepsim.study;

import java.util.Optional;

/**
 * What a study chose for itself.
 *
 * @param warmUp if the scenario left it to be found
 * @param precision if one was asked for
 * @param reached the relative half-width that the precision is about
 * @param unseen the part of that which is in no interval: what rare failures could add
 */
public record Tuning(
    Optional<WarmUp> warmUp, Optional<Precision> precision, double reached, double unseen) {
  public static final Tuning NONE = new Tuning(Optional.empty(), Optional.empty(), 0, 0);

  public boolean missedPrecision() {
    return precision.filter(wish -> reached > wish.target()).isPresent();
  }
}
