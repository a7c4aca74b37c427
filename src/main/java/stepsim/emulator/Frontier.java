package stepsim.emulator;

import java.util.OptionalLong;

/**
 * Says when a stepper's chambers and ports come free after some lots, when the last of the lots
 * left the stocker, and which mask and set-up the lots leave behind. Nothing else about these lots
 * affects the next lot, so an emulation can be resumed from any saved frontier.
 *
 * <p>The free times are on the stepper's {@link UpTime} clock.
 */
public final class Frontier {
  static final int NO_MASK = -1;
  static final int NO_FAMILY = -1;

  /** These are the chambers' free times, in the layout of {@link Track#pack}. */
  final long[] chambers;

  /** These are the ports' free times, soonest first. One entry serves if every lot has a port. */
  final long[] ports;

  /**
   * These are the times at which the stepper has room for a lot, on a port or on a side place. The
   * array is empty if no side places are used.
   */
  final long[] room;

  long lastDeparture;
  long lastReturn;

  /**
   * This is when the last set-up ends. The first step's chambers show that too, so only lots that
   * skip the first step need it.
   */
  long trackOpen;

  /**
   * This is when the last wafer of a lot with skips leaves the track. For all other wafers, the
   * chambers at the end of the track show that time.
   */
  long trackLeft;

  /** This is the real time of the latest release so far, before which no further lot can leave. */
  long lastRelease;

  /** This is {@link #lastReturn} in real time. */
  long finish;

  int mask = NO_MASK;
  int family = NO_FAMILY;

  Frontier(long[] chambers, long[] ports, long[] room) {
    this.chambers = chambers;
    this.ports = ports;
    this.room = room;
  }

  /** Overwrites this frontier with another frontier of the same stepper, without allocating. */
  public void copyFrom(Frontier other) {
    System.arraycopy(other.chambers, 0, chambers, 0, chambers.length);
    System.arraycopy(other.ports, 0, ports, 0, ports.length);
    if (room.length > 0) {
      System.arraycopy(other.room, 0, room, 0, room.length);
    }
    lastDeparture = other.lastDeparture;
    lastReturn = other.lastReturn;
    trackOpen = other.trackOpen;
    trackLeft = other.trackLeft;
    lastRelease = other.lastRelease;
    finish = other.finish;
    mask = other.mask;
    family = other.family;
  }

  /** Returns when the last of the batch's lots so far is back, or 0 if there are none. */
  public long lastReturn() {
    return finish;
  }

  /**
   * Returns when the ports come free on average, which shows how soon further lots could follow.
   * With one port, or a port for every lot, it returns the last lot's return instead. Known stops
   * do not count, since every order of lots meets them.
   */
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

  /** Returns when the next lot could leave the stocker, provided that the lot is released. */
  long nextDeparture() {
    return Math.max(lastDeparture, room.length == 0 ? ports[0] : room[0]);
  }

  /**
   * Returns by how much this frontier is later than the other, if all its free times are later by
   * the same amount and the family is the same. The masks and the last returns are not compared.
   */
  OptionalLong leadOver(Frontier other) {
    long lead = lastDeparture - other.lastDeparture;
    boolean alike =
        family == other.family
            && leads(ports, other.ports, lead)
            && leads(room, other.room, lead)
            && leads(chambers, other.chambers, lead)
            && ahead(trackOpen) == other.ahead(other.trackOpen)
            && ahead(trackLeft) == other.ahead(other.trackLeft);
    return alike ? OptionalLong.of(lead) : OptionalLong.empty();
  }

  /** A time before the last departure can delay no further lot, so all such times are alike. */
  private long ahead(long time) {
    return Math.max(0, time - lastDeparture);
  }

  void moveBy(long time) {
    lastDeparture += time;
    trackOpen += time;
    trackLeft += time;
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
