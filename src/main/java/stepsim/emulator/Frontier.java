package stepsim.emulator;

import java.util.OptionalLong;

/** All that the lots planned so far on one stepper mean for the next: when things come free. */
public final class Frontier {
  static final int NO_MASK = -1;
  static final int NO_FAMILY = -1;

  final long[] chambers;
  final long[] ports;

  /** When the stepper has room for a lot, on a port or beside one. Empty without side places. */
  final long[] room;

  long lastDeparture;
  long lastReturn;
  int mask = NO_MASK;
  int family = NO_FAMILY;

  Frontier(long[] chambers, long[] ports, long[] room) {
    this.chambers = chambers;
    this.ports = ports;
    this.room = room;
  }

  /** Becomes equal to another frontier of the same stepper, without allocating. */
  public void copyFrom(Frontier other) {
    System.arraycopy(other.chambers, 0, chambers, 0, chambers.length);
    System.arraycopy(other.ports, 0, ports, 0, ports.length);
    if (room.length > 0) {
      System.arraycopy(other.room, 0, room, 0, room.length);
    }
    lastDeparture = other.lastDeparture;
    lastReturn = other.lastReturn;
    mask = other.mask;
    family = other.family;
  }

  /** When the last of the batch's lots behind it is back, or 0 if there are none. */
  public long lastReturn() {
    return lastReturn;
  }

  /** When its ports come free on average, which says how soon further lots could follow. */
  public long meanFreeTime() {
    if (ports.length == 1) {
      return lastReturn;
    }
    long sum = 0;
    for (long free : ports) {
      sum += free;
    }
    return sum / ports.length;
  }

  /** When the next lot could be sent for, if it is released. */
  long nextDeparture() {
    return Math.max(lastDeparture, room.length == 0 ? ports[0] : room[0]);
  }

  /** How far all its times are after another's, if they all are by the same. */
  OptionalLong leadOver(Frontier other) {
    long lead = lastDeparture - other.lastDeparture;
    boolean alike =
        family == other.family
            && leads(ports, other.ports, lead)
            && leads(room, other.room, lead)
            && leads(chambers, other.chambers, lead);
    return alike ? OptionalLong.of(lead) : OptionalLong.empty();
  }

  void moveBy(long time) {
    lastDeparture += time;
    move(ports, time);
    move(room, time);
    move(chambers, time);
  }

  private static boolean leads(long[] times, long[] others, long lead) {
    for (int i = 0; i < times.length; i++) {
      if (times[i] - others[i] != lead && times[i] != FreeTimes.NEVER) {
        return false;
      }
    }
    return true;
  }

  private static void move(long[] times, long time) {
    for (int i = 0; i < times.length; i++) {
      times[i] += times[i] == FreeTimes.NEVER ? 0 : time;
    }
  }

  Frontier copy() {
    Frontier copy =
        new Frontier(new long[chambers.length], new long[ports.length], new long[room.length]);
    copy.copyFrom(this);
    return copy;
  }
}
