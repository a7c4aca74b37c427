/** Internal. The keys of a scenario, read from YAML and written to it. */
@NullMarked
package stepsim.scenario;

import org.jspecify.annotations.NullMarked;
