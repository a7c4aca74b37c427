package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.api.Study;
import stepsim.model.LotTimes;
import stepsim.study.ScheduleResult;
import stepsim.testing.Fabs;

/** What a newcomer meets first. */
class StartingOutTest {
  @TempDir Path folder;

  @Test
  void whatInitWritesRunsAsItIsWithoutAWarning() {
    assertThat(Stepsim.call("init", folder).status()).isZero();

    Stepsim shifts =
        Stepsim.call(
            "run",
            folder.resolve("scenario.yaml"),
            "-q",
            "--replications",
            3,
            "--evaluations",
            50,
            "--out",
            folder.resolve("a"));
    Stepsim list =
        Stepsim.call(
            "run",
            folder.resolve("scenario.yaml"),
            "-q",
            "--lots",
            folder.resolve("lots.csv"),
            "--out",
            folder.resolve("b"));

    assertThat(shifts.words()).contains("keeping up with the supply");
    assertThat(list.words()).contains("a list of 8 lots");
    assertThat(shifts.err() + list.err()).isEmpty();
  }

  /** A return before time 0 would be a negative cost, which ends the study. */
  @Test
  void whatInitWritesCanBePlannedForTheSumOfItsReturns() {
    Stepsim.call("init", folder);
    Study study =
        Study.load(
            folder.resolve("scenario.yaml"),
            folder.resolve("lots.csv"),
            "scheduler.evaluations=2000");

    ScheduleResult result = study.withObjective("returns", (lot, returned) -> returned).schedule();

    assertThat(result.objectiveValue())
        .isEqualTo(result.times().lots().stream().mapToDouble(LotTimes::returned).sum());
  }

  @Test
  void initOverwritesNothingAndWritesAllOrNone() {
    Fabs.write(folder, "lots.csv", "mine");

    Stepsim call = Stepsim.call("init", "--out", folder);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("lots.csv", "overwrites nothing");
    assertThat(folder.resolve("lots.csv")).hasContent("mine");
    assertThat(folder.resolve("scenario.yaml")).doesNotExist();
  }

  @Test
  void checkGivesTheBottleneckAndTheLoadFromMeanTimes() {
    JsonNode result =
        Stepsim.call("check", "scenarios/baseline.yaml", "--set", "lots.wafers=5", "--json").json();

    // A lot takes 5 x 1.2 + 1 minutes of an aligner, and two aligners have 1,440 a shift.
    assertThat(result.get("rough_load").doubleValue()).isCloseTo(150 * 7 / 1_440.0, within(1e-9));
    assertThat(result.at("/steppers/0/bottleneck_stage").asText()).isEqualTo("aligner");
    assertThat(result.at("/steppers/0/ports_limit").asBoolean()).isFalse();
    assertThat(
            Stepsim.call("check", "scenarios/baseline.yaml", "--set", "steppers.0.ports=2").words())
        .contains("the ports are too few", "cannot keep up");
  }

