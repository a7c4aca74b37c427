package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Assertions;
import stepsim.analysis.check.RoughCut;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Value;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.scenario.KeyOverride;
import stepsim.scenario.OptionValues;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;
import stepsim.scenario.ScenarioText;
import stepsim.testing.Fabs;
import stepsim.testing.RandomEffects;

/** Whatever is written reads back, and whatever is damaged ends in a result or a refusal. */
class RandomInputTest {
  private static final List<String> FRAGMENTS =
      List.of(
          "\"",
          "'",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          ":",
          "-",
          "- ",
          "[",
          "]",
          "{",
          "}",
          "&a ",
          "*a",
          "<<: ",
          "!!int ",
          "!x ",
          "? ",
          "|",
          ">",
          "#",
          "%",
          "---\n",
          "\\",
          "\\U",
          "\"\\UFFFFFFFF\"",
          "\0",
          "\u0085",
          "\uFEFF",
          "é",
          "１",
          "٣",
          "😀",
          ".",
          "e",
          "1e99",
          "1e-99",
          "-1",
          "0",
          "010",
          "0x1F",
          "1:30",
          "25%",
          "12h",
          "NaN",
          ".inf",
          "~",
          "99999999999999999999",
          "2147483648",
          "3650 d",
          "31/02/2026",
          "2026-01-05T06:00+19:00",
          "9999-12-31",
          "Total",
          "unlimited",
          "auto",
          "as-needed",
          "[]",
          "{}",
          "..");
  private static final List<String> KEYS =
      List.of(
          "steppers",
          "0",
          "1",
          "-1",
          "stages",
          "time",
          "aligner",
          "uniform",
          "weibull",
          "shape",
          "lots",
          "file",
          "yield",
          "per-hour",
          "saturate",
          "shifts",
          "count",
          "length",
          "warm-up",
          "failures",
          "between",
          "robots",
          "maintenance",
          "every",
          "scheduler",
          "name",
          "tables",
          "columns",
          "encoding",
          "start",
          "costs",
          "qualified",
          "");

  @Property(tries = 600, seed = "70")
  void aLotListReadsBackEqualHoweverItWasSaved(@ForAll long seed) throws IOException {
    Dialect dialect = new Dialect(seed);

    assertThat(read(dialect.bytes(), dialect)).isEqualTo(dialect.lots());
  }

  @Property(tries = 600, seed = "76")
  void aTableOfLayersReadsBackEqualHoweverItWasSaved(@ForAll long seed) throws IOException {
    LayerDialect dialect = new LayerDialect(seed);

    Scenario scenario = read(dialect.bytes(), dialect);

    assertThat(scenario.supply().layers().all()).isEqualTo(dialect.layers());
    assertThat(new ScenarioText.Writer().of(scenario).read()).isEqualTo(scenario);
  }

  @Property(tries = 1000, seed = "77")
  void aDamagedTableOfLayersIsReadOrRefused(@ForAll long seed) throws IOException {
    LayerDialect dialect = new LayerDialect(seed);
    byte[] damaged = damage(dialect.bytes(), new Random(seed));

    readOrRefused(() -> read(damaged, dialect));
  }

  @Property(tries = 300, seed = "71")
  void aScenarioSurvivesBeingWrittenAndRead(@ForAll long seed) {
    Scenario scenario = RandomEffects.any(seed);

    assertThat(new ScenarioText.Writer().of(scenario).read()).isEqualTo(scenario);
  }

  @Property(tries = 1000, seed = "72")
  void aDamagedTableIsReadOrRefused(@ForAll long seed) throws IOException {
    Dialect dialect = new Dialect(seed);
    byte[] damaged = damage(dialect.bytes(), new Random(seed));

    readOrRefused(() -> read(damaged, dialect));
  }

