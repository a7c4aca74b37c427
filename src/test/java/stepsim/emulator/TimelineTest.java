package stepsim.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.model.Distribution;
import stepsim.model.EmulatorMode;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Recipe;
import stepsim.model.Scenario;
import stepsim.model.SideBuffer;
import stepsim.model.Stage;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.testing.Fabs;
import stepsim.testing.RandomFab;

class TimelineTest {

  @Property(tries = 400, seed = "11")
  void aChangedSequenceHasTheFinishOfAFullEmulation(@ForAll long seed) {
    change(seed, new RandomFab(seed).listed(), (estimate, full) -> {});
  }

  /** Equation 1 is then a longest path, which is as long read backwards. */
  @Property(tries = 2_000, seed = "12")
  void whereNoWaferCanPassAnotherTheTailsAreExact(@ForAll long seed) {
    change(
        seed,
        inOrder(new RandomFab(seed, false).listed()),
        (estimate, full) -> assertThat(estimate).isEqualTo(full));
  }

  /** A tail knows only its first lot's family, so here every lot has one. */
  @Property(tries = 2_000, seed = "2605")
  void theTailsAreAlsoExactWithSkipsAndSetUps(@ForAll long seed) {
    Scenario any = inOrder(RandomFab.withLayers(seed).listed());
    List<LotTicket> lots =
        Fabs.tickets(any).stream()
            .map(lot -> lot.inFamily(Optional.of(lot.setup().orElse("F0"))))
            .toList();

    change(
        seed,
        any.copy().listing(lots).build(),
        (estimate, full) -> assertThat(estimate).isEqualTo(full));
  }

  /** Takes from the first stepper every way in which one wafer or lot can pass another. */
  private static Scenario inOrder(Scenario scenario) {
    List<Recipe> recipes = Fabs.lots(scenario).stream().map(lot -> lot.recipes().get(0)).toList();
    int last = scenario.fleet().tools().get(0).stages().size() - 1;
    Scenario.Copy copy =
        scenario.copy().eachTool(tool -> singleChambers(tool).withSideBuffer(SideBuffer.NONE));
    if (recipes.stream().anyMatch(Recipe::skipsAny)) {
      // A wafer that skips ahead could enter a buffer of several places before an earlier wafer.
      copy.eachTool(TimelineTest::singlePlaces);
    }
    if (recipes.stream().anyMatch(recipe -> recipe.skips(last))) {
      // A lot that skips the last stage could free its port before an earlier lot.
      copy.eachTool(tool -> tool.withPorts(Tool.UNLIMITED));
    }
    return copy.build();
  }

  private static Tool singlePlaces(Tool tool) {
    int places = tool.buffers() == Tool.UNLIMITED ? Tool.UNLIMITED : Math.min(1, tool.buffers());
    return tool.withBuffers(places)
        .withEachStage(stage -> stage.buffer().orElse(0) > 1 ? stage.withoutOwnBuffer() : stage);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "steppers.0.ports=unlimited",
        "steppers.0.ports=2",
        "steppers.0.buffers=2",
        "steppers.0.track-setup=5",
        "steppers.0.return-trip=3"
      })
  void lotsOfOneRecipeAreEstimatedExactlyOnThePapersTool(String setting) {
    Scenario scenario =
        Fabs.baseline(
            setting,
            "lots.setups=3",
            "lots.masks=5",
            "steppers.0.stages.soft-bake.time=2.5",
            "steppers.0.stages.peb.time=2",
            "steppers.0.stages.develop.time=2.7",
            "steppers.0.stages.hard-bake.time=1.3");

    change(1, scenario, (estimate, full) -> assertThat(estimate).isEqualTo(full));
  }

  private static Tool singleChambers(Tool tool) {
    Tool single =
        tool.withEachStage(
            stage ->
                new Stage(
                    stage.name(),
                    1,
                    stage.time(),
                    stage.mask(),
                    false,
                    stage.buffer(),
                    OptionalDouble.empty(),
                    Optional.empty()));
    // Without a mask stage the slowest stage is the aligner, which may now have no track in front.
    return single.aligner() > 0
        ? single
        : single.withHandling(single.handling().withTrackSetup(Distribution.zero()));
  }

  /** Puts other lots into one stretch after another, and keeps half of the changes. */
  private static void change(long seed, Scenario scenario, BiConsumer<Long, Long> estimateAndFull) {
    Random random = new Random(seed);
    List<Lot> lots =
        scenario.supply() instanceof Supply.Listed
            ? Fabs.lots(scenario)
            : Fabs.generated(scenario, 1, 60);
    StepperEmulator emulator =
        new Emulator(FabState.empty(scenario.fleet()), lots, EmulatorMode.TOOL).steppers().get(0);
    int[] adopted = IntStream.range(0, lots.size()).toArray();
    Timeline timeline = new Timeline(emulator, adopted);
    for (int move = 0; move < 60; move++) {
      int from = random.nextInt(adopted.length + 1);
      int until = Math.min(adopted.length, from + random.nextInt(4));
      int[] others = random.ints(random.nextInt(4), 0, lots.size()).toArray();
      int[] changed =
          Stream.of(
                  Arrays.copyOf(adopted, from),
                  others,
                  Arrays.copyOfRange(adopted, until, adopted.length))
              .flatMapToInt(Arrays::stream)
              .toArray();
      long full = emulator.makespan(emulator.newFrontier(), changed, changed.length);

      estimateAndFull.accept(timeline.estimate(from, until, others, others.length), full);
      if (random.nextBoolean()) {
        timeline.replace(from, until, others, others.length);
        adopted = changed;
        estimateAndFull.accept(timeline.estimate(), full);
        assertThat(timeline.finish()).isEqualTo(full);
      }
    }
  }
}
