package stepsim.measure.capacity;

import stepsim.model.Control;
import stepsim.model.Mix;
import stepsim.model.Scenario;
import stepsim.model.Tool;

/**
 * How often a control is expected to change the mask and to set up the track.
 *
 * @param masks the share of the lots that need a mask change
 * @param setUps the share of the lots that need a set-up, on a tool that has set-ups
 * @param arePlanned whether a plan tells a stepper its next lot before that lot has a port
 */
record Changeovers(double masks, double setUps, boolean arePlanned) {

  /**
   * Estimates the changeovers of a control that can choose among so many lots.
   *
   * <p>A generated lot's family is independent of its mask, so grouping by mask saves no set-ups.
   * In a fab's list, lots with the same mask mostly have the same family, so there it does.
   */
  static Changeovers of(Scenario scenario, int queue) {
    Control control = scenario.control();
    Mix mix = scenario.mix();
    boolean groupsFamilies =
        scenario.demand().isListed() ? control.groupsLots() : control.heeds(Control.Concern.SETUPS);
    return new Changeovers(
        mix.maskChangesPerLot(control.heeds(Control.Concern.MASKS) ? queue : 1),
        mix.setUpsPerLot(groupsFamilies ? queue : 1),
        !control.dispatches());
  }

  double setUpsOn(Tool tool) {
    return tool.needsSetups() ? setUps : 0;
  }
}
