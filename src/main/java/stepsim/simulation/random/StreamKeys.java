package stepsim.simulation.random;

import org.apache.commons.rng.core.source64.SplitMix64;

/** Folds seed, replication, purpose and entity into the 64-bit seed of a stream. */
final class StreamKeys {
  private StreamKeys() {}

  /** The parent is already well mixed, so neighbouring parts give unrelated keys. */
  static long child(long parent, long part) {
    return new SplitMix64(parent + part).nextLong();
  }

  /** Names, not positions, so that reordering a list or adding a stage changes no other draw. */
  static long of(String name) {
    long key = child(0, name.length());
    for (int i = 0; i < name.length(); i++) {
      key = child(key, name.charAt(i));
    }
    return key;
  }
}