  @Test
  void checkSaysHowAListWasRead() throws IOException {
    Path lots =
        Files.writeString(
            folder.resolve("export.txt"),
            "批號;Menge;Qty;Belichtung (s);Start\r\n甲;3;9;75,5;01/02/2026\r\n乙;4;9;;02/02/2026\r\n",
            Charset.forName("Big5"));

    Stepsim call =
        Stepsim.call(
            "check",
            "scenarios/baseline.yaml",
            "--lots",
            lots,
            "--encoding",
            "big5",
            "--date-order",
            "dmy",
            "--column",
            "lot=批號",
            "--column",
            "wafers=Menge",
            "--column",
            "aligner=Belichtung");

    assertThat(call.words())
        .contains(
            "Big5 text, split at semicolons",
            "2 lots with 7 wafers",
            "Belichtung (s) time at aligner s",
            "day first",
            "甲 乙",
            "release_min 0.0 1440.0");
    assertThat(call.err()).contains("ignored columns: \"Qty\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --column wafers=Menge | has only the headings "lot", "wafers"
          --column Menge=wafers | "Menge" is not a field
          --column wafers       | write FIELD=HEADING
          --encoding klingon    | must be an encoding such as Big5
          --date-order us       | must be one of dmy, mdy, ymd
          """)
  void aWrongOptionForReadingIsExplained(String option, String cause) {
    Stepsim call =
        Stepsim.call(
            (Object[]) ("check scenarios/paper-example/scenario.yaml " + option).split(" "));

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(cause);
  }

  @Test
  void allTheErrorsOfAScenarioComeInOneGoAndNoneFollowsFromAnother() {
    Path file =
        Fabs.write(
            folder,
            "fab.yaml",
            """
            steppers:
              - prots: 2
                load: 1:30
                load: 2
                stages:
                  - {name: coat, tme: 1}
                  - {name: expose, time: {uniform: [2, 1]}, chambers: 0}
            noise: 5
            lots: {per-shift: many, yield: 0}
            shifts: {count: 1.5, warm-up: 20}
            """);

    Stepsim call = Stepsim.call("check", file);

    assertThat(call.err().lines().map(line -> line.replaceFirst(".*fab.yaml:(\\d+):.*", "$1")))
        .containsExactly("2", "3", "4", "6", "7", "7", "8", "9", "9", "10");
  }

  @Test
  void aScenarioInAnotherCodePageNeedsItsEncoding() throws IOException {
    String yaml =
        "```yaml\n"
            + "name: 批號\n"
            + "steppers: [{stages: [{name: x, time: 1}]}]\n"
            + "lots: {per-shift: 1}\n"
            + "```\n";
    Path file = Files.writeString(folder.resolve("fab.yaml"), yaml, Charset.forName("Big5"));

    assertThat(Stepsim.call("check", file).err()).contains("make no sense in Windows-1252");
    assertThat(
            Stepsim.call("check", file, "--encoding", "Big5", "--json").json().get("name").asText())
        .isEqualTo("批號");
  }

  @Test
  void soDoThoseOfALotList() {
    Path lots = Fabs.write(folder, "lots.csv", "lot,wafers\nA,0\nB,3\nB,4\nC,x\n");

    assertThat(
            Stepsim.call("check", "scenarios/baseline.yaml", "--lots", lots)
                .err()
                .lines()
                .map(line -> line.replaceFirst(".*csv:(\\d+):.*", "$1")))
        .containsExactly("2", "4", "5");
  }

  @Test
  void everyCommandHasAnExampleAndIsCompletedByTheShell() {
    String script = Stepsim.call("completion").out();

    Set<String> commands = Main.commandLine(null).getSubcommands().keySet();
    assertThat(commands).contains("run", "serve");
    for (String name : commands) {
      if (!name.equals("help")) {
        assertThat(Stepsim.call(name, "--help").words())
            .containsPattern("Example: .*stepsim " + name);
        assertThat(script).contains("_picocli_stepsim_" + name.replace("-", ""));
      }
    }
    assertThat(Stepsim.call("--version").out())
        .matches("stepsim \\d+\\.\\d+\\.\\d+( \\(commit .+\\))?\\s*");
  }

  @ParameterizedTest
  @CsvSource({
    "tr-TR, Europe/Istanbul",
    "de-DE, Europe/Berlin",
    "ar-EG, Pacific/Chatham",
    "th-TH-u-nu-thai, America/St_Johns"
  })
  void noResultDependsOnTheLocaleOrTheTimeZone(String locale, String zone) throws IOException {
    // Clocks in Berlin change between these two releases.
    Path lots =
        Fabs.write(
            folder,
            "lots.csv",
            "LOT ID;PIECES;PRIORITY;RELEASE;ALIGNER\n"
                + "I1;3;1;28-MAR-26 23:00;1,25\n"
                + "i2;4;0;29-MAR-26 05:00;\n");
    Function<String, Stepsim> run =
        out ->
            Stepsim.call(
                "run",
                "scenarios/baseline.yaml",
                "--lots",
                lots,
                "--scheduler",
                "FIFO",
                "--json",
                "--out",
                folder.resolve(out));
    JsonNode usual = run.apply("usual").json();
    Locale ownLocale = Locale.getDefault();
    TimeZone ownZone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(locale));
      TimeZone.setDefault(TimeZone.getTimeZone(zone));
      assertThat(run.apply("other folder").json()).isEqualTo(usual);
    } finally {
      Locale.setDefault(ownLocale);
      TimeZone.setDefault(ownZone);
    }
    for (String name :
        List.of("report.html", "lot_times.csv", "scenario.resolved.yaml", "lots.resolved.csv")) {
      assertThat(folder.resolve("other folder").resolve(name))
          .hasSameBinaryContentAs(folder.resolve("usual").resolve(name));
    }
    assertThat(Files.readString(folder.resolve("usual/lots.resolved.csv"))).contains("i2,4,,360.0");
  }
}
