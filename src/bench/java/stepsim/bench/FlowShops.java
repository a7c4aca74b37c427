package stepsim.bench;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import stepsim.testing.Taillard;

/** Taillard's flow shops through the ordinary schedule command, each in a fresh process. */
final class FlowShops {
  /**
   * The seeds are from Taillard (1993). Optima are as listed by timefold-solver-benchmarks, and the
   * best blocking makespans by yunbow30944/BFSP-DIWO.
   */
  private static final List<Instance> INSTANCES =
      List.of(
          new Instance(873_654_221, 20, 5, 1278, 1374),
          new Instance(379_008_056, 20, 5, 1359, 1408),
          new Instance(587_595_453, 20, 10, 1582, 1698),
          new Instance(1_401_007_982, 20, 10, 1659, 1833),
          new Instance(479_340_445, 20, 20, 2297, 2436),
          new Instance(268_827_376, 20, 20, 2099, 2234),
          new Instance(1_328_042_058, 50, 5, 2724, 2980),
          new Instance(200_382_020, 50, 5, 2834, 3180),
          new Instance(1_958_948_863, 50, 10, 2991, 3611),
          new Instance(575_633_267, 50, 10, 2867, 3470),
          new Instance(691_823_909, 50, 20, 3699, 4262),
          new Instance(655_816_003, 50, 20, 3640, 4261));

  private record Instance(long seed, int jobs, int machines, int optimum, int bestBlocking) {}

  private FlowShops() {}

  static List<String> measure() {
    return List.of(
        gaps(20, false, "2s"), gaps(50, false, "5s"), gaps(20, true, "2s"), gaps(50, true, "5s"));
  }

  private static String gaps(int jobs, boolean blocking, String limit) {
    DoubleSummaryStatistics gaps =
        INSTANCES.stream()
            .filter(instance -> instance.jobs() == jobs)
            .mapToDouble(instance -> gap(instance, blocking, limit))
            .summaryStatistics();
    return String.format(
        Locale.ROOT,
        "%d jobs, %s buffers, %s: %.3f%% above the best known on average, %.3f%% at worst",
        jobs,
        blocking ? "no" : "unlimited",
        limit,
        gaps.getAverage(),
        gaps.getMax());
  }

  private static double gap(Instance instance, boolean blocking, String limit) {
    Path tool =
        Launcher.write(
            "shop.yaml", Taillard.tool(instance.machines(), blocking ? "0" : "unlimited"));
    Path lots =
        Launcher.write(
            "jobs.csv", Taillard.lots(instance.seed(), instance.jobs(), instance.machines()));
    double makespan =
        Launcher.call("schedule", tool, "--lots", lots, "--time-limit", limit)
            .get("makespan_min")
            .doubleValue();
    return 100 * makespan / (blocking ? instance.bestBlocking() : instance.optimum()) - 100;
  }
}
