package stepsim.scheduler.paper;

import java.util.function.BiFunction;
import stepsim.model.SearchParameter;

/**
 * Runs the ant colony search that M-MMAS and PACO share; they differ only in their {@link Trails}.
 * The search starts from the order of {@link LocalSearch#neh}. Each ant then builds an order by
 * following the trails, improves the order by insertions, and updates the trails.
 */
final class AntColony {
  /** Both methods improve each ant's order by this many passes of insertions. */
  private static final int PASSES_PER_ANT = 3;

  private final Search search;

  AntColony(Search search) {
    this.search = search;
  }

  void search(BiFunction<Search, Chromosome, Trails> firstTrails) {
    Evaluator evaluator = search.evaluator();
    LocalSearch local = new LocalSearch(evaluator);
    Chromosome start = local.neh();
    if (!evaluator.hasBudget()) {
      return;
    }
    Trails trails = firstTrails.apply(search, start);
    int ants = search.settings().count(SearchParameter.ANTS);
    for (int done = 0; done < ants && evaluator.hasBudget(); done++) {
      Chromosome ant = evaluator.scored(trails.fill(evaluator.best().genes()));
      for (int pass = 0; pass < PASSES_PER_ANT; pass++) {
        ant = local.insertionPass(ant);
      }
      trails.update(ant, evaluator.best());
    }
  }
}
