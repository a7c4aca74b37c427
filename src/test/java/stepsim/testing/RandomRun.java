package stepsim.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.LotMix;
import stepsim.model.LotTerms;
import stepsim.model.LotTicket;
import stepsim.model.Maintenance;
import stepsim.model.Mask;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stage;
import stepsim.model.Stops;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.scheduler.cost.Objectives;

/** Puts a random fab with mixed effects under a supply, over shifts of a minute to a day. */
public final class RandomRun {
  private static final List<Integer> SHIFT_MINUTES = List.of(1, 2, 7, 30, 120, 480, 720, 1440);

  /** A search at every boundary would make long runs of shorter shifts too slow to test. */
  private static final List<Integer> SHIFT_MINUTES_WITH_SEARCH = List.of(30, 60, 120, 480, 720);

  private static final int EVALUATIONS = 30;

  /** Even five chambers then finish no more than three wafers a minute. */
  private static final long LEAST_LAYER_TIME = 100 * Millis.SECOND;

  private final Random random;
  private final Scenario fab;
  private final RandomLayers layers;
  private final long shift;

  /** Whether lots share masks and families, and are planned by any scheduler for any objective. */
  private final boolean anyControl;

  /**
   * Makes a fab whose lots have their own masks unless their layer says otherwise, and whose shifts
   * are planned by fifo.
   */
  public RandomRun(long seed) {
    this(seed, false);
  }

  private RandomRun(long seed, boolean anyControl) {
    this.anyControl = anyControl;
    random = new Random(new SplittableRandom(seed).nextLong());
    shift = pick(anyControl ? SHIFT_MINUTES_WITH_SEARCH : SHIFT_MINUTES) * Millis.MINUTE;
    long fabSeed = random.nextLong();
    Scenario plain = new RandomFab(fabSeed).overShifts(random.nextBoolean() ? 0 : 0.3);
    Scenario.Copy copy = new RandomEffects(fabSeed).addTo(plain).copy();
    fab =
        copy.eachTool(RandomRun::takingTime)
            .scheduler(
                anyControl
                    ? plain
                        .scheduler()
                        .withEvaluations(EVALUATIONS)
                        .withObjective(pick(Objectives.NAMES))
                    : Schedulers.withDefaultBudget("fifo"))
            .build();
    layers =
        RandomLayers.of(
            seed, RandomLayers.comeWith(fabSeed), fab.fleet(), Millis.SECOND, LEAST_LAYER_TIME);
  }

  /**
   * Makes a fab under any rule, scheduler and objective, whose lots may share masks and families.
   */
  public static RandomRun underAnyControl(long seed) {
    return new RandomRun(seed, true);
  }

  /** Any kind of supply. */
  public Scenario any() {
    return switch (random.nextInt(4)) {
      case 0 -> listed();
      case 1 -> saturated();
      default -> atRate();
    };
  }

  /** From a light supply to an overload. A third have a long stop that the run never meets. */
  public Scenario atRate() {
    LotMix mix = mix();
    Scenario tools = random.nextInt(3) == 0 ? fab.copy().eachTool(this::withLateStop).build() : fab;
    double lotsPerHour = (0.2 + random.nextDouble()) * capacity(fab, mix);
    int batch = (int) Math.round(lotsPerHour * Millis.toHours((double) shift));
    Supply supply =
        batch > 0 && random.nextBoolean()
            ? new Supply.PerShift(batch, mix)
            : new Supply.PerHour(lotsPerHour, mix);
    int places = random.nextInt(4) == 0 ? 1 + batch + random.nextInt(2 + batch) : Tool.UNLIMITED;
    return over(tools, supply, places);
  }

  public Scenario saturated() {
    return over(fab, new Supply.Saturate(mix()), Tool.UNLIMITED);
  }

  /** Saturated, with one kind of tool that has no robots, no rework and no chambers that fail. */
  public Scenario saturatedAndPlain() {
    Fleet.Group first = fab.fleet().groups().get(0);
    Tool tool =
        first
            .tool()
            .withRobots(List.of())
            .withEachStage(stage -> stage.withFailures(Optional.empty()));
    Scenario tools =
        fab.copy()
            .fleet(new Fleet(List.of(new Fleet.Group(fab.fleet().size(), tool))))
            .rework(0)
            .build();
    return over(tools, new Supply.Saturate(mix()), Tool.UNLIMITED);
  }

  /** With due times and priorities. Half run to their end, and the rest may leave lots behind. */
  public Scenario listed() {
    List<LotTicket> lots = new ArrayList<>();
    for (int number = random.nextInt(40); number >= 0; number--) {
      long release = random.nextBoolean() ? 0 : random.nextLong(2 * measuredTime());
      OptionalLong due = OptionalLong.of(release + random.nextLong(measuredTime()));
      String name = "L" + number;
      lots.add(
          new LotTicket(
              name,
              1 + random.nextInt(8),
              Mask.ownedBy(name),
              Optional.empty(),
              release,
              random.nextInt(3),
              due,
              1,
              Set.of(),
              Map.of()));
    }
    lots.replaceAll(layers::addTo);
    Scenario counted =
        over(fab, new Supply.Listed(lots, layers.all()), fab.logistics().stockerPlaces());
    return random.nextBoolean()
        ? counted
        : counted.copy().shifts(counted.shifts().asNeeded()).build();
  }

