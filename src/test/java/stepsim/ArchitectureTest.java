package stepsim;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepsim.analysis.Questions;
import stepsim.analysis.question.Question;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskKind;
import stepsim.model.Scenario;

class ArchitectureTest {

  /** The table of packages in the manual is the one statement of their order. */
  private static final List<String> LAYERS = packagesInTheManual();

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("stepsim");

  @Test
  void thereAreFifteenPackagesAtTheTopAndTheManualListsThem() {
    assertThat(packages().map(name -> name.split("\\.")[0]).distinct())
        .hasSize(15)
        .containsExactlyInAnyOrderElementsOf(LAYERS);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("stepsim.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void aPackageUsesOnlyThoseAboveIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      String[] below =
          LAYERS.subList(i + 1, LAYERS.size()).stream()
              .map(layer -> "stepsim." + layer + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("stepsim." + LAYERS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(below)
          .check(SOURCE);
    }
  }

  @Test
  void aReportRunsNoSimulation() {
    forbid("analysis.report", "stepsim.simulation..", "stepsim.emulator..", "stepsim.experiment..");
  }

  @Test
  void noFrontDoorHoldsTheLogicOfAStudy() {
    for (String door : List.of("api", "cli", "serve")) {
      forbid(
          door,
          "stepsim.emulator..",
          "stepsim.simulation..",
          "stepsim.measure..",
          "stepsim.experiment",
          "stepsim.experiment.replication..");
    }
  }

  @Test
  void theTerminalKnowsNoQuestionByName() {
    noClasses()
        .that()
        .resideInAPackage("stepsim.cli")
        .should()
        .dependOnClassesThat(
            resideInAPackage("stepsim.analysis.*..")
                .and(
                    resideOutsideOfPackages(
                        "stepsim.analysis.question", "stepsim.analysis.report")))
        .check(SOURCE);
  }

  @Test
  void everyQuestionIsInTheList() {
    Stream<String> written =
        SOURCE.stream()
            .filter(type -> type.isAssignableTo(Question.class) && !type.isInterface())
            .map(JavaClass::getName);

    assertThat(written)
        .containsExactlyInAnyOrderElementsOf(
            Questions.ALL.stream()
                .map(question -> question.getClass().getName())
                .distinct()
                .toList());
  }

  @Test
  void onlyAnExperimentMakesTasks() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Experiment")
        .and()
        .resideOutsideOfPackage("stepsim.experiment.spark")
        .should()
        .callConstructor(Task.class, TaskKind.class, Scenario.class, int.class)
        .check(SOURCE);
  }

  /**
   * A kind of supply must be read, played and put into words. All other code asks Demand or Mix.
   */
  @Test
  void fewFilesTestTheKindOfSupply() throws IOException {
    assertThat(filesThatMatch("instanceof Supply\\.|Supply\\.\\w+(\\.class|\\) )"))
        .containsExactlyInAnyOrder(
            "Demand.java",
            "GeneratedDemand.java",
            "Mix.java",
            "LotKeys.java",
            "Simulation.java",
            "SupplyWords.java");
  }

  @Test
  void onlyControlKnowsARuleByItsName() throws IOException {
    assertThat(filesThatMatch("\"(fifo|edd|shortest|same-mask|same-setup)\""))
        .containsExactly("Control.java");
    noClasses()
        .that()
        .resideOutsideOfPackage("stepsim.model")
        .and()
        .doNotHaveSimpleName("ScenarioKeys")
        .should()
        .callMethod(Scenario.class, "dispatch")
        .orShould()
        .callMethod(Scenario.class, "dispatches")
        .check(SOURCE);
  }

  @Test
  void resultsDependOnTheModelAlone() {
    classes()
        .that()
        .resideInAPackage("stepsim.study")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("stepsim.study", "stepsim.model", "stepsim.support", "java..", "org..")
        .check(SOURCE);
  }

  @Test
  void theSimulationNeverSeesTheEmulatorOrAConcreteScheduler() {
    forbid(
        "simulation",
        "stepsim.emulator..",
        "stepsim.scheduler.paper..",
        "stepsim.scheduler.auto..",
        "stepsim.scheduler.builtin..");
  }

  @Test
  void neitherEmulatorNorSchedulerCanAskForADraw() {
    forbid("emulator", "stepsim.simulation.random..");
    forbid("scheduler", "stepsim.simulation.random..");
  }

  @Test
  void onlyOnePackageNamesSpark() {
    noClasses()
        .that()
        .resideOutsideOfPackage("stepsim.experiment.spark")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "scala..")
        .check(SOURCE);
  }

  @Test
  void theModelDoesNoInputOrOutput() {
    forbid("model", "java.io..", "java.nio..");
  }

  @Test
  void onlyTheClockNamesTheEventEngine() throws IOException {
    assertThat(filesThatMatch("umontreal.ssj.simevents"))
        .containsOnly("Clock.java", "SlottedEventList.java");
  }

  private static List<String> filesThatMatch(String regex) throws IOException {
    Pattern pattern = Pattern.compile(regex);
    List<String> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(Path.of("src", "main", "java"))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        if (pattern.matcher(Files.readString(path)).find()) {
          files.add(path.getFileName().toString());
        }
      }
    }
    return files;
  }

  private static void forbid(String layer, String... packages) {
    noClasses()
        .that()
        .resideInAPackage("stepsim." + layer + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(SOURCE);
  }

  private static List<String> packagesInTheManual() {
    try {
      String manual = Files.readString(Path.of("docs", "architecture.md"));
      String table = manual.substring(manual.indexOf("| Package")).split("\n\n")[0];
      return table
          .lines()
          .skip(2)
          .flatMap(row -> Stream.of(row.split("\\|")[1].split(",")))
          .map(name -> name.replace('`', ' ').strip())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> packages() {
    return SOURCE.stream()
        .map(type -> type.getPackageName().substring("stepsim.".length()))
        .distinct();
  }
}
