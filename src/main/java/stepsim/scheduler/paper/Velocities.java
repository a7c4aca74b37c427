package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A particle's matrix of velocities, by lot and position. Only cells that have been pulled on are
 * kept, and inertia is applied when a cell is next read, so a flight costs time in its lots alone.
 */
final class Velocities {
  private static final int FLIGHTS_TABLED = 256;

  private final int lots;
  private final double limit;
  private final double inertia;
  private final double[] inertiaOver = new double[FLIGHTS_TABLED];
  private final Map<Long, Cell> cells = new HashMap<>();
  private int flight;

  private static final class Cell {
    double velocity;
    int asOfFlight;
  }

  Velocities(int lots, double inertia, double limit) {
    this.lots = lots;
    this.inertia = inertia;
    this.limit = limit;
    Arrays.setAll(inertiaOver, flights -> StrictMath.pow(inertia, flights));
  }

  void nextFlight() {
    flight++;
  }

  /** The limit applies to the sum of a flight's pulls, not to each. */
  void add(int lot, int position, double pull) {
    Cell cell = cells.computeIfAbsent(key(lot, position), unused -> new Cell());
    cell.velocity = afterInertia(cell) + pull;
    cell.asOfFlight = flight;
  }

  double at(int lot, int position) {
    Cell cell = cells.get(key(lot, position));
    return cell == null ? 0 : limited(afterInertia(cell));
  }

  private double afterInertia(Cell cell) {
    int flights = flight - cell.asOfFlight;
    if (flights == 0 || cell.velocity == 0) {
      return cell.velocity;
    }
    double earlier =
        flights <= FLIGHTS_TABLED
            ? inertiaOver[flights - 1]
            : StrictMath.pow(inertia, flights - 1.0);
    return inertia * limited(earlier * limited(cell.velocity));
  }

  private double limited(double velocity) {
    return Math.max(-limit, Math.min(limit, velocity));
  }

  private long key(int lot, int position) {
    return (long) position * lots + lot;
  }
}
