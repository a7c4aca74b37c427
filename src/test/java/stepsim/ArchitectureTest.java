package stepsim;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepsim.scheduler.Schedulers;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "model",
          "random",
          "emulator",
          "scheduler",
          "simulation",
          "study",
          "input",
          "report",
          "spark",
          "api",
          "cli");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("stepsim");

  @Test
  void everyClassIsInAKnownPackage() {
    classes().should().resideInAnyPackage(packages(LAYERS)).check(SOURCE);
  }

  @Test
  void aPackageUsesOnlyThoseAboveIt() {
    for (int i = 0; i < LAYERS.size() - 1; i++) {
      forbid(LAYERS.get(i), packages(LAYERS.subList(i + 1, LAYERS.size())));
    }
  }

  @Test
  void theSimulationNeverSeesTheEmulatorOrAConcreteScheduler() {
    forbid(
        "simulation",
        "stepsim.emulator..",
        "stepsim.scheduler.paper..",
        "stepsim.scheduler.auto..");
    noClasses()
        .that()
        .resideInAPackage("stepsim.simulation..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Schedulers.class)
        .check(SOURCE);
  }

  @Test
  void neitherEmulatorNorSchedulerCanAskForADraw() {
    forbid("emulator", "stepsim.random..");
    forbid("scheduler", "stepsim.random..");
  }

  @Test
  void onlyOnePackageNamesSpark() {
    LAYERS.stream()
        .filter(layer -> !layer.equals("spark"))
        .forEach(layer -> forbid(layer, "org.apache.spark..", "scala.."));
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
        if (Files.readString(path).contains("umontreal.ssj")) {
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

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "stepsim." + layer + "..").toArray(String[]::new);
  }
}
