package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

/** Runs the commands that the README and the manual show, at reduced size. */
class ManualTest {
  private static final Pattern SHELL_BLOCK = Pattern.compile("(?s)```sh\\n(.*?)```");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");
  private static final Map<String, String> SMALLER =
      Map.of("--replications", "2", "--evaluations", "30");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(Path.of("README.md")),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/planner.md",
        "docs/vendor.md",
        "docs/engineer.md",
        "docs/designs.md"
      })
  void everyCommandOfAPageRuns(String page) throws IOException {
    List<String> commands =
        SHELL_BLOCK
            .matcher(Files.readString(Path.of(page)))
            .results()
            .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
            .filter(line -> line.startsWith("./stepsim "))
            .toList();

    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      List<String> words = reduced(command);
      Stepsim call = Stepsim.call(words.toArray());
      assertThat(call.status())
          .as("%s%n%s", command, call.err())
          .isLessThanOrEqualTo(words.get(0).equals("validate") ? 1 : 0);
      assertThat(call.out()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
    for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as(link.group()).exists();
      if (link.group(2) != null) {
        Stream<String> anchors =
            Files.readAllLines(target).stream()
                .filter(line -> line.startsWith("#"))
                .map(
                    line ->
                        line.toLowerCase(Locale.ROOT)
                            .replaceAll("[^a-z0-9 -]", "")
                            .strip()
                            .replace(' ', '-'));
        assertThat(anchors).as(link.group()).contains(link.group(2));
      }
    }
  }

  /** What the pages write goes under my-fab or reports/runs, and here into a temporary folder. */
  private List<String> reduced(String command) {
    List<String> words =
        WORD.matcher(command.replaceFirst("\\s+#.*", ""))
            .results()
            .skip(1)
            .map(word -> word.group(1) == null ? word.group(2) : word.group(1))
            .map(
                word ->
                    word.matches("(my-fab|reports/runs).*")
                        ? folder.resolve(word).toString()
                        : word)
            .collect(Collectors.toCollection(ArrayList::new));
    Set<String> options =
        new CommandLine(new Main(null))
            .getSubcommands()
            .get(words.get(0))
            .getCommandSpec()
            .optionsMap()
            .keySet();
    SMALLER.forEach(
        (option, value) -> {
          if (words.contains(option)) {
            words.set(words.indexOf(option) + 1, value);
          } else if (options.contains(option)) {
            words.addAll(List.of(option, value));
          }
        });
    if (options.contains("--replications")) {
      // As many as a replay on a page refers to, and short ones.
      words.addAll(List.of("--set", "shifts.count=6", "--set", "shifts.length=2h"));
    }
    if (options.contains("--quiet") && !words.contains("--out")) {
      Path scenario = Path.of(words.get(1));
      String name = scenario.getFileName().toString().replace(".yaml", "");
      words.addAll(
          List.of(
              "--out", folder.resolve(Path.of("reports", "runs", name, words.get(0))).toString()));
    }
    return words;
  }
}
