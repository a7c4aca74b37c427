package stepsim.random;

/**
 * The root of all randomness in one replication.
 *
 * @param replication from 1
 */
public record Streams(long seed, int replication) {
  /** The seed for a scheduler's search in its given call. */
  public long searchSeed(int call) {
    return Keys.child(key(Purpose.SEARCH), call);
  }

  long key(Purpose purpose) {
    long ofReplication = Keys.child(Keys.child(0, seed), replication);
    return Keys.child(ofReplication, purpose.code());
  }
}
