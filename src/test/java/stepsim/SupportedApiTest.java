package stepsim;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepsim.support.Internal;

/** What is supported must be plain to see, and must never hand a program an internal type. */
class SupportedApiTest {

  private static final List<String> PACKAGES =
      Stream.of("api", "model", "study", "scheduler", "input")
          .map(name -> "stepsim." + name)
          .toList();

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("stepsim");

  @Test
  void supportedSignaturesNameOnlySupportedTypes() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : SOURCE.stream().filter(SupportedApiTest::isSupported).toList()) {
      type.getAllRawInterfaces().stream()
          .filter(SupportedApiTest::isInternal)
          .forEach(named -> leaks.add(type.getName() + " implements " + named.getName()));
      for (JavaMember member : type.getMembers()) {
        if (member.getModifiers().contains(JavaModifier.PUBLIC)
            && !member.isAnnotatedWith(Internal.class)) {
          member.getAllInvolvedRawTypes().stream()
              .filter(SupportedApiTest::isInternal)
              .forEach(named -> leaks.add(member.getFullName() + " names " + named.getName()));
        }
      }
    }

    assertThat(leaks).isEmpty();
  }

  @Test
  void theManualNamesEachSupportedTypeOutsideTheModel() throws IOException {
    String manual = Files.readString(Path.of("docs", "java.md"));
    String table = manual.substring(manual.indexOf("## The supported API"));
    List<String> supported =
        SOURCE.stream()
            .filter(type -> isSupported(type) && type.isTopLevelClass())
            .filter(type -> !type.getPackageName().equals("stepsim.model"))
            .map(type -> "`" + type.getSimpleName() + "`")
            .toList();

    assertThat(supported).contains("`Answer`", "`Objective`");
    assertThat(table).contains(supported);
  }

  @Test
  void everyOtherPackageSaysThatItIsInternal() throws IOException {
    for (String name : SOURCE.stream().map(JavaClass::getPackageName).distinct().toList()) {
      if (!PACKAGES.contains(name)) {
        assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
            .content()
            .contains("Internal");
      }
    }
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().startsWith("stepsim") && !isSupported(type);
  }

  private static boolean isSupported(JavaClass type) {
    return PACKAGES.contains(type.getPackageName())
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && !type.isAnnotatedWith(Internal.class)
        && type.getEnclosingClass().map(SupportedApiTest::isSupported).orElse(true);
  }
}
