package stepsim.bench;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks whose names match the argument, and prints them as ratios within the run. */
public final class Benchmarks {
  private final Map<String, RunResult> results = new LinkedHashMap<>();

  private Benchmarks(Collection<RunResult> all) {
    for (RunResult result : all) {
      var params = result.getParams();
      String values =
          params.getParamsKeys().stream()
              .map(key -> " " + params.getParam(key))
              .collect(Collectors.joining());
      results.put(params.getBenchmark().replace("stepsim.bench.", "") + values, result);
    }
  }

  public static void main(String[] args) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(args[0])
            // The launcher's collector. The heap is touched first, or page faults would be timed.
            .jvmArgsAppend("-XX:+UseParallelGC", "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch")
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .build();
    Benchmarks benchmarks = new Benchmarks(new Runner(options).run());
    benchmarks.printWaferSpeeds();
    benchmarks.printRatio(
        "Two threads against one, in speed", "ThreadScaling.study 1", "ThreadScaling.study 2");
    benchmarks.printRatio(
        "10,000 shifts against 1,000, in time", "LongRun.run 10000", "LongRun.run 1000");
  }

  private void printWaferSpeeds() {
    int wafers = new WaferSpeed().wafersPerOperation();
    System.out.printf(
        Locale.ROOT,
        "%n%-34s %13s %7s %8s %9s %11s%n",
        wafers + " wafers per operation",
        "wafers/s",
        "error",
        "x bare",
        "x linked",
        "bytes/op");
    for (String name : results.keySet()) {
      if (name.startsWith("WaferSpeed")) {
        Result<?> speed = results.get(name).getPrimaryResult();
        System.out.printf(
            Locale.ROOT,
            "%-34s %,13.0f %6.1f%% %8.2f %9.2f %,11.1f%n",
            name,
            wafers * speed.getScore(),
            100 * speed.getScoreError() / speed.getScore(),
            score(name) / score("WaferSpeed.bareSsj"),
            score(name) / score("WaferSpeed.bareSsjLinkedList"),
            results.get(name).getSecondaryResults().get("gc.alloc.rate.norm").getScore());
      }
    }
  }

  private void printRatio(String label, String numerator, String denominator) {
    if (results.containsKey(numerator)) {
      System.out.printf(
          Locale.ROOT,
          "%s: %.2f (%.2f s and %.2f s)%n",
          label,
          score(numerator) / score(denominator),
          score(numerator),
          score(denominator));
    }
  }

  private double score(String name) {
    return results.containsKey(name) ? results.get(name).getPrimaryResult().getScore() : Double.NaN;
  }
}
