package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** What a study leaves in its folder. */
@Slow
class SavedFilesTest {
  private static final String EXAMPLE = "scenarios/paper-example/scenario.yaml";
  private static final String STARVED = "scenarios/paper-example/starved.csv";
  private static final List<String> HOSTILE =
      List.of(
          "</script><img src=x onerror=alert(1)>",
          "=1+1",
          "@SUM(A1)",
          "+A1",
          "-2+3",
          "\u001B[31mred",
          "a;=1+1");

  @TempDir Path folder;

  @Test
  void hostileNamesAreInertInEveryFileAndAPlanStillReadsBack() throws IOException {
    Path lots =
        Fabs.write(
            folder,
            "lots.csv",
            HOSTILE.stream().collect(Collectors.joining(",2,3\n", "lot,wafers,=1+1\n", ",2,3\n")));
    Path fab =
        Fabs.write(
            folder,
            "fab.yaml",
            "{name: \"=1+1\\e[2J\", steppers: [{stages: [{name: '=1+1', time: 1}]}]}");
    Path out = folder.resolve("out");

    Stepsim planned = Stepsim.call("schedule", fab, "--lots", lots, "--trace", "--out", out);
    Stepsim again =
        Stepsim.call(
            "emulate",
            out.resolve("scenario.resolved.yaml"),
            "--plan",
            out.resolve("plan.csv"),
            "--json",
            "--out",
            folder.resolve("again"));

    assertThat(planned.out() + planned.err() + again.out()).doesNotContain("\u001B");
    assertThat(again.json().get("lots").findValuesAsText("lot"))
        .containsExactlyInAnyOrderElementsOf(HOSTILE);
    assertThat(again.json().get("makespan_min").asInt()).isEqualTo(6 * HOSTILE.size());
    for (String name : List.of("plan.csv", "lot_times.csv", "lots.resolved.csv", "trace.csv")) {
      assertThat(Files.readString(out.resolve(name)))
          .as(name)
          .contains("'=1+1")
          .doesNotContain("\u001B")
          .doesNotContainPattern("(?m)(^|[,;])\"?[=+@-]");
    }
    assertThat(Files.readString(out.resolve("report.html"))).doesNotContain("<img src=x", "\u001B");
    List<Cell> names = sheet(out, "plan").stream().skip(1).map(row -> row.getCell(1)).toList();
    assertThat(names).extracting(Cell::getType).containsOnly(CellType.STRING);
    assertThat(names).extracting(Cell::getText).contains("=1+1", "@SUM(A1)", "?[31mred");
  }

