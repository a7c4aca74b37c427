package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.testing.Slow;

/** The launcher starts Java, and Java opens any file, however the user's machine is set up. */
@Slow
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  /** The shell makes the name, since this test's own Java may be unable to. It is "fäb.yaml". */
  private static final String SCRIPT =
      """
      file=$(printf 'f\\303\\244b.yaml')
      echo '{steppers: [{stages: [{name: x, time: 1}]}], lots: {per-shift: 5}}' >"$file"
      sh "$1" check "$file"
      status=$?
      rm "$file"
      exit $status
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"LANG, xx_XX.UTF-8", "LC_TIME, xx_XX.UTF-8", "_JAVA_OPTIONS, -XX:+UseG1GC"})
  void aFileWithAnAccentInItsNameIsChecked(String variable, String value) throws Exception {
    Path log = folder.resolve("log");
    String launcher = Path.of("src/dist/bin/stepsim").toAbsolutePath().toString();
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", SCRIPT, "sh", launcher);
    Map<String, String> environment = shell.environment();
    environment.keySet().removeIf(name -> name.startsWith("LC_"));
    environment.put("LANG", "C.UTF-8");
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("STEPSIM_JAR", jarOfTheseClasses().toString());
    environment.put(variable, value);

    int status =
        shell
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start()
            .waitFor();

    assertThat(Files.readString(log)).contains("fäb: 1 stepper");
    assertThat(status).isZero();
  }

  private Path jarOfTheseClasses() throws IOException {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(entry -> Path.of(entry).toUri().toString())
            .collect(Collectors.joining(" "));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    Path jar = folder.resolve("stepsim.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }
}
