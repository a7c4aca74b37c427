package stepsim.measure.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.model.Lot;
import stepsim.model.LotType;
import stepsim.model.Scenario;
import stepsim.simulation.random.Batches;
import stepsim.simulation.random.Streams;

/**
 * The least work that the lots of a mix bring to a fleet, in average lots. With one kind of tool,
 * that is 1. A mixed fleet can do with less, if each lot goes to the kind that suits it best.
 */
final class LeastWork {
  /** So many lots show the gain from sorting by recipe to about a percent of that gain's size. */
  private static final int LOTS_DRAWN = 4000;

  private LeastWork() {}

  /** Returns the least work for each set of qualified steppers. */
  static Map<Set<Integer>, double[]> byQualified(
      Scenario scenario, List<LotType> types, List<ToolWork> tools, Qualifications qualifications) {
    double afterSorting = afterSortingByRecipe(scenario, tools);
    List<ToolWork.Use> paces = tools.stream().map(ToolWork::tightestAtBest).toList();
    return qualifications.leastWork(
        types,
        (lot, kind) -> {
          ToolWork tool = tools.get(kind);
          double least = tool.leastShareOf(paces.get(kind), tool.workOf(lot));
          return lot.isDedicated() ? least : least * afterSorting;
        });
  }

  /**
   * Returns the share of the work that is left if each lot's drawn recipe decides its kind of tool
   * too. A lot that is slow to coat, for instance, may go to the tool with more coaters.
   */
  private static double afterSortingByRecipe(Scenario scenario, List<ToolWork> tools) {
    if (tools.size() == 1 || !scenario.drawsRecipes()) {
      return 1;
    }
    List<Lot> lots = Batches.draw(scenario, new Streams(0, 1), LOTS_DRAWN);
    List<double[]> byMeans = new ArrayList<>();
    List<double[]> byRecipes = new ArrayList<>();
    for (int index = 0; index < tools.size(); index++) {
      int kind = index;
      ToolWork tool = tools.get(kind);
      byMeans.add(shares(tool, lots.stream().map(lot -> tool.workOf(lot.ticket()))));
      byRecipes.add(shares(tool, lots.stream().map(lot -> asDrawn(lot, tool, kind))));
    }
    double left = sumOfLeast(byRecipes) / sumOfLeast(byMeans);
    return left < 1 ? left : 1;
  }

  private static ToolWork.LotWork asDrawn(Lot lot, ToolWork tool, int kind) {
    double[] times = Arrays.stream(lot.recipes().get(kind).times()).asDoubleStream().toArray();
    return new ToolWork.LotWork(
        lot.wafers(), times, tool.workOf(lot.ticket()).skips(), !lot.mask().shared());
  }

  /** Returns each lot's share of the work that all the lots bring to one kind of tool. */
  private static double[] shares(ToolWork tool, Stream<ToolWork.LotWork> lots) {
    ToolWork.Use pace = tool.tightestAtBest();
    double[] work = lots.mapToDouble(lot -> tool.leastShareOf(pace, lot)).toArray();
    double total = Arrays.stream(work).sum();
    return Arrays.stream(work).map(one -> one / total).toArray();
  }

  private static double sumOfLeast(List<double[]> byKind) {
    return IntStream.range(0, byKind.get(0).length)
        .mapToDouble(lot -> byKind.stream().mapToDouble(shares -> shares[lot]).min().orElseThrow())
        .sum();
  }
}
