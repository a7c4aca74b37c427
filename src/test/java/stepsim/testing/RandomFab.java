package stepsim.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.model.Distribution;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Fleet;
import stepsim.model.Logistics;
import stepsim.model.Lot;
import stepsim.model.LotMix;
import stepsim.model.LotTerms;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.MeanWork;
import stepsim.model.Millis;
import stepsim.model.Plan;
import stepsim.model.Scenario;
import stepsim.model.SchedulerChoice;
import stepsim.model.Shifts;
import stepsim.model.SideBuffer;
import stepsim.model.Stage;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;

/**
 * Makes odd tools and lots from a seed. Half of the fabs have all their times on a coarse grid,
 * which brings about the ties that break simulators.
 */
public final class RandomFab {
  private final Random random;
  private final long tick;
  private final Fleet fleet;

  /** Apart from the other draws, so that a seed gives the same fab with and without them. */
  private final Random operations;

  private final boolean hasOperations;
  private final RandomLayers layers;

  /** Three seeds in seven give a fab with side places, return trips and set-ups. */
  public RandomFab(long seed) {
    this(seed, Math.floorMod(seed, 7) < 3);
  }

  /** Two seeds in five give a fab with layers. */
  public RandomFab(long seed, boolean hasOperations) {
    this(seed, hasOperations, RandomLayers.comeWith(seed));
  }

  private RandomFab(long seed, boolean hasOperations, boolean hasLayers) {
    this.hasOperations = hasOperations;
    operations = new Random(31 * seed + 7);
    random = new Random(seed);
    tick = random.nextBoolean() ? Millis.MINUTE : 1;
    List<Fleet.Group> groups = Stream.generate(this::group).limit(1 + random.nextInt(2)).toList();
    fleet = new Fleet(hasLayers ? named(groups) : groups);
    layers = RandomLayers.of(seed, hasLayers, fleet, tick, 0);
  }

  /** Makes a fab with layers, side places, return trips and set-ups, whatever the seed. */
  public static RandomFab withLayers(long seed) {
    return new RandomFab(seed, true, true);
  }

  /** A layer can have times of its own only on a kind of tool that has a name. */
  private static List<Fleet.Group> named(List<Fleet.Group> groups) {
    List<Fleet.Group> named = new ArrayList<>();
    for (Fleet.Group group : groups) {
      named.add(group.withTool(group.tool().withName(Optional.of("kind" + named.size()))));
    }
    return named;
  }

  /** Up to 25 lots, some with late releases, shared masks, priorities or qualified steppers. */
  public Scenario listed() {
    List<LotTicket> lots =
        IntStream.rangeClosed(1, 1 + random.nextInt(25))
            .mapToObj(this::lot)
            .map(layers::addTo)
            .toList();
    return scenario(
        new Supply.Listed(lots, layers.all()),
        new Shifts(OptionalInt.empty(), shiftLength(), 0),
        0);
  }

  /** Short shifts of any kind of supply, so that most boundaries find work in progress. */
  public Scenario overShifts(double noise) {
    OptionalInt masks = random.nextBoolean() ? OptionalInt.of(2) : OptionalInt.empty();
    OptionalInt setups = hasOperations ? OptionalInt.of(3) : OptionalInt.empty();
    LotMix.Size size = new LotMix.Yield(0.02 + 0.2 * random.nextDouble());
    LotMix mix = layers.addTo(new LotMix(size, masks, setups, LotTerms.NONE));
    boolean takesTime = fleet.groups().stream().allMatch(group -> takesTime(group.tool()));
    Supply supply =
        switch (random.nextInt(takesTime ? 4 : 3)) {
          case 0 -> new Supply.PerShift(1 + random.nextInt(5), mix);
          case 1 -> new Supply.PerHour(1 + random.nextInt(12), mix);
          case 2 -> listed().supply();
          default -> new Supply.Saturate(mix);
        };
    return scenario(supply, new Shifts(OptionalInt.of(8), shiftLength(), random.nextInt(3)), noise);
  }