  /** Saturated, with one kind of tool whose aligner is by far its slowest stage. */
  public Scenario pacedByAligner() {
    Tool tool = fab.fleet().tools().get(0);
    int aligner = tool.aligner();
    List<Stage> stages = new ArrayList<>();
    long exposure = (20 + random.nextInt(60)) * Millis.SECOND;
    for (int index = 0; index < tool.stages().size(); index++) {
      Stage old = tool.stages().get(index);
      int chambers = index == aligner ? 1 : old.chambers();
      long time = index == aligner ? exposure : random.nextLong(chambers * exposure * 3 / 4);
      stages.add(
          new Stage(
              old.name(),
              chambers,
              new Distribution.Fixed(time),
              index == aligner,
              false,
              old.buffer(),
              old.noise(),
              Optional.empty()));
    }
    Tool paced =
        new Tool(
            1 + random.nextInt(4),
            tool.sideBuffer(),
            tool.handling(),
            tool.buffers(),
            stages,
            tool.stops(),
            List.of(),
            tool.rules());
    Scenario tools =
        fab.copy()
            .fleet(new Fleet(List.of(new Fleet.Group(1 + random.nextInt(2), paced))))
            .noise(fab.noise() / 6)
            .build();
    LotMix mix = new LotMix(new LotMix.Wafers(1 + random.nextInt(12)), OptionalInt.empty());
    return over(tools, new Supply.Saturate(mix), Tool.UNLIMITED);
  }

  private Scenario over(Scenario tools, Supply supply, int stockerPlaces) {
    int warmUp = random.nextBoolean() ? 0 : (int) Math.max(1, 2 * Millis.HOUR / shift);
    OptionalInt count = OptionalInt.of(warmUp + (int) (measuredTime() / shift));
    return tools
        .copy()
        .supply(supply)
        .logistics(fab.logistics().withStockerPlaces(stockerPlaces))
        .shifts(new Shifts(count, shift, warmUp, false, fab.shifts().mostReplans()))
        .build();
  }

  private long measuredTime() {
    return Math.max(3 * shift, 8 * Millis.HOUR);
  }

  private LotMix mix() {
    return layers.addTo(mixWithoutLayers());
  }

  private LotMix mixWithoutLayers() {
    Set<Integer> one = Set.of(1 + random.nextInt(fab.fleet().size()));
    List<LotTerms.Qualified> tied =
        random.nextInt(3) == 0
            ? List.of(new LotTerms.Qualified(random.nextDouble(), one))
            : List.of();
    LotMix.Size size =
        random.nextBoolean()
            ? new LotMix.Wafers(1 + random.nextInt(5))
            : new LotMix.Yield(0.02 + 0.2 * random.nextDouble());
    double hot = 0.2 * random.nextInt(2);
    if (!anyControl) {
      return new LotMix(
          size,
          OptionalInt.empty(),
          OptionalInt.empty(),
          new LotTerms(hot, OptionalLong.empty(), tied));
    }
    OptionalLong dueAfter = OptionalLong.of(random.nextLong(2 * measuredTime()));
    return new LotMix(size, someKinds(), someKinds(), new LotTerms(hot, dueAfter, tied));
  }

  private OptionalInt someKinds() {
    return random.nextInt(3) == 0
        ? OptionalInt.empty()
        : OptionalInt.of(pick(List.of(1, 2, 3, 6, 30)));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** In lots an hour, from a short saturated run. */
  private static double capacity(Scenario tools, LotMix mix) {
    Scenario full =
        tools
            .copy()
            .supply(new Supply.Saturate(mix))
            .logistics(tools.logistics().withStockerPlaces(Tool.UNLIMITED))
            .shifts(new Shifts(OptionalInt.of(4), 2 * Millis.HOUR, 1))
            .build();
    return Math.max(0.2, Fabs.run(full).fleet().lotsPerHour().mean());
  }

  private Tool withLateStop(Tool tool) {
    long every = 2 * measuredTime();
    List<Maintenance> plans = new ArrayList<>(tool.stops().maintenance());
    plans.add(new Maintenance.ByCalendar(every, every, 0, new Distribution.Fixed(every / 3)));
    return tool.withStops(new Stops(tool.stops().failures(), plans));
  }

  /** A tool whose aligner comes first has no track to set up. */
  private static Tool takingTime(Tool quick) {
    Tool tool = quick.withEachStage(RandomRun::takingTime);
    return tool.aligner() > 0
        ? tool
        : tool.withHandling(tool.handling().withTrackSetup(Distribution.zero()));
  }

  /** A stage that is too quick would make a saturated day take millions of lots. */
  private static Stage takingTime(Stage stage) {
    if (stage.pace() >= 20 * Millis.SECOND) {
      return stage;
    }
    Distribution time = new Distribution.Fixed(stage.chambers() * Millis.MINUTE);
    return new Stage(
        stage.name(),
        stage.chambers(),
        time,
        stage.mask(),
        false,
        stage.buffer(),
        stage.noise(),
        stage.failures());
  }
}
