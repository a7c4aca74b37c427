package stepsim.model;

import java.util.List;
import java.util.Optional;

/**
 * A carrier of wafers, with all that a scheduler may know of it.
 *
 * @param recipes one for each group of the fleet
 */
public record Lot(LotTicket ticket, List<Recipe> recipes) {
  public Lot {
    recipes = List.copyOf(recipes);
  }

  public String name() {
    return ticket.name();
  }

  public int wafers() {
    return ticket.wafers();
  }

  public Mask mask() {
    return ticket.mask();
  }

  public Optional<String> setup() {
    return ticket.setup();
  }

  public long release() {
    return ticket.release();
  }

  /** Returns when the lot came into the stocker, which may be before the start of the run. */
  public long arrival() {
    return ticket.arrival();
  }

  public Recipe recipeOn(Stepper stepper) {
    return recipes.get(stepper.kind());
  }

  /** The planned time of all its wafers at one stage. */
  public long workAt(Stepper stepper, int stage) {
    return wafers() * recipeOn(stepper).time(stage);
  }
}
