package stepsim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import stepsim.model.Distribution;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.study.Measure;
import stepsim.study.RunResult;
import stepsim.testing.Fabs;
import stepsim.testing.Samples;
import stepsim.testing.Slow;
import stepsim.testing.Story;

/** Each effect on a saturated stepper, against what renewal theory says of it. */
class EffectsTheoryTest {
  private static final String TOOL =
      """
      steppers: [{stages: [{name: x, time: 1, mask: true}]}]
      lots: {saturate: true, wafers: 5}
      shifts: {count: 21, warm-up: 1}
      scheduler: fifo
      replications: 1
      """;
  private static final String FAILURES =
      "{between: {exponential: 120}, repair: {uniform: [10, 50]}}";

  static Stream<Arguments> wafersPerHour() {
    return Stream.of(
        Arguments.of(60 * 120 / 150.0, List.of("steppers.0.failures=" + FAILURES)),
        // One port, so that the moves count too: 5 wafers in 10 min.
        Arguments.of(
            30 * 120 / 150.0,
            List.of("steppers.0.failures=" + FAILURES, "steppers.0.ports=1", "steppers.0.load=5")),
        Arguments.of(
            2 * 60 * 120 / 150.0,
            List.of(
                "steppers.0.ports=40",
                "steppers.0.stages.0={name: x, time: 1, chambers: 2, failures: " + FAILURES + "}")),
        Arguments.of(
            60 * (1 - 30 / 240.0),
            List.of("steppers.0.maintenance={every: 4 h, time: {uniform: [10, 50]}}")),
        Arguments.of(
            60 * 100 / 120.0,
            List.of("steppers.0.maintenance={every-wafers: 100, time: {exponential: 20}}")),
        // Independent stops: the shares of uptime multiply.
        Arguments.of(
            60 * 0.8 * 0.875,
            List.of(
                "steppers.0.failures=" + FAILURES,
                "steppers.0.maintenance={every: 4 h, time: 30}")),
        Arguments.of(
            60 * 5 / 20.0,
            List.of(
                "transport.vehicles=1",
                "steppers.0.load={uniform: [6, 18]}",
                "steppers.0.unload={uniform: [6, 10]}")),
        // In and out by the robot add 4 times its move to each minute.
        Arguments.of(
            60 / 1.5,
            List.of(
                "noise=0.5", "steppers.0.robots={stages: x, move: 9 s, pick: 3 s, place: 3 s}")),
        Arguments.of(60 * 5 / 8.0, List.of("steppers.0.mask-change={exponential: 3}")),
        Arguments.of(
            60 * 5 / 10.0,
            List.of(
                "steppers.0.ports=1",
                "steppers.0.load=2",
                "steppers.0.mask-change={exponential: 3}",
                "steppers.0.mask-change-starts=on-arrival")),
        Arguments.of(60 * 0.75, List.of("rework=25%")));
  }

  @ParameterizedTest
  @MethodSource
  @Slow
  void wafersPerHour(double expected, List<String> settings) {
    Samples.assertMean(
        sample(settings, result -> result.fleet().wafersPerHour().mean()), expected, 0.03);
  }

  @Test
  void availabilityIsBetweenOverBetweenPlusRepair() {
    List<String> idle = List.of("steppers.0.failures=" + FAILURES, "lots.per-shift=0");

    Samples.assertMean(
        sample(idle, result -> Story.measure(result, Measure.STANDBY_SHARE)), 0.8, 0.02);
  }

  @Test
  void theLoadCountsTheTimeThatIsLostToStops() {
    RunResult result =
        Fabs.run(Fabs.scenario(TOOL, "steppers.0.failures=" + FAILURES, "lots.per-shift=72"));

    assertThat(result.load().orElseThrow().share().mean()).isCloseTo(0.5 / 0.8, within(1e-9));
  }

