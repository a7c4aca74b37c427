package stepsim.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import stepsim.analysis.reproduce.PaperExperiment;
import stepsim.analysis.reproduce.PublishedCase;
import stepsim.emulator.Emulator;
import stepsim.emulator.LowerBound;
import stepsim.model.FabState;
import stepsim.model.Lot;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.model.Stepper;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.study.Estimate;
import stepsim.testing.Fabs;

/**
 * Tests readings of Chiou and Wu (2014) that might explain why their makespans are so short. It
 * repeats their whole experiment on fresh lots under each reading, and works out the same figures
 * from each repeat as from their tables. reports/reproduction/README.md discusses the results.
 */
final class PaperGap {
  /** More repeats would narrow the intervals by 6% at most, and thirty take a few minutes. */
  private static final int REPEATS = 30;

  private static final List<PublishedCase> CASES = PaperExperiment.cases();
  private static final List<Reading> READINGS =
      List.of(
          Reading.of("As modelled"),
          Reading.of("No unload", Change.NO_UNLOAD),
          Reading.of("Heaviest lot out", Change.HEAVIEST_OUT),
          Reading.of("Both", Change.HEAVIEST_OUT, Change.NO_UNLOAD),
          Reading.of(
              "Both, and no first load",
              Change.HEAVIEST_OUT,
              Change.NO_UNLOAD,
              Change.NO_FIRST_LOAD),
          Reading.of("Random lot out, no unload", Change.RANDOM_OUT, Change.NO_UNLOAD),
          Reading.of("No mask change", Change.NO_MASK_CHANGE));

  /** A way in which the paper's program may have differed from stepsim's model. */
  private enum Change {
    NO_UNLOAD,
    NO_MASK_CHANGE,
    /** The first lots are on the ports when the clock starts. Later lots still need loading. */
    NO_FIRST_LOAD,
    /** Two steppers lack the lot with the most aligner work. Three steppers get every lot. */
    HEAVIEST_OUT,
    /** Two steppers lack a lot that is chosen at random. Three steppers get every lot. */
    RANDOM_OUT
  }

  private record Reading(String name, Set<Change> changes) {
    static Reading of(String name, Change... changes) {
      return new Reading(name, Set.of(changes));
    }

    boolean has(Change change) {
      return changes.contains(change);
    }
  }

  /** One batch's makespans on two and on three steppers, in minutes. */
  private record Batch(int lots, int yieldPercent, double onTwo, double onThree) {
    /** The aligners' work cancels here, which leaves the time to fill and to empty one tool. */
    double leadInAndRunOut() {
      return 3 * onThree - 2 * onTwo;
    }

    /** A lot has 25 wafers less the scrap, is never empty, and needs one mask change of 1 min. */
    double meanAlignerWork() {
      double yield = yieldPercent / 100.0;
      double wafers = 25 * yield / (1 - Math.pow(1 - yield, 25));
      return lots * (1.2 * wafers + 1);
    }

    double excessOnTwo() {
      return onTwo - meanAlignerWork() / 2;
    }

    double excessOnThree() {
      return onThree - meanAlignerWork() / 3;
    }

    double minutesAbovePublishedOnTwo() {
      return onTwo - published(lots, yieldPercent).onTwo;
    }

    double minutesAbovePublishedOnThree() {
      return onThree - published(lots, yieldPercent).onThree;
    }

    double percentAbovePublished() {
      Batch paper = published(lots, yieldPercent);
      return 100 * ((onTwo / paper.onTwo + onThree / paper.onThree) / 2 - 1);
    }
  }

  /** A number that is worked out from some of an experiment's 50 batches. */
  private record Figure(String name, Predicate<Batch> part, ToDoubleFunction<List<Batch>> formula) {
    static Figure mean(String name, Predicate<Batch> part, ToDoubleFunction<Batch> value) {
      return new Figure(name, part, batches -> StatUtils.mean(values(batches, value)));
    }

    static Figure scatter(String name, Predicate<Batch> part, ToDoubleFunction<Batch> value) {
      return new Figure(name, part, batches -> pooledDeviation(batches, value));
    }

    double of(List<Batch> experiment) {
      return formula.applyAsDouble(experiment.stream().filter(part).toList());
    }
  }

  private PaperGap() {}

