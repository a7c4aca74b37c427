package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepsim.testing.Fabs;
import stepsim.testing.Slow;

/**
 * Calibrates the logs of random tools from a simulator that shares no code with stepsim, and holds
 * every claim that calibrate makes against the truth. {@code -Dtrial.seeds=0..299} chooses the
 * logs, and {@code -Dtrial.logs=FOLDER} where they are kept.
 */
@Slow
class LogTrialTest {
  private static final Path RESULTS = Path.of("target", "log-trial", "results");
  private static final Path LOGS =
      Path.of(System.getProperty("trial.logs", "target/log-trial/logs"));

  /** Holds the model's error of throughput in percent, which counts only if the claim was made. */
  private record Claim(int seed, TrialLog.Design design, double error, boolean isMade) {
    double size() {
      return Math.abs(error);
    }

    @Override
    public String toString() {
      return String.format(
              Locale.ROOT, isMade ? "%s %+.1f%%" : "(%s %+.1f%%)", design.claim(), error)
          + (isMade && size() > 2 ? " MISS: " + design.words() : "");
    }
  }

  private record Outcome(TrialLog log, String verdict, List<Claim> claims) {
    boolean passes() {
      return verdict.equals("pass");
    }
  }

  @Test
  void whatCalibrateClaimsUnderPassIsTrueAndBusyToolsPass()
      throws IOException, InterruptedException {
    List<Outcome> outcomes = new ArrayList<>();
    for (String range : System.getProperty("trial.seeds", "0..19").split(",")) {
      String[] ends = range.split("\\.\\.");
      int first = Integer.parseInt(ends[0]);
      int last = Integer.parseInt(ends[ends.length - 1]);
      makeLogs(first, last);
      for (int seed = first; seed <= last; seed++) {
        Outcome outcome = calibrate(seed);
        System.out.printf(
            Locale.ROOT,
            "%4d %-9s %s | %s%n",
            seed,
            outcome.verdict(),
            outcome.claims(),
            outcome.log().words());
        outcomes.add(outcome);
      }
    }

    List<Claim> made =
        outcomes.stream().flatMap(one -> one.claims().stream()).filter(Claim::isMade).toList();
    List<Outcome> busy =
        outcomes.stream().filter(one -> one.log().busy() && !one.log().shared()).toList();
    long passed = busy.stream().filter(Outcome::passes).count();
    System.out.println(
        "Verdicts: "
            + outcomes.stream()
                .collect(
                    Collectors.groupingBy(Outcome::verdict, TreeMap::new, Collectors.counting())));
    made.stream()
        .collect(
            Collectors.groupingBy(
                claim -> claim.design().claim(), TreeMap::new, Collectors.toList()))
        .forEach(LogTrialTest::printTotal);
    printTotal("all claims", made);
    System.out.println(
        "Busy tools without shared modules that pass: " + share(passed, busy.size()));

    assertThat(outcomes).noneMatch(one -> one.verdict().equals("crashed"));
    assertThat(made.stream().filter(claim -> claim.size() > 5).map(Claim::seed))
        .as("seeds that are off by more than 5%")
        .isEmpty();
    assertThat((double) closeOnes(made))
        .as("claims within 2%")
        .isGreaterThanOrEqualTo(0.97 * made.size());
    assertThat((double) passed)
        .as("busy tools that pass")
        .isGreaterThanOrEqualTo(0.9 * busy.size());
  }

  private static void makeLogs(int first, int last) throws IOException, InterruptedException {
    ProcessBuilder script =
        new ProcessBuilder(
                "python3",
                "src/test/python/random_logs.py",
                Fabs.shared("logs").toString(),
                LOGS.toString(),
                String.valueOf(first),
                String.valueOf(last))
            .redirectErrorStream(true);
    Process python;
    try {
      python = script.start();
    } catch (IOException e) {
      python = abort("python3 is not installed");
    }
    String said = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(python.waitFor()).as(said).isZero();
  }

  private static Outcome calibrate(int seed) throws IOException {
    Path folder = LOGS.resolve(String.valueOf(seed));
    Path out = RESULTS.resolve(String.valueOf(seed));
    TrialLog log =
        new ObjectMapper().readValue(folder.resolve("case.json").toFile(), TrialLog.class);
    Stream<Object> command =
        Stream.of("calibrate", folder.resolve("log.csv"), "--json", "--out", out);
    Stepsim call = Stepsim.call(Stream.concat(command, log.options().stream()).toArray());
    if (call.status() != 0) {
      System.out.println(call.err().strip());
      return new Outcome(log, call.status() == 2 ? "refused" : "crashed", List.of());
    }
    JsonNode result = call.json();
    String verdict = result.get("verdict").asText();
    Set<String> canAnswer = new HashSet<>();
    result.path("can_answer").forEach(claim -> canAnswer.add(claim.asText()));

    SavedModel model = new SavedModel(out, log);
    List<Claim> claims = new ArrayList<>();
    for (TrialLog.Design design : log.designs()) {
      double error = 100 * (model.wafersPerHour(design) / design.wafersPerHour() - 1);
      claims.add(
          new Claim(
              seed, design, error, verdict.equals("pass") && canAnswer.contains(design.claim())));
    }
    return new Outcome(log, verdict, claims);
  }

  private static void printTotal(String label, List<Claim> claims) {
    String worst =
        claims.stream()
            .max(Comparator.comparingDouble(Claim::size))
            .map(claim -> "; the worst is seed " + claim.seed() + ", " + claim)
            .orElse("");
    System.out.println(
        label + ": " + share(closeOnes(claims), claims.size()) + " within 2%" + worst);
  }

  private static long closeOnes(List<Claim> claims) {
    return claims.stream().filter(claim -> claim.size() <= 2).count();
  }

  private static String share(long part, int all) {
    return String.format(
        Locale.ROOT, "%d of %d (%.1f%%)", part, all, 100.0 * part / Math.max(1, all));
  }
}
