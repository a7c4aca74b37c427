package stepsim.scheduler.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Holds a particle's velocities, by lot and position. Updating the full matrix would take n² steps
 * for each flight with n lots. So only the cells that have been pulled are stored, and a cell's
 * inertia is applied when the cell is next used.
 */
final class Velocities {
  /** This many powers of the inertia are computed in advance, which only saves time. */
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

  /**
   * Adds a pull to a cell. The velocity limit applies to the sum of a flight's pulls, not to each.
   */
  void add(int lot, int position, double pull) {
    Cell cell = cells.computeIfAbsent(key(lot, position), unused -> new Cell());
    cell.velocity = afterInertia(cell) + pull;
    cell.asOfFlight = flight;
  }

  double at(int lot, int position) {
    Cell cell = cells.get(key(lot, position));
    return cell == null ? 0 : limited(afterInertia(cell));
  }

  /**
   * Returns the cell's velocity after the inertia of all flights since the cell was last pulled.
   */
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
