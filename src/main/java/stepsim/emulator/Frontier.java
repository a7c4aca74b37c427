package stepsim.emulator;

/** All that the lots planned so far on one stepper mean for the next: when things come free. */
public final class Frontier {
  static final int NO_MASK = -1;

  final long[] chambers;
  final long[] ports;
  long lastDeparture;
  int mask = NO_MASK;

  Frontier(long[] chambers, long[] ports) {
    this.chambers = chambers;
    this.ports = ports;
  }

  /** Becomes equal to another frontier of the same stepper, without allocating. */
  public void copyFrom(Frontier other) {
    System.arraycopy(other.chambers, 0, chambers, 0, chambers.length);
    System.arraycopy(other.ports, 0, ports, 0, ports.length);
    lastDeparture = other.lastDeparture;
    mask = other.mask;
  }

  Frontier copy() {
    Frontier copy = new Frontier(new long[chambers.length], new long[ports.length]);
    copy.copyFrom(this);
    return copy;
  }
}
