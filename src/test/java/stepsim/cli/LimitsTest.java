package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/** Inputs beyond the limits, all given to one Java process with little memory. */
final class LimitsTest {
  private static final String FAB =
      "{steppers: [{stages: [{name: x, time: 1}]}], lots: {per-shift: 1}}";

  @TempDir Path folder;

  private final Map<String, String> limitOfFile = new LinkedHashMap<>();

  /** Checks each file, and prints the exit status, the seconds taken and what was said. */
  public static void main(String[] files) {
    for (String file : List.of(files).subList(1, files.length)) {
      long start = System.nanoTime();
      Stepsim call =
          file.endsWith(".yaml")
              ? Stepsim.call("check", file)
              : Stepsim.call("check", files[0], "--lots", file);
      System.out.printf(
          Locale.ROOT,
          "%d after %.1f s: %s%n",
          call.status(),
          (System.nanoTime() - start) / 1e9,
          call.err().strip().replace('\n', ' '));
    }
  }

  @Test
  @Slow
  void eachScenarioIsRefusedByNameIn256Megabytes() throws Exception {
    scenarios();
    assertRefusedByName();
  }

  @Test
  @Slow
  void eachTableIsRefusedByNameIn256Megabytes() throws Exception {
    tables();
    assertRefusedByName();
  }

  private void assertRefusedByName() throws Exception {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-Xmx256m",
                LimitsTest.class.getName(),
                Fabs.write(folder, "fab.yaml", FAB).toString()));
    arguments.addAll(limitOfFile.keySet());
    Path log = folder.resolve("log");

    Process process = Processes.java(log, System.getProperty("java.class.path"), arguments).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }

    System.out.println(Files.readString(log).replace(folder.toString(), ""));
    assertThat(Files.readAllLines(log))
        .zipSatisfy(
            limitOfFile.values(),
            (line, limit) -> assertThat(line).startsWith("2 ").contains(limit));
  }

  private void scenarios() throws IOException {
    text("large.yaml", "5 MB", "# padding\n".repeat(500_001));
    text(
        "values.yaml",
        "200,000 keys and values",
        "noise: [\n" + "1,1,1,1,1,1,1,1,1,1,\n".repeat(230_000) + "]");
    text("line.yaml", "500,000 characters", "name: " + "x".repeat(4_900_000));
    text("deep.yaml", "50 levels", "[\n".repeat(1_000_000));
    StringBuilder aliases = new StringBuilder("x-0: &a0 [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]\n");
    for (int level = 1; level < 12; level++) {
      aliases.append(
          "x-%d: &a%d [%s]\n"
              .formatted(
                  level, level, String.join(", ", Collections.nCopies(10, "*a" + (level - 1)))));
    }
    text("aliases.yaml", "200,000 values", aliases.toString());
    text("ports.yaml", "1 to 1,000", FAB.replace("stages", "ports: 1001, stages"));
    text("chambers.yaml", "1 to 1,000", FAB.replace("time", "chambers: 1001, time"));
    text(
        "places.yaml",
        "1,000,000 chambers",
        FAB.replace("stages: [", "count: 1000, buffers: 10000, stages: [{name: y, time: 1}, "));
    text(
        "shifts.yaml",
        "10,000 years",
        FAB.replace("lots:", "shifts: {count: 1000000, length: 3650 d}, lots:"));
    text(
        "work.yaml",
        "100,000 years",
        FAB.replace("time: 1", "time: 3650 d").replace("per-shift: 1", "per-shift: 1000"));
  }

  private void tables() throws IOException {
    text(
        "lots.csv",
        "1,000,000 lots",
        IntStream.rangeClosed(0, 1_000_000)
            .mapToObj(i -> "LOT" + i + ",25,R1,a comment\n")
            .collect(Collectors.joining("", "lot,wafers,mask,note\n", "")));
    text("wafers.csv", "1 to 1,000", "lot,wafers\nA,1001");
    text("cell.csv", "32,767 characters", "lot,wafers\n" + "x".repeat(30_000_000));
    text("columns.csv", "16,384 columns", "lot,wafers\n" + ",".repeat(30_000_000));
    text("slow.csv", "1,000,000 shifts", "lot,wafers,x\nA,1000,3650 d");
    try (RandomAccessFile sparse =
        new RandomAccessFile(expect("huge.csv", "250 MB").toFile(), "rw")) {
      sparse.setLength(3_000_000_000L);
    }
    packed("sheet.xlsx", "250 MB when unpacked", "xl/worksheets/sheet1.xml", "<row/>", 300);
    packed("strings.xlsx", "50 MB of shared text", "xl/sharedStrings.xml", "<si/>", 100);
    workbook(
        "merges.xlsx",
        "1,000,000 merged cells",
        "",
        "<mergeCells>" + "<mergeCell ref=\"C2:D2\"/>".repeat(1_000_001) + "</mergeCells>");
    workbook(
        "lots.xlsx",
        "1,000,000 lots",
        "<row><c><v>1</v></c><c><v>25</v></c></row>".repeat(1_000_001),
        "");
    packed("cell.xlsx", "32,767 characters", "xl/worksheets/sheet1.xml", "x", 100);
  }

  /** A sound workbook, with more rows below its header and more markup after them. */
  private void workbook(String name, String limit, String rows, String markup) throws IOException {
    Path file = expect(name, limit);
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      var sheet = book.newWorksheet("Lots");
      sheet.value(0, 0, "lot");
      sheet.value(0, 1, "wafers");
    }
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
      Files.writeString(
          sheet, Files.readString(sheet).replace("</sheetData>", rows + "</sheetData>" + markup));
    }
  }

  private void packed(String name, String limit, String part, String piece, int megabytes)
      throws IOException {
    byte[] megabyte = piece.repeat(1_000_000 / piece.length()).getBytes(StandardCharsets.UTF_8);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(expect(name, limit)))) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry(part));
      for (int written = 0; written < megabytes; written++) {
        zip.write(megabyte);
      }
    }
  }

  private void text(String name, String limit, String content) throws IOException {
    Files.writeString(expect(name, limit), content);
  }

  private Path expect(String name, String limit) {
    limitOfFile.put(folder.resolve(name).toString(), limit);
    return folder.resolve(name);
  }
}
