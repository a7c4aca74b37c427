/**
 * Internal. This package holds the seven searches that Chiou and Wu (2014) compare. They all search
 * over chromosomes. A chromosome is one order of all the lots of a batch, held as an array of lot
 * indices called genes, and the decoder cuts it into one sequence for each stepper.
 *
 * <p>The parameters that a user can set are in {@link stepsim.model.SearchParameter}. The constants
 * here belong to the methods as docs/schedulers.md outlines them. The paper defines only GA-Tabu,
 * and the other outlines were not checked against the sources that it cites.
 */
@NullMarked
package stepsim.scheduler.paper;

import org.jspecify.annotations.NullMarked;