  @Property(tries = 500, seed = "73")
  void aDamagedPlanIsReadOrRefused(@ForAll long seed) {
    String plan =
        new String(
            damage(
                "stepper,lot,returned_min\n1,A,3\n2,B,4.5\n".getBytes(StandardCharsets.UTF_8),
                new Random(seed)),
            StandardCharsets.UTF_8);
    ScenarioFile file =
        ScenarioReader.read(
            InputFile.ofText("fab.yaml", Dialect.FAB),
            List.of(),
            Optional.of(InputFile.ofText("lots.csv", "lot,wafers\nA,1\nB,2")),
            notice -> {});

    readOrRefused(() -> file.plan(InputFile.ofText("plan.csv", plan), true, notice -> {}));
  }

  @Property(tries = 1000, seed = "74")
  void aDamagedScenarioIsReadOrRefused(@ForAll long seed) {
    byte[] sound =
        new ScenarioText.Writer()
            .of(RandomEffects.any(seed))
            .yaml()
            .getBytes(StandardCharsets.UTF_8);
    String yaml = new String(damage(sound, new Random(seed)), StandardCharsets.UTF_8);

    readOrRefused(() -> RoughCut.of(Fabs.scenario(yaml)));
  }

  @Property(tries = 1200, seed = "75")
  void anySettingOrDurationIsReadOrRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String value = words(FRAGMENTS, "", 3, random);
    String key =
        pick(
                List.of("", "steppers.0.", "steppers.0.stages.0.", "lots.", "shifts.", "tables."),
                random)
            + words(KEYS, ".", 2, random);
    String yaml = Files.readString(Path.of("scenarios", "unreliable.yaml"));

    readOrRefused(() -> Fabs.scenario(yaml, key + "=" + value));
    readOrRefused(() -> OptionValues.duration(new Value("--time-limit", "the value", value)));
    readOrRefused(() -> OptionValues.yields(new Value("--yields", "the value", value)));
  }

  private static void readOrRefused(Callable<?> reading) {
    try {
      assertThat(
              (Object) Assertions.assertTimeoutPreemptively(Duration.ofMinutes(1), reading::call))
          .isNotNull();
    } catch (InputException refusal) {
      assertThat(refusal.problems().get(0))
          .containsPattern("(?s)^(--|.*\\.(csv|yaml)(:\\d+)?: )")
          .doesNotContain("Exception");
    }
  }

  private static List<LotTicket> read(byte[] bytes, Dialect dialect) throws IOException {
    Path file = Files.write(Files.createTempFile("lots", ".csv"), bytes);
    try {
      return Fabs.tickets(
          ScenarioReader.read(
                  InputFile.ofText("fab.yaml", Dialect.FAB),
                  dialect.settings(),
                  Optional.of(InputFile.of(file)),
                  notice -> {})
              .scenario());
    } finally {
      Files.delete(file);
    }
  }

  private static Scenario read(byte[] bytes, LayerDialect dialect) throws IOException {
    Path file = Files.write(Files.createTempFile("layers", ".csv"), bytes);
    try {
      return ScenarioReader.read(
              InputFile.ofText("fab.yaml", LayerDialect.FAB + "layers: " + file.getFileName())
                  .beside(List.of(InputFile.of(file))),
              dialect.settings().stream().map(KeyOverride::parse).toList(),
              Optional.empty(),
              notice -> {})
          .scenario();
    } finally {
      Files.delete(file);
    }
  }

  private static byte[] damage(byte[] sound, Random random) {
    StringBuilder bytes = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
    for (int left = 1 + random.nextInt(3); left > 0 && !bytes.isEmpty(); left--) {
      int from = random.nextInt(bytes.length());
      int length = pick(List.of(0, 0, 1, 1, 3, 20, bytes.length()), random);
      String fragment = random.nextInt(4) == 0 ? "" : pick(FRAGMENTS, random);
      bytes.replace(
          from,
          from + length,
          new String(fragment.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }
    return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private static String words(List<String> choices, String between, int most, Random random) {
    return Stream.generate(() -> pick(choices, random))
        .limit(1 + random.nextInt(most))
        .collect(Collectors.joining(between));
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