  /** Any order, on any qualified stepper of the state. */
  public Plan plan(FabState state, List<Lot> lots) {
    List<Lot> shuffled = new ArrayList<>(lots);
    Collections.shuffle(shuffled, random);
    List<Plan.Assignment> assignments = new ArrayList<>();
    for (Lot lot : shuffled) {
      List<Integer> qualified =
          state.steppers().stream()
              .map(one -> one.stepper().number())
              .filter(lot.ticket()::mayRunOn)
              .toList();
      assignments.add(new Plan.Assignment(pick(qualified), lot.name()));
    }
    return new Plan(assignments);
  }

  private Scenario scenario(Supply supply, Shifts shifts, double noise) {
    SchedulerChoice scheduler = new SchedulerChoice(pick(Schedulers.NAMES), 150);
    return new Scenario(
        "random",
        fleet,
        Logistics.UNLIMITED,
        noise,
        0,
        supply,
        shifts,
        Optional.empty(),
        scheduler,
        EmulatorMode.TOOL,
        0.02,
        Optional.empty(),
        1,
        random.nextLong());
  }

  private boolean takesTime(Tool tool) {
    LotTicket usual = LotTicket.of("", 1, Mask.ownedBy(""), 0);
    return Stream.concat(
            Stream.of(usual),
            layers.all().all().stream().map(one -> usual.inLayer(Optional.of(one), one.route())))
        .allMatch(lot -> MeanWork.of(tool, lot).pace() > 10 * Millis.SECOND);
  }

  private long shiftLength() {
    return 5 * Millis.MINUTE + time(40);
  }

  private Fleet.Group group() {
    // Half of the tools are of the plain kinds for which the emulator has faster paths.
    boolean plain = random.nextBoolean();
    int count = 1 + random.nextInt(7);
    int maskStage = random.nextInt(count + 1);
    List<Stage> stages =
        IntStream.range(0, count).mapToObj(i -> stage(i, i == maskStage, plain)).toList();
    int ports = pick(List.of(1, 2, 3, 4, 6, Tool.UNLIMITED));
    Tool tool = new Tool(ports, time(3), time(3), time(7), places(), stages);
    return new Fleet.Group(1 + random.nextInt(2), hasOperations ? withOperations(tool) : tool);
  }

  private Tool withOperations(Tool tool) {
    Distribution setUp = tool.aligner() == 0 ? Distribution.zero() : operationTime(7);
    return tool.withSideBuffer(new SideBuffer(operations.nextInt(4), operationTime(4)))
        .withHandling(tool.handling().withReturnTrip(operationTime(6)).withTrackSetup(setUp));
  }

  private Distribution operationTime(int mostMinutes) {
    return new Distribution.Fixed(time(operations, mostMinutes));
  }

  private Optional<String> family() {
    return hasOperations && operations.nextInt(4) > 0
        ? Optional.of("F" + operations.nextInt(3))
        : Optional.empty();
  }

  private Stage stage(int index, boolean mask, boolean plain) {
    int chambers = mask ? 1 : 1 + random.nextInt(plain ? 2 : 5);
    Distribution time =
        random.nextInt(3) == 0
            ? new Distribution.Fixed(time(4))
            : new Distribution.Empirical(List.of(time(1), time(3), time(9)));
    OptionalInt buffer =
        plain || random.nextBoolean() ? OptionalInt.empty() : OptionalInt.of(places());
    return new Stage(
        "s" + index, chambers, time, mask, false, buffer, OptionalDouble.empty(), Optional.empty());
  }

  private LotTicket lot(int number) {
    String name = "L" + number;
    return new LotTicket(
        name,
        1 + random.nextInt(8),
        random.nextBoolean() ? Mask.ownedBy(name) : Mask.named("R" + random.nextInt(2)),
        family(),
        random.nextBoolean() ? 0 : time(150),
        random.nextInt(4) == 0 ? random.nextInt(3) : 0,
        OptionalLong.empty(),
        1,
        random.nextInt(4) == 0 ? Set.of(1 + random.nextInt(fleet.size())) : Set.of(),
        Map.of());
  }

  private int places() {
    return pick(List.of(0, 0, 1, 3, Tool.UNLIMITED, Tool.UNLIMITED));
  }

  private long time(int mostMinutes) {
    return time(random, mostMinutes);
  }

  private long time(Random source, int mostMinutes) {
    return source.nextInt(5) == 0
        ? 0
        : tick * source.nextLong(mostMinutes * Millis.MINUTE / tick + 1);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
