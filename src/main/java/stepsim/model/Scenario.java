package stepsim.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import stepsim.support.Internal;

/**
 * Everything that decides the result of a study.
 *
 * @param noise the wafer-to-wafer coefficient of variation of stages that do not name their own
 * @param rework the chance, from 0 to 1, that a wafer must go through the tool again after each
 *     pass
 * @param dispatch the name of the rule that starts lots as they come; empty if shifts are planned
 * @param tolerance the acceptable emulator error, as a share of the predicted makespan
 * @param costs the sums of money by which designs are compared; empty if the scenario gives none
 * @param goal what the cell must achieve; empty if it need only keep up
 * @param options the changes that the study {@code choose} may buy
 */
public record Scenario(
    String name,
    Fleet fleet,
    Logistics logistics,
    double noise,
    double rework,
    Supply supply,
    Shifts shifts,
    Optional<String> dispatch,
    SchedulerChoice scheduler,
    EmulatorMode emulator,
    double tolerance,
    Optional<Costs> costs,
    int replications,
    long seed,
    Optional<Goal> goal,
    List<Upgrade> options) {

  public Scenario {
    options = List.copyOf(options);
  }

  /** Makes a scenario without a goal and without options. */
  @SuppressWarnings("checkstyle:ParameterNumber")
  public Scenario(
      String name,
      Fleet fleet,
      Logistics logistics,
      double noise,
      double rework,
      Supply supply,
      Shifts shifts,
      Optional<String> dispatch,
      SchedulerChoice scheduler,
      EmulatorMode emulator,
      double tolerance,
      Optional<Costs> costs,
      int replications,
      long seed) {
    this(
        name,
        fleet,
        logistics,
        noise,
        rework,
        supply,
        shifts,
        dispatch,
        scheduler,
        emulator,
        tolerance,
        costs,
        replications,
        seed,
        Optional.empty(),
        List.of());
  }

  public double noiseAt(Stage stage) {
    return stage.noise().orElse(noise);
  }

  /** Says whether lots start as they come, rather than by shift plans. */
  public boolean dispatches() {
    return control().dispatches();
  }

  @Internal
  public Control control() {
    return Control.of(this);
  }

  @Internal
  public Demand demand() {
    return Demand.of(supply, shifts.length());
  }

  @Internal
  public Mix mix() {
    return Mix.of(supply);
  }

  /** Returns the work that this scenario's lots bring to one of its tools. */
  @Internal
  public MeanWork meanWork(Tool tool) {
    return MeanWork.of(tool, mix());
  }

  /** Says whether anything in the fab is left to chance. A scheduler's search does not count. */
  public boolean isRandom() {
    return demand().arrivesAtRandom()
        || mix().isRandomIn(fleet)
        || rework > 0
        || logistics.masks().filter(masks -> masks.move().isRandom()).isPresent()
        || fleet.tools().stream().anyMatch(Tool::drawsDisturbances)
        || fleet.stages().stream().anyMatch(stage -> noiseAt(stage) > 0)
        || drawsTimes(stage -> true);
  }

  /**
   * Says whether some stage time is drawn once per lot. A scheduler knows such times, so even an
   * emulated plan then depends on the seed.
   */
  public boolean drawsRecipes() {
    return drawsTimes(stage -> !stage.perWafer());
  }

  private boolean drawsTimes(Predicate<Stage> counts) {
    Mix mix = mix();
    return fleet.tools().stream()
        .anyMatch(
            tool ->
                tool.stages().stream()
                    .filter(counts)
                    .anyMatch(stage -> mix.drawsTimesAt(tool, stage)));
  }

  /**
   * Returns the lots per hour that the supply states. The result is empty for a lot list and for a
   * saturating supply.
   */
  public Optional<Double> lotsPerHour() {
    return demand().lotsPerHour();
  }

  /** Returns a builder for a changed copy of this scenario. */
  @Internal
  public Copy copy() {
    return new Copy(this);
  }

  /** A builder that copies a scenario with some of its parts replaced. */
  @Internal
  public static final class Copy {
    private final Scenario original;
    private Fleet fleet;
    private Logistics logistics;
    private double noise;
    private double rework;
    private Supply supply;
    private Shifts shifts;
    private Optional<String> dispatch;
    private SchedulerChoice scheduler;
    private Optional<Costs> costs;
    private int replications;
    private long seed;
    private Optional<Goal> goal;
    private List<Upgrade> options;

    private Copy(Scenario original) {
      this.original = original;
      fleet = original.fleet;
      logistics = original.logistics;
      noise = original.noise;
      rework = original.rework;
      supply = original.supply;
      shifts = original.shifts;
      dispatch = original.dispatch;
      scheduler = original.scheduler;
      costs = original.costs;
      replications = original.replications;
      seed = original.seed;
      goal = original.goal;
      options = original.options;
    }

    public Copy fleet(Fleet other) {
      fleet = other;
      return this;
    }

    public Copy eachTool(UnaryOperator<Tool> change) {
      Stream<Fleet.Group> groups = fleet.groups().stream();
      return fleet(new Fleet(groups.map(one -> one.withTool(change.apply(one.tool()))).toList()));
    }

    public Copy logistics(Logistics other) {
      logistics = other;
      return this;
    }

    public Copy noise(double other) {
      noise = other;
      return this;
    }

    public Copy rework(double other) {
      rework = other;
      return this;
    }

    public Copy supply(Supply other) {
      supply = other;
      return this;
    }

    /** Puts a list of these lots in place of the supply. */
    public Copy listing(List<LotTicket> lots) {
      return supply(new Supply.Listed(lots, supply.layers()));
    }

    public Copy shifts(Shifts other) {
      shifts = other;
      return this;
    }

    public Copy dispatch(Optional<String> other) {
      dispatch = other;
      return this;
    }

    public Copy scheduler(SchedulerChoice other) {
      scheduler = other;
      return this;
    }

    public Copy costs(Optional<Costs> other) {
      costs = other;
      return this;
    }

    public Copy replications(int other) {
      replications = other;
      return this;
    }

    public Copy seed(long other) {
      seed = other;
      return this;
    }

    /**
     * Leaves out what no replication depends on, so that saved work outlasts a change of the goal
     * or a price.
     */
    public Copy withoutDecision() {
      goal = Optional.empty();
      options = List.of();
      costs = Optional.empty();
      return this;
    }

    @Internal
    public Scenario build() {
      return new Scenario(
          original.name,
          fleet,
          logistics,
          noise,
          rework,
          supply,
          shifts,
          dispatch,
          scheduler,
          original.emulator,
          original.tolerance,
          costs,
          replications,
          seed,
          goal,
          options);
    }
  }
}