  /** A shift has 720 min, and a lot takes 5 of the stepper. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.1  | lots.per-shift=36; steppers.0.count=4; transport.vehicles=1; steppers.0.load=22
          0.45 | lots.per-shift=36; steppers.0.maintenance={every-wafers: 90, time: 72}
          0.3125 | lots.per-shift=72; steppers.0.count=2; shifts.replan=true; steppers.0.maintenance={every: 100 d, first: 700, stagger: 40 d, time: 20 d}
          """)
  void theLoadCountsVehiclesAndMaintenanceAsTheyLimitCapacity(double load, String settings) {
    RunResult result = Fabs.run(Fabs.scenario(TOOL, settings.split("; ")));

    assertThat(result.load().orElseThrow().share().mean()).isCloseTo(load, within(1e-9));
  }

  @Test
  @Slow
  void lotsThatAreTiedToAStepperLimitTheCapacityOfTheWholeFleet() {
    List<String> settings =
        List.of(
            "steppers.0.count=2", "lots.qualified={share: 90%, steppers: 1}", "shifts.warm-up=5");

    Samples.assertMean(
        sample(settings, result -> result.fleet().wafersPerHour().mean()), 60 / 0.9, 0.02);
  }

  @ParameterizedTest
  @MethodSource
  void whatRemainsOfARepair(Distribution repair, double elapsed, double expected) {
    assertThat(Millis.toMinutes(repair.meanRemainingAfter(Fabs.minutes(elapsed))))
        .isCloseTo(expected, within(0.002 * expected + 1e-9));
  }

  static Stream<Arguments> whatRemainsOfARepair() {
    long ten = Fabs.minutes(10);
    return Stream.of(
        Arguments.of(new Distribution.Fixed(ten), 4, 6),
        Arguments.of(new Distribution.Exponential(ten), 50, 10),
        Arguments.of(new Distribution.Weibull(1, ten), 50, 10),
        Arguments.of(new Distribution.Uniform(0, ten), 6, 2),
        Arguments.of(new Distribution.Triangular(0, 0, ten), 4, 2),
        Arguments.of(new Distribution.Empirical(List.of(ten, 2 * ten, 4 * ten)), 10, 20),
        // Shape 4 and scale 2.5, at 4 scales: 2.5 (4 + 3 x 4 + 2 x 8 + 32/3) / (1 + 4 + 8 + 32/3).
        Arguments.of(new Distribution.Gamma(ten, ten / 2), 10, 2.5 * 128 / 71),
        // The rising side holds a quarter of the times, with a mean of 10/3; all have a mean of
        // 20/3.
        Arguments.of(
            new Distribution.Triangular(0, ten, ten), 5, (20 / 3.0 - 10 / 12.0) / 0.75 - 5),
        // Shape 2 at one scale: e x sqrt(pi) / 2 x erfc(1) scales.
        Arguments.of(
            new Distribution.Weibull(2, ten), 10, 10 * Math.E * Math.sqrt(Math.PI) / 2 * 0.157_299),
        // Well short of a narrow time, the rest of its mean remains.
        Arguments.of(new Distribution.Gamma(ten, 1), 4, 6),
        Arguments.of(new Distribution.Lognormal(ten, 1), 4, 6),
        Arguments.of(new Distribution.Normal(ten, 1), 4, 6),
        Arguments.of(new Distribution.Weibull(1000, ten), 4, 10 * (1 - 0.000_577) - 4),
        // Far in a tail, what remains is one over the rate of ending.
        Arguments.of(new Distribution.Gamma(ten, ten), 100_000, 10),
        Arguments.of(new Distribution.Normal(ten, ten), 1010, 0.1),
        Arguments.of(new Distribution.Weibull(2, ten), 1000, 0.05),
        Arguments.of(new Distribution.Uniform(0, ten), 11, 0),
        // Beyond its mean, a normal time lasts sd x sqrt(2 / pi) more.
        Arguments.of(new Distribution.Normal(ten, ten), 10, 10 * Math.sqrt(2 / Math.PI)),
        // Beyond its median, with sigma^2 = ln 2: twice the mean times Phi(sigma), less the median.
        Arguments.of(
            new Distribution.Lognormal(ten, ten),
            10 / Math.sqrt(2),
            20 * 0.797_452 - 10 / Math.sqrt(2)));
  }

  private static double[] sample(List<String> settings, ToDoubleFunction<RunResult> figure) {
    Scenario scenario = Fabs.scenario(TOOL, settings.toArray(String[]::new));
    return LongStream.rangeClosed(1, 20)
        .mapToObj(seed -> Fabs.run(scenario.copy().seed(seed).build()))
        .mapToDouble(figure)
        .toArray();
  }
}