  @Test
  void theWorkbookHasASheetForEachTableWithNumbersAndAFrozenHeader() throws IOException {
    JsonNode result =
        Stepsim.call(
                "run",
                "scenarios/baseline.yaml",
                "--scheduler",
                "fifo",
                "--replications",
                2,
                "--json",
                "--out",
                folder)
            .json();

    try (ReadableWorkbook book = new ReadableWorkbook(folder.resolve("result.xlsx").toFile());
        Stream<Path> files = Files.list(folder);
        ZipFile zip = new ZipFile(folder.resolve("result.xlsx").toFile())) {
      List<String> tables =
          files
              .map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".csv"))
              .toList();
      assertThat(book.getSheets().skip(1).map(sheet -> sheet.getName() + ".csv"))
          .containsExactlyInAnyOrderElementsOf(tables);
      for (int sheet = 1; sheet <= tables.size() + 1; sheet++) {
        String xml =
            new String(
                zip.getInputStream(zip.getEntry("xl/worksheets/sheet" + sheet + ".xml"))
                    .readAllBytes(),
                StandardCharsets.UTF_8);
        assertThat(xml).contains("ySplit=\"1\"", "state=\"frozen\"");
      }
    }
    Row rate = sheet(folder, "metrics").get(1);
    assertThat(rate.getCellText(0)).isEqualTo("wafers_per_hour");
    assertThat(rate.getCell(1).asNumber().doubleValue())
        .isEqualTo(result.at("/metrics/wafers_per_hour/mean").doubleValue());
    assertThat(sheet(folder, "lot_times")).hasSize(1 + 14 * 150);
  }

  @Test
  void aTraceHasEveryEventOfEveryReplicationInOrderOfTime() throws IOException {
    Stepsim.call(
            "run",
            EXAMPLE,
            "--replications",
            2,
            "--set",
            "noise=10%",
            "--trace",
            "--json",
            "--out",
            folder)
        .json();

    List<String[]> rows =
        Files.readAllLines(folder.resolve("trace.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", -1))
            .toList();
    for (String replication : List.of("1", "2")) {
      List<String[]> own = rows.stream().filter(row -> row[7].equals(replication)).toList();
      assertThat(own).filteredOn(row -> row[1].equals("process_ended")).hasSize(67 * 22);
      assertThat(own.stream().map(row -> Double.valueOf(row[0])).toList()).isSorted();
    }
    List<String> returns =
        rows.stream()
            .filter(row -> row[1].equals("returned") && row[7].equals("1"))
            .map(row -> row[0])
            .toList();
    assertThat(
            Files.readAllLines(folder.resolve("lot_times.csv")).stream()
                .skip(1)
                .map(line -> line.replaceFirst(".*,", "")))
        .isEqualTo(returns);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run scenarios/baseline.yaml --scheduler fifo --replications 2 --seed 7 --set"
            + " steppers.0.ports=3",
        "run scenarios/baseline.yaml --scheduler fifo --replications 2 --set shifts.warm-up=auto"
            + " --set shifts.count=4",
        "validate " + EXAMPLE + " --plan " + STARVED + " --set noise=1%",
        "sweep " + EXAMPLE + " --factor steppers.0.ports=3..4 --factor noise=0,5% --replications 2",
        "sweep "
            + EXAMPLE
            + " --factor scheduler.name=fifo,ga --set steppers.0.count=2 --replications 2",
        "reproduce --steppers 2 --lot-counts 20 --yields 90% --schedulers sa --evaluations 50"
            + " --replications 2 --seed 3"
      })
  void theCommandAtTheEndOfThePageRepeatsTheStudy(String command) throws IOException {
    Path first = folder.resolve("first");
    Stepsim.call((Object[]) (command + " --out " + first).split(" "));
    Matcher shown =
        Pattern.compile("<pre id=\"command\">stepsim (.*)</pre>")
            .matcher(Files.readString(first.resolve("report.html")));
    assertThat(shown.find()).isTrue();

    Stream<Object> words =
        Stream.of(shown.group(1).split(" "))
            .map(word -> word.contains(".resolved.") ? first.resolve(word) : word);
    Stepsim.call(Stream.concat(words, Stream.of("--out", folder.resolve("second"))).toArray());

    assertThat(folder.resolve("second/result.json"))
        .hasSameBinaryContentAs(first.resolve("result.json"));
  }

  @Test
  void filesThatStepsimDidNotWriteOrThatWereEditedAreLeftAlone() throws IOException {
    Fabs.write(folder, "notes.txt", "mine");
    Fabs.write(folder, "report.html", "mine too");
    Stepsim.call("schedule", EXAMPLE, "--out", folder);
    Fabs.write(folder, "plan.csv", "edited");

    Stepsim again =
        Stepsim.call("schedule", EXAMPLE, "--set", "steppers.0.load=1", "--out", folder);

    assertThat(folder.resolve("notes.txt")).hasContent("mine");
    assertThat(folder.resolve("report.html")).hasContent("mine too");
    assertThat(folder.resolve("plan.csv")).hasContent("edited");
    assertThat(Files.readString(folder.resolve("plan.2.csv"))).startsWith("stepper,lot");
    assertThat(Files.readString(folder.resolve("scenario.resolved.yaml"))).contains("load: 1");
    assertThat(folder.resolve("report.3.html")).doesNotExist();
    assertThat(again.err()).contains("plan.csv is not as stepsim wrote it", "plan.2.csv");
    assertThat(again.out()).endsWith("Report: " + folder.resolve("report.2.html") + "\n");
  }

  @Test
  void thePageAndTheResolvedScenarioNameTheFilesThatWereReallyWritten() throws IOException {
    Stepsim.call("simulate", EXAMPLE, "--plan", STARVED, "--trace", "--out", folder);
    Fabs.write(folder, "lots.resolved.csv", "edited");
    Fabs.write(folder, "scenario.resolved.yaml", "edited");

    Stepsim again = Stepsim.call("schedule", EXAMPLE, "--out", folder);

    assertThat(Files.readString(folder.resolve("scenario.resolved.2.yaml")))
        .contains("file: lots.resolved.2.csv");
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "stepsim schedule scenario.resolved.2.yaml", "The new one is lots.resolved.2.csv");
    assertThat(again.err()).contains("plan.resolved.csv and trace.csv from an earlier study");
  }

  @Test
  void anEarlierStudysResultsAreRenamedButPlansInputsAndEditedFilesStay() throws IOException {
    Stepsim.call("run", EXAMPLE, "--replications", 1, "--json", "--out", folder).json();
    String metrics = Files.readString(folder.resolve("metrics.csv"));
    Fabs.write(folder, "stages.csv", "edited");
    Fabs.write(folder, "earlier.shifts.csv", "mine");
    Stepsim.call("schedule", EXAMPLE, "--json", "--out", folder).json();

    Stepsim last =
        Stepsim.call(
            "sweep",
            EXAMPLE,
            "--lots",
            folder.resolve("lot_times.csv"),
            "--factor",
            "seed=1",
            "--replications",
            1,
            "--out",
            folder);

    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .filteredOn(name -> name.endsWith(".csv") && !name.startsWith("earlier."))
          .containsExactlyInAnyOrder(
              "sweep.csv",
              "replications.csv",
              "lots.resolved.csv",
              "lot_times.csv",
              "plan.csv",
              "stages.csv");
    }
    assertThat(folder.resolve("earlier.metrics.csv")).hasContent(metrics);
    assertThat(folder.resolve("earlier.shifts.csv")).hasContent("mine");
    assertThat(folder.resolve("earlier.shifts.2.csv")).exists();
    assertThat(last.err()).contains("also has plan.csv and stages.csv from an earlier study");
  }

  @Test
  void aLinkInTheFolderIsNotFollowed() throws IOException {
    Path outside = Fabs.write(folder, "outside.txt", "mine");
    Path out = Files.createDirectory(folder.resolve("out"));
    Files.createSymbolicLink(out.resolve("plan.csv"), outside);

    Stepsim.call("schedule", EXAMPLE, "--json", "--out", out).json();

    assertThat(outside).hasContent("mine");
    assertThat(out.resolve("plan.csv")).isSymbolicLink();
  }

  @Test
  void aFolderThatCannotBeMadeIsReportedBeforeTheStudyStarts() {
    Path file = Fabs.write(folder, "file", "");

    Stepsim call = Stepsim.call("run", "scenarios/baseline.yaml", "--out", file.resolve("below"));

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("cannot be written").doesNotContain("Simulating");
  }

  @Test
  void thePageOfALongRunStaysSmallAndSaysWhatWasThinned() throws IOException {
    Path fab =
        Fabs.write(
            folder,
            "fab.yaml",
            "{steppers: [{stages: [{name: x, time: 1, mask: true}]}], noise: 5%, lots: {per-shift:"
                + " 2, wafers: 3}, shifts: {count: 10000}, scheduler: fifo, replications: 2}");

    Stepsim.call("run", fab, "--json", "--out", folder).json();

    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(3_000_000);
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains(
            "Thinned to one point for every 40 shifts",
            "of 20,000 shifts; shifts.csv has them all");
  }

  private static List<Row> sheet(Path out, String name) throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(out.resolve("result.xlsx").toFile())) {
      return book.findSheet(name).orElseThrow().read();
    }
  }
}