  static List<String> measure() {
    List<String> lines = new ArrayList<>(table("Plans by auto", PaperGap::plannedMakespan));
    lines.addAll(table("Lower bounds", PaperGap::lowerBound));
    return lines;
  }

  private static List<Figure> figures() {
    Predicate<Batch> all = batch -> true;
    Predicate<Batch> high = batch -> batch.yieldPercent() >= 30;
    Predicate<Batch> low = high.negate();
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("Correlation, all yields", all, PaperGap::correlation));
    figures.add(new Figure("Correlation, yields from 30%", high, PaperGap::correlation));
    figures.add(Figure.mean("Gap (%), all yields", all, Batch::percentAbovePublished));
    figures.add(Figure.mean("Gap (%), yields from 30%", high, Batch::percentAbovePublished));
    figures.add(Figure.mean("Gap (%), lower yields", low, Batch::percentAbovePublished));
    figures.add(
        Figure.mean("C2 gap (min), yields from 30%", high, Batch::minutesAbovePublishedOnTwo));
    figures.add(
        Figure.mean("C3 gap (min), yields from 30%", high, Batch::minutesAbovePublishedOnThree));
    figures.add(Figure.mean("C2 gap (min), lower yields", low, Batch::minutesAbovePublishedOnTwo));
    figures.add(
        Figure.mean("C3 gap (min), lower yields", low, Batch::minutesAbovePublishedOnThree));
    figures.add(Figure.mean("D = 3 C3 - 2 C2, yields from 30%", high, Batch::leadInAndRunOut));
    figures.add(Figure.scatter("Scatter of D, yields from 30%", high, Batch::leadInAndRunOut));
    figures.add(Figure.scatter("Scatter of C3, yields from 30%", high, Batch::excessOnThree));
    for (int lots : CASES.stream().map(PublishedCase::lots).distinct().toList()) {
      Predicate<Batch> part = high.and(batch -> batch.lots() == lots);
      figures.add(
          Figure.mean("D, yields from 30%, " + lots + " lots", part, Batch::leadInAndRunOut));
    }
    for (int percent : CASES.stream().map(PublishedCase::yieldPercent).distinct().toList()) {
      Predicate<Batch> part = batch -> batch.yieldPercent() == percent;
      figures.add(Figure.mean("D at " + percent + "%", part, Batch::leadInAndRunOut));
      figures.add(Figure.mean("Gap (%) at " + percent + "%", part, Batch::percentAbovePublished));
    }
    return figures;
  }

  /** Batches that share their lots stray from the mean work in step on two and three steppers. */
  private static double correlation(List<Batch> batches) {
    return new PearsonsCorrelation()
        .correlation(values(batches, Batch::excessOnTwo), values(batches, Batch::excessOnThree));
  }

  /** Returns the standard deviation between batches of one yield, pooled over the yields. */
  private static double pooledDeviation(List<Batch> batches, ToDoubleFunction<Batch> value) {
    Map<Integer, List<Batch>> byYield =
        batches.stream().collect(Collectors.groupingBy(Batch::yieldPercent));
    double[] variances =
        byYield.values().stream()
            .mapToDouble(alike -> StatUtils.variance(values(alike, value)))
            .toArray();
    return Math.sqrt(StatUtils.mean(variances));
  }

  private static List<String> table(String title, ToLongBiFunction<Scenario, List<Lot>> timing) {
    List<Batch> paper =
        CASES.stream()
            .filter(one -> one.steppers() == 2)
            .map(one -> published(one.lots(), one.yieldPercent()))
            .toList();
    List<List<List<Batch>>> repeatsByReading =
        READINGS.stream().map(reading -> repeats(paper, reading, timing)).toList();
    List<String> lines = new ArrayList<>();
    lines.add(row(title, "Published", READINGS.stream().map(Reading::name)));
    for (Figure figure : figures()) {
      Stream<String> cells = repeatsByReading.stream().map(repeats -> predicted(figure, repeats));
      lines.add(row(figure.name(), String.format(Locale.ROOT, "%.2f", figure.of(paper)), cells));
    }
    return lines;
  }

  /** The paper is one experiment, so the interval is where 95% of single experiments would fall. */
  private static String predicted(Figure figure, List<List<Batch>> repeats) {
    double[] values = repeats.stream().mapToDouble(figure::of).toArray();
    double error = Math.sqrt(StatUtils.variance(values) * (1 + 1.0 / REPEATS));
    Estimate estimate = Estimate.around(StatUtils.mean(values), error, REPEATS);
    double halfWidth = estimate.interval().orElseThrow().halfWidth();
    return String.format(Locale.ROOT, "%.2f +- %.2f", estimate.mean(), halfWidth);
  }

  private static List<List<Batch>> repeats(
      List<Batch> paper, Reading reading, ToLongBiFunction<Scenario, List<Lot>> timing) {
    return IntStream.rangeClosed(1, REPEATS)
        .mapToObj(
            repeat -> paper.stream().map(like -> fresh(like, reading, repeat, timing)).toList())
        .toList();
  }

  /** Every reading draws the same lots, so the differences between readings are not luck. */
  private static Batch fresh(
      Batch like, Reading reading, int repeat, ToLongBiFunction<Scenario, List<Lot>> timing) {
    Scenario two = scenario(like, reading, 2);
    Scenario three = scenario(like, reading, 3);
    List<Lot> lots = Fabs.generated(two, repeat, like.lots());
    // Without the first load, every event of a plan comes that much sooner.
    long uncounted = reading.has(Change.NO_FIRST_LOAD) ? firstStepper(two).tool().load() : 0;
    return new Batch(
        like.lots(),
        like.yieldPercent(),
        Millis.toMinutes(timing.applyAsLong(two, lotsOnTwo(reading, lots, two)) - uncounted),
        Millis.toMinutes(timing.applyAsLong(three, lots) - uncounted));
  }

  private static Scenario scenario(Batch like, Reading reading, int steppers) {
    List<String> settings = new ArrayList<>();
    if (reading.has(Change.NO_UNLOAD)) {
      settings.add("steppers.0.unload=0");
    }
    if (reading.has(Change.NO_MASK_CHANGE)) {
      settings.add("steppers.0.mask-change=0");
    }
    settings.add("steppers.0.count=" + steppers);
    settings.add("lots.yield=" + like.yieldPercent() + "%");
    settings.add("seed=" + (1_000 * like.lots() + like.yieldPercent()));
    return Fabs.baseline(settings.toArray(String[]::new));
  }

  private static List<Lot> lotsOnTwo(Reading reading, List<Lot> lots, Scenario scenario) {
    if (reading.has(Change.HEAVIEST_OUT)) {
      Stepper stepper = firstStepper(scenario);
      Comparator<Lot> byWork =
          Comparator.comparingLong(lot -> lot.workAt(stepper, stepper.tool().aligner()));
      Lot heaviest = Collections.max(lots, byWork);
      return lots.stream().filter(lot -> !lot.equals(heaviest)).toList();
    }
    // The lots are drawn independently, so the first is as random as any.
    return reading.has(Change.RANDOM_OUT) ? lots.subList(1, lots.size()) : lots;
  }

  private static Stepper firstStepper(Scenario scenario) {
    return FabState.empty(scenario.fleet()).steppers().get(0).stepper();
  }

  private static long lowerBound(Scenario scenario, List<Lot> lots) {
    return LowerBound.of(new Emulator(FabState.empty(scenario.fleet()), lots, scenario.emulator()));
  }

  private static long plannedMakespan(Scenario scenario, List<Lot> lots) {
    return Schedulers.of(scenario)
        .schedule(FabState.empty(scenario.fleet()), lots, scenario.seed())
        .predictedMakespan();
  }

  private static Batch published(int lots, int yieldPercent) {
    List<PublishedCase> pair =
        CASES.stream()
            .filter(one -> one.lots() == lots && one.yieldPercent() == yieldPercent)
            .sorted(Comparator.comparingInt(PublishedCase::steppers))
            .toList();
    return new Batch(lots, yieldPercent, pair.get(0).makespan(), pair.get(1).makespan());
  }

  private static double[] values(List<Batch> batches, ToDoubleFunction<Batch> value) {
    return batches.stream().mapToDouble(value).toArray();
  }

  private static String row(String name, String published, Stream<String> cells) {
    return Stream.concat(Stream.of(name, published), cells)
        .collect(Collectors.joining(" | ", "| ", " |"));
  }
}
