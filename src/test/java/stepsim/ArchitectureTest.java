package stepsim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

  /** The table of packages in the manual is the one statement of their order. */
  private static final List<String> ROOMS = roomsInTheManual();

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("stepsim");

  @Test
  void theManualListsEveryPackage() {
    assertThat(packages().map(name -> name.replaceFirst("^analysis\\..*", "analysis.*")).distinct())
        .containsExactlyInAnyOrderElementsOf(ROOMS);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("stepsim.(**)").should().beFreeOfCycles().check(SOURCE);
  }

  @Test
  void aPackageUsesOnlyThoseAboveIt() {
    for (int i = 0; i < ROOMS.size() - 1; i++) {
      String[] below =
          ROOMS.subList(i + 1, ROOMS.size()).stream()
              .map(room -> "stepsim." + room)
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("stepsim." + ROOMS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(below)
          .check(SOURCE);
    }
  }

  @Test
  void aReportRunsNoSimulation() {
    forbid(
        "report",
        "stepsim.simulation..",
        "stepsim.emulator..",
        "stepsim.experiment.task..",
        "stepsim.experiment.replication..");
  }

  @Test
  void resultsDependOnTheModelAlone() {
    classes()
        .that()
        .resideInAPackage("stepsim.study")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("stepsim.study", "stepsim.model", "java..", "org..")
        .check(SOURCE);
  }

  @Test
  void everyPackageOutsideTheApiSaysThatItIsInternal() throws IOException {
    for (String room : packages().toList()) {
      String info =
          Files.readString(
              Path.of("src/main/java/stepsim", room.replace('.', '/'), "package-info.java"));
      assertThat(info.contains("Internal"))
          .as(room)
          .isEqualTo(!List.of("api", "model", "study").contains(room));
    }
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
    List<String> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(Path.of("src", "main", "java"))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        if (Files.readString(path).contains("umontreal.ssj.simevents")) {
          files.add(path.getFileName().toString());
        }
      }
    }
    assertThat(files).containsExactly("Clock.java");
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

  private static List<String> roomsInTheManual() {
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
