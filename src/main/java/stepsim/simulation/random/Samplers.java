package stepsim.simulation.random;

import java.util.IdentityHashMap;
import stepsim.model.Distribution;

/**
 * Keeps one sampler for each distribution, since a sampler takes long to set up. Not thread-safe.
 */
final class Samplers {
  /** An empirical distribution is slow to compare, so each is found by identity. */
  private final IdentityHashMap<Distribution, KeyedSampler> known = new IdentityHashMap<>();

  KeyedSampler of(Distribution time) {
    return known.computeIfAbsent(time, KeyedSampler::of);
  }
}
