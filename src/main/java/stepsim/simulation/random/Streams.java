package stepsim.simulation.random;

/**
 * The root of all randomness in one replication.
 *
 * @param replication from 1
 */
public record Streams(long seed, int replication) {
  /** The seed for a scheduler's search in its given call. */
  public long searchSeed(int call) {
    return StreamKeys.child(key(Purpose.SEARCH), call);
  }

  long key(Purpose purpose) {
    long ofReplication = StreamKeys.child(StreamKeys.child(0, seed), replication);
    return StreamKeys.child(ofReplication, purpose.code());
  }
}
