package stepsim.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.FileOption;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.Question;
import stepsim.output.words.Names;

/**
 * The manual's page of options is written from the declarations. To write it anew, run {@code mvn
 * test -Dtest=OptionsPageTest -Dmanual.update}.
 */
class OptionsPageTest {

  private static final Path PAGE = Path.of("docs", "options.md");

  private static final String OPENING =
      """
      # Questions and their options

      Each question can be put in three ways, and takes the same options in all of them.

      | Where | How it looks |
      |---|---|
      | [In a terminal](commands.md) | `stepsim size-ports fab.yaml --ports 2..6` |
      | [By a route](serve.md#routes) | `POST /api/size-ports?ports=2..6`, with each file as a part of a form |
      | [From Java](java.md) | `study.ask("size-ports", "ports=2..6")` |

      The options that several questions share are [at the end](#shared-options). "The scenario's" default is the value of its key, or else [that key's own default](files.md#scenario).
      `capacity` and `choose` take [the goal and the options](decisions.md) from the scenario, or as in `--set goal.cycle-time=3h`. A search has no time limit by default, but [a budget of plans](schedulers.md). A plan is always for listed lots, so it needs a lot list. For a log's columns, see [calibration.md](calibration.md#three-shapes-of-log).
      The terminal also has [options for where and how it answers](commands.md), such as `--out`, `--json` and `--threads`.
      """;

  private static final List<Declaration> QUESTIONS =
      Questions.ALL.stream().map(Question::declaration).toList();

  @Test
  void thePageIsWhatTheDeclarationsSay() throws IOException {
    if (System.getProperty("manual.update") != null) {
      Files.writeString(PAGE, page());
    }

    assertThat(PAGE).as("Run this test with -Dmanual.update to write the page.").hasContent(page());
  }

  @Test
  void everyOptionHasItsWordsAndADefaultThatCanBeRead() {
    for (Declaration question : QUESTIONS) {
      assertThat(question.options().stream().map(Option::name)).doesNotHaveDuplicates();
      for (Option<?> option : question.options()) {
        assertThat(option.words().label()).as(option.name()).isNotBlank();
        assertThat(option.words().help()).as(option.name()).endsWith(".");
        if (option.defaultText().isPresent()) {
          assertThat(Options.NONE.find(option)).isPresent();
        }
      }
    }
  }

  private static String page() {
    StringBuilder page = new StringBuilder(OPENING);
    QUESTIONS.forEach(question -> page.append(section(question)));
    page.append("\n## Shared options\n\n| Option | Meaning |\n|---|---|\n");
    QUESTIONS.stream()
        .flatMap(question -> question.options().stream())
        .filter(OptionsPageTest::isShared)
        .distinct()
        .forEach(option -> page.append(row(option)));
    return page.toString();
  }

  private static String section(Declaration question) {
    StringBuilder text = new StringBuilder();
    text.append(
        "\n## `%s`: %s\n\n%s\n\n".formatted(question.name(), question.title(), question.help()));
    text.append("| File or option | Meaning |\n|---|---|\n");
    question.files().forEach(file -> text.append(row(file)));
    question.options().stream()
        .filter(option -> !isShared(option))
        .forEach(option -> text.append(row(option)));
    List<String> shared =
        question.options().stream()
            .filter(OptionsPageTest::isShared)
            .map(option -> "`" + option.dashed() + "`")
            .toList();
    return shared.isEmpty()
        ? text.toString()
        : text + "\nIt also takes " + Names.series(shared) + ".\n";
  }

  private static String row(FileOption file) {
    String typed = file.name().map(name -> "--" + name + " ").orElse("") + file.placeholder();
    String required = file.isRequired() && file.name().isPresent() ? " It is required." : "";
    return "| `%s` (part `%s`) | %s%s |\n"
        .formatted(typed, Names.key(file.kind()), file.help(), required);
  }

  private static String row(Option<?> option) {
    String typed = (option.dashed() + " " + option.words().placeholder()).strip();
    String required = option.is(Option.Trait.REQUIRED) ? " It is required." : "";
    String limit = option.isTakenByRoutes() ? "" : " A route does not take it.";
    return "| `%s` | %s%s%s |\n".formatted(typed, option.fullHelp(), required, limit);
  }

  private static boolean isShared(Option<?> option) {
    return QUESTIONS.stream().filter(question -> question.options().contains(option)).count() > 1;
  }
}
