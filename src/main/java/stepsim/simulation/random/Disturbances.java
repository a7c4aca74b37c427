package stepsim.simulation.random;

import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import stepsim.model.Distribution;
import stepsim.model.Failures;
import stepsim.model.Lot;
import stepsim.model.Maintenance;
import stepsim.model.MaskCopies;
import stepsim.model.Tool;

/**
 * The draws that only the simulation may make, beside wafer times. A stepper's stops are keyed by
 * its number, and the rest by lot, so no effect changes another's draws. Not thread-safe.
 */
public final class Disturbances {
  private final Streams streams;
  private final KeyedStream stream = new KeyedStream();

  public Disturbances(Streams streams) {
    this.streams = streams;
  }

  public ToLongFunction<Lot> loadTimes(Tool tool) {
    return perLot(Purpose.LOAD, tool.handling().load());
  }

  public ToLongFunction<Lot> unloadTimes(Tool tool) {
    return perLot(Purpose.UNLOAD, tool.handling().unload());
  }

  public ToLongFunction<Lot> returnTripTimes(Tool tool) {
    return perLot(Purpose.RETURN_TRIP, tool.handling().returnTrip());
  }

  public ToLongFunction<Lot> sideMoveTimes(Tool tool) {
    return perLot(Purpose.SIDE_MOVE, tool.sideBuffer().move());
  }

  public ToLongFunction<Lot> trackSetupTimes(Tool tool) {
    return perLot(Purpose.TRACK_SETUP, tool.handling().trackSetup());
  }

  public ToLongFunction<Lot> maskMoveTimes(MaskCopies masks) {
    return perLot(Purpose.MASK_MOVE, masks.move());
  }

  public ToLongFunction<Lot> maskChangeTimes(Tool tool) {
    return perLot(Purpose.MASK_CHANGE, tool.handling().maskChange());
  }

  /** The part names what fails, and is the same in every design. */
  public LongSupplier timesBetween(Failures failures, int stepper, String part) {
    return series(Purpose.FAILURE, failures.between(), stepper, part);
  }

  public LongSupplier repairTimes(Failures failures, int stepper, String part) {
    return series(Purpose.REPAIR, failures.repair(), stepper, part);
  }

  public LongSupplier maintenanceTimes(Maintenance maintenance, int stepper, int entry) {
    return series(Purpose.MAINTENANCE, maintenance.time(), stepper, String.valueOf(entry));
  }

  /** A number from 0 to 1 for each wafer of a lot, after the given round. */
  public double[] inspect(Lot lot, int round) {
    long lotKey = StreamKeys.child(streams.key(Purpose.REWORK), StreamKeys.of(lot.name()));
    stream.restartAt(StreamKeys.child(lotKey, round));
    double[] draws = new double[lot.wafers()];
    Arrays.setAll(draws, wafer -> stream.nextDouble());
    return draws;
  }

  private ToLongFunction<Lot> perLot(Purpose purpose, Distribution time) {
    if (!time.isRandom()) {
      long planned = time.planned();
      return lot -> planned;
    }
    KeyedSampler sampler = KeyedSampler.of(time);
    long key = streams.key(purpose);
    return lot -> Math.round(sampler.draw(StreamKeys.child(key, StreamKeys.of(lot.name()))));
  }

  private LongSupplier series(Purpose purpose, Distribution time, int stepper, String part) {
    KeyedSampler sampler = KeyedSampler.of(time);
    sampler.restartAt(
        StreamKeys.child(StreamKeys.child(streams.key(purpose), stepper), StreamKeys.of(part)));
    return () -> Math.round(sampler.next());
  }
}
