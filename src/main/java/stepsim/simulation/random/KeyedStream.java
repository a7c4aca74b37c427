package stepsim.simulation.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** A stream that can be restarted at any key, so that one sampler serves every entity. */
final class KeyedStream implements UniformRandomProvider {
  private SplitMix64 source = new SplitMix64(0L);

  void restartAt(long key) {
    source = new SplitMix64(key);
  }

  @Override
  public long nextLong() {
    return source.nextLong();
  }
}
