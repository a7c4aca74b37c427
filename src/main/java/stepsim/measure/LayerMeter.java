package stepsim.measure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stepsim.emulator.RawProcessTime;
import stepsim.model.Lot;
import stepsim.model.Stepper;
import stepsim.simulation.event.Journey;

/** Adds up the output, the cycle times and the raw process times of the lots, layer by layer. */
public final class LayerMeter {
  /** An emulator is costly to make and cheap to use, so this many lots share one. */
  private static final int LOTS_PER_BATCH = 512;

  private final Map<LayerName, Tally> tallies = new LinkedHashMap<>();

  /** There is one batch for each kind of tool. */
  private final Map<Integer, Batch> batches = new TreeMap<>();

  private static final class Tally {
    long output;
    double cycleTime;
    double rawProcessTime;
    final Map<Integer, Long> lotsByStepper = new TreeMap<>();
  }

  /** Lots whose raw process times are yet to be added to their tallies. */
  private static final class Batch {
    private final Stepper stepper;
    private final List<Lot> lots = new ArrayList<>();
    private final List<Tally> owners = new ArrayList<>();

    Batch(Stepper stepper) {
      this.stepper = stepper;
    }

    void add(Lot lot, Tally owner) {
      if (lots.size() == LOTS_PER_BATCH) {
        emulate();
      }
      lots.add(lot);
      owners.add(owner);
    }

    void emulate() {
      long[] times = RawProcessTime.of(lots, stepper);
      for (int index = 0; index < times.length; index++) {
        owners.get(index).rawProcessTime += (double) times[index];
      }
      lots.clear();
      owners.clear();
    }
  }

  /** Counts a lot that came back in the measured time. */
  public void countOutput(Lot lot) {
    tallyOf(lot).output++;
  }

  /** Adds the times of a lot that is back. */
  public void addTimes(Journey journey) {
    Stepper stepper = journey.stepper();
    Tally tally = tallyOf(journey.lot());
    tally.cycleTime += (double) (journey.returnedAt() - journey.lot().arrival());
    tally.lotsByStepper.merge(stepper.number(), 1L, Long::sum);
    batches.computeIfAbsent(stepper.kind(), kind -> new Batch(stepper)).add(journey.lot(), tally);
  }

  /** Returns the totals of the layers that had lots. Call it once, after the last lot is back. */
  public List<LayerTotals> close() {
    batches.values().forEach(Batch::emulate);
    List<LayerTotals> totals = new ArrayList<>();
    tallies.forEach(
        (name, tally) ->
            totals.add(
                new LayerTotals(
                    name,
                    tally.output,
                    tally.cycleTime,
                    tally.rawProcessTime,
                    tally.lotsByStepper)));
    return totals;
  }

  private Tally tallyOf(Lot lot) {
    return tallies.computeIfAbsent(LayerName.of(lot.ticket().layer()), name -> new Tally());
  }
}
