package stepsim.experiment;

import java.util.List;
import stepsim.experiment.replication.Sample;
import stepsim.measure.period.Periods;
import stepsim.model.Scenario;
import stepsim.model.Shifts;

/** A design that is run again with longer replications until its queue shows the long run. */
public final class SteadyDesign {
  private final Experiment<Sample> experiment;
  private final boolean isDated;
  private Design<Sample> design;
  private int discarded;

  private SteadyDesign(
      Experiment<Sample> experiment, Design<Sample> design, boolean isDated, int replications) {
    this.experiment = experiment;
    this.design = design;
    this.isDated = isDated;
    design.wantAtLeast(replications);
  }

  /** Adds a design. A scenario that is {@link Settling#isDated dated} keeps its own shifts. */
  public static SteadyDesign of(
      Experiment<Sample> experiment, Scenario scenario, int replications) {
    Scenario plain = scenario.copy().withoutDecision().build();
    if (Settling.isDated(plain)) {
      return new SteadyDesign(
          experiment, experiment.addWithWarmUps(List.of(plain)).get(0), true, replications);
    }
    // A longer run must not meet a stepper or a step of demand that lies beyond the scenario's end.
    return inLongRun(experiment, Periods.busiest(plain).scenario(), replications);
  }

  /** Adds a design that has one fleet and one rate. */
  public static SteadyDesign inLongRun(
      Experiment<Sample> experiment, Scenario scenario, int replications) {
    return new SteadyDesign(
        experiment, experiment.add(Settling.firstGuess(scenario)), false, replications);
  }

  /**
   * Adds a design with the same shifts and replications as another, so that the two can be paired
   * closely.
   */
  public static SteadyDesign beside(SteadyDesign other, Scenario scenario) {
    Design<Sample> design = other.experiment.add(scenario.copy().shifts(other.shifts()).build());
    return new SteadyDesign(other.experiment, design, other.isDated, other.design.wanted());
  }

  public Shifts shifts() {
    return design.scenario().shifts();
  }

  public Runs runs() {
    return Runs.of(design);
  }

  public void wantAtLeast(int replications) {
    design.wantAtLeast(replications);
  }

  /**
   * Says whether the runs are long enough. They are not if they would have had to be longer than is
   * allowed.
   */
  public boolean isSettled() {
    return isDated || Settling.isLongEnough(runs());
  }

  /**
   * Starts afresh with so many longer replications if those so far are too short, and says whether
   * it did.
   */
  public boolean lengthen(int replications) {
    return !isDated
        && design.size() > 0
        && runAs(Settling.lengthened(runs()).shifts(), replications);
  }

  /** Starts afresh with other shifts, unless it has those already, and says whether it did. */
  public boolean runAs(Shifts shifts, int replications) {
    if (shifts.equals(design.scenario().shifts())) {
      return false;
    }
    discarded += design.size();
    design = experiment.add(design.scenario().copy().shifts(shifts).build());
    design.wantAtLeast(replications);
    return true;
  }

  /** Counts the replications that were run, with those that proved too short. */
  public int replicationsSpent() {
    return discarded + design.size();
  }
}
