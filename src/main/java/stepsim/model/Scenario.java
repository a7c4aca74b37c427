package stepsim.model;

/**
 * Everything that decides the result of a study.
 *
 * @param noise the wafer-to-wafer coefficient of variation of stages that do not name their own
 * @param tolerance the acceptable emulator error, as a share of the predicted makespan
 */
public record Scenario(
    String name,
    Fleet fleet,
    double noise,
    Supply supply,
    Shifts shifts,
    SchedulerChoice scheduler,
    EmulatorMode emulator,
    double tolerance,
    int replications,
    long seed) {

  public Scenario withFleet(Fleet other) {
    return new Scenario(
        name, other, noise, supply, shifts, scheduler, emulator, tolerance, replications, seed);
  }

  public Scenario withSupply(Supply other) {
    return new Scenario(
        name, fleet, noise, other, shifts, scheduler, emulator, tolerance, replications, seed);
  }

  public Scenario withScheduler(SchedulerChoice other) {
    return new Scenario(
        name, fleet, noise, supply, shifts, other, emulator, tolerance, replications, seed);
  }

  public Scenario withSeed(long other) {
    return new Scenario(
        name, fleet, noise, supply, shifts, scheduler, emulator, tolerance, replications, other);
  }

  public double noiseAt(Stage stage) {
    return stage.noise().orElse(noise);
  }

  /** Whether anything in the fab is left to chance. A scheduler's search does not count. */
  public boolean isRandom() {
    return supply.isRandom()
        || fleet.stages().stream().anyMatch(stage -> noiseAt(stage) > 0 || drawsTimesAt(stage));
  }

  /** Whether some lot's time at the stage is drawn, rather than fixed or listed. Noise is apart. */
  public boolean drawsTimesAt(Stage stage) {
    boolean allGiven =
        supply instanceof Supply.Listed list
            && list.lots().stream().allMatch(lot -> lot.stageTimes().containsKey(stage.name()));
    return stage.time().isRandom() && !allGiven;
  }
}
