package stepsim.simulation.random;

import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotMix;

/** The endless sequence of generated lots L1, L2, ... of one replication. Not thread-safe. */
public final class LotSequence {
  private final LotDraws draws;
  private final LotDraws.Choice kinds;
  private long number;

  public LotSequence(LotMix mix, Fleet fleet, Streams streams) {
    draws = new LotDraws(mix.terms(), fleet, streams);
    kinds = new LotDraws.Choice(mix.kinds());
  }

  public Lot next(long release) {
    number++;
    return draws.lot("L" + number, number, draws.kind(number, kinds), release);
  }
}
