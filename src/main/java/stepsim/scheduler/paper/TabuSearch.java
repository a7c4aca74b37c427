package stepsim.scheduler.paper;

/** Tabu steps, one after another, from a random order. */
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
