package stepsim.scheduler.paper;

/**
 * Runs tabu search from a random order, taking each {@link TabuStep} from where the last one led.
 */
final class TabuSearch {
  private final Search search;
  private final TabuStep tabu;
  private Chromosome current;

  TabuSearch(Search search) {
    this.search = search;
    tabu = new TabuStep(search);
    current = search.evaluator().scored(search.randomOrder());
  }

  void search() {
    search.repeatWhileItGains(this::step);
  }

  private void step() {
    current = tabu.from(current, search.evaluator().best()).next();
  }
}
