package stepsim.simulation.tool;

import org.jspecify.annotations.Nullable;

/**
 * Early mask changes for an aligner that goes to whichever wafer comes first. While it is free, it
 * mounts the mask of the next wafer in the plan. If another lot's wafer comes, it changes again.
 */
final class MaskGuess implements Preparation {
  private final MaskChanger changer;
  private final RunOrder.Reader rounds;

  MaskGuess(MaskChanger changer, RunOrder order) {
    this.changer = changer;
    rounds = order.newReader();
  }

  @Override
  public void prepare(Chamber aligner) {
    aligner.occupant().round.atAligner++;
    // Now rather than when it is next free, which may be never, so that old rounds can be freed.
    nextToExpose();
    aligner.openSinceEmpty();
  }

  @Override
  public void whileUnreserved() {
    Round round = nextToExpose();
    if (round != null) {
      changer.mount(round.planned.lot(), () -> {});
    }
  }

  private @Nullable Round nextToExpose() {
    Round round = rounds.peek();
    while (round != null && round.atAligner == round.size()) {
      rounds.pass(round);
      round = rounds.peek();
    }
    return round;
  }
}
