package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepsim.testing.Fabs;

/**
 * A real master and worker on loopback, made of the Maven dependencies. Run by the profile cluster.
 */
class SparkClusterIT {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String JAR = System.getProperty("stepsim.jar");

  private static final long RESULT_LIMIT = 8 * 1024;

  /** Kryo at its strictest, and a limit that the 40 results together pass several times over. */
  private static final List<String> SETTINGS =
      List.of(
          "spark.ui.enabled=false",
          "spark.serializer=org.apache.spark.serializer.KryoSerializer",
          "spark.kryo.registrationRequired=true",
          "spark.driver.maxResultSize=" + RESULT_LIMIT);

  @TempDir Path home;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void stopTheCluster() throws InterruptedException {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void aSweepHasTheBytesOfALocalRunDespiteKryoASmallLimitAndALostExecutor() throws Exception {
    linkJars();
    String port = freePort();
    String url = "spark://" + LOOPBACK + ":" + port;
    Process master =
        spark(
            "master",
            "deploy.master.Master",
            "--host",
            LOOPBACK,
            "--port",
            port,
            "--webui-port",
            "0");
    Processes.await(() -> log("master").contains("ALIVE"), master, home.resolve("master.log"));
    Process worker =
        spark(
            "worker",
            "deploy.worker.Worker",
            "--host",
            LOOPBACK,
            "--cores",
            "1",
            "--memory",
            "1g",
            "--webui-port",
            "0",
            url);
    Path lots = writeLots();
    Path onCluster = home.resolve("on-cluster");
    sweepLocally(lots, home.resolve("local"));

    List<String> submit = new ArrayList<>(List.of("--master", url));
    SETTINGS.forEach(setting -> submit.addAll(List.of("--conf", setting)));
    submit.add(JAR);
    submit.addAll(sweep(lots, onCluster));
    Process driver = spark("driver", "deploy.SparkSubmit", submit.toArray(String[]::new));
    Processes.await(() -> Processes.savedTasks(onCluster) >= 2, driver, home.resolve("driver.log"));
    // The next executor must do without the file: the list travels with the job.
    Files.delete(lots);
    List<ProcessHandle> executors = worker.children().toList();
    executors.forEach(ProcessHandle::destroyForcibly);
    long savedAtKill = Processes.savedTasks(onCluster);

    assertThat(driver.waitFor(4, TimeUnit.MINUTES) && driver.exitValue() == 0)
        .as(log("driver"))
        .isTrue();
    assertThat(executors).hasSize(1);
    assertThat(
            Processes.savedFiles(onCluster).stream()
                .mapToLong(file -> file.toFile().length())
                .sum())
        .isGreaterThan(2 * RESULT_LIMIT);
    assertThat(savedAtKill).isLessThan(40);
    assertThat(log("driver")).contains("Lost executor 0");
    assertThat(log("master")).containsPattern("Launching executor \\S+/1 ");
    assertThat(onCluster.resolve("result.json"))
        .hasSameBinaryContentAs(home.resolve("local/result.json"));
  }

  /** With the jar alone, which must run without Spark. */
  private void sweepLocally(Path lots, Path out) throws Exception {
    List<String> arguments = new ArrayList<>(List.of(Main.class.getName()));
    arguments.addAll(sweep(lots, out));
    int status = Processes.java(home.resolve("local.log"), JAR, arguments).start().waitFor();
    assertThat(status).as(log("local")).isZero();
  }

  private static List<String> sweep(Path lots, Path out) {
    String scenario = Path.of("scenarios", "unreliable.yaml").toAbsolutePath().toString();
    return List.of(
        "sweep",
        scenario,
        "--lots",
        lots.toString(),
        "--factor",
        "steppers.0.ports=2..5",
        "--replications",
        "10",
        "--out",
        out.toString());
  }

  private Path writeLots() {
    String rows =
        IntStream.range(0, 90)
            .mapToObj(i -> "Lös " + i + "," + (1 + i % 25) + "," + 20 * i + "\n")
            .collect(Collectors.joining());
    return Fabs.write(home, "lots.csv", "lot,wafers,release\n" + rows);
  }

  /** A Spark home of the libraries alone. stepsim's own classes come with the job. */
  private void linkJars() throws IOException {
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("stepsim")) {
        Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
      }
    }
  }

  private Process spark(String name, String mainClass, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "-Xmx1g",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "--add-opens=java.base/java.nio=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark." + mainClass));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        Processes.java(
            home.resolve(name + ".log"), home.resolve("jars") + File.separator + "*", command);
    builder
        .directory(home.toFile())
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                LOOPBACK,
                "SPARK_LOCAL_HOSTNAME",
                LOOPBACK,
                "SPARK_LOCAL_DIRS",
                home.toString(),
                "JAVA_HOME",
                System.getProperty("java.home")));
    Process process = builder.start();
    started.add(0, process);
    return process;
  }

  private String log(String name) throws IOException {
    return Files.readString(home.resolve(name + ".log"), StandardCharsets.ISO_8859_1);
  }

  private static String freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName(LOOPBACK))) {
      return String.valueOf(socket.getLocalPort());
    }
  }
}
