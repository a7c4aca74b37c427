package stepsim.simulation.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepsim.model.DemandLevels;
import stepsim.model.Fleet;
import stepsim.model.Layer;
import stepsim.model.Lot;
import stepsim.model.LotKind;
import stepsim.model.LotMix;

/**
 * Lots that arrive together at each shift boundary. The supply's own lots are L1, L2 and so on at
 * any level of demand. A lower level leaves some of them out, and a higher one adds lots such as
 * L17+1 behind them. So a change for one layer leaves the lots of all others as they were. Not
 * thread-safe.
 */
public final class ShiftArrivals {
  /** Sums of levels such as 1.1 are not exact, and must not lose a lot by that. */
  private static final double ROUNDING = 1e-9;

  private final KeyedStream stream = new KeyedStream();
  private final Map<String, Double> lotsOwed = new HashMap<>();
  private final int lotsPerShift;
  private final LotDraws draws;
  private final LotDraws.Choice kinds;
  private final DemandLevels levels;
  private final long demandKey;
  private long number;

  public ShiftArrivals(LotMix mix, int lotsPerShift, Fleet fleet, Streams streams) {
    this.lotsPerShift = lotsPerShift;
    draws = new LotDraws(mix.terms(), fleet, streams);
    kinds = new LotDraws.Choice(mix.kinds());
    levels = new DemandLevels(mix.steps());
    demandKey = streams.key(Purpose.DEMAND);
  }

  /** Returns the lots of the shift that begins now. */
  public List<Lot> nextShift(long now) {
    List<Lot> lots = new ArrayList<>();
    for (int place = 0; place < lotsPerShift; place++) {
      number++;
      LotKind kind = draws.kind(number, kinds);
      int count = lotsFor(kind, now);
      for (int extra = 0; extra < count; extra++) {
        String name = "L" + number + (extra == 0 ? "" : "+" + extra);
        lots.add(draws.lot(name, extra == 0 ? number : StreamKeys.of(name), kind, now));
      }
    }
    return lots;
  }

  /** At a level of 110%, each lot counts for 1.1, and every tenth lot of a layer brings another. */
  private int lotsFor(LotKind kind, long now) {
    double level = levels.of(kind.layer()).levelAt(now);
    if (level == 1) {
      return 1;
    }
    String layer = kind.layer().map(Layer::label).orElse("");
    double owed = lotsOwed.computeIfAbsent(layer, this::owedAtFirst) + level;
    int whole = (int) (owed + ROUNDING);
    lotsOwed.put(layer, owed - whole);
    return whole;
  }

  /**
   * Each layer starts with a random part of a lot, or else rare layers would all be rounded down.
   */
  private double owedAtFirst(String layer) {
    stream.restartAt(StreamKeys.child(demandKey, StreamKeys.of(layer)));
    return layer.isEmpty() ? 0.5 : stream.nextDouble();
  }
}
