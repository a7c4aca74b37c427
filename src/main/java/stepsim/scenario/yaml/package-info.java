/** Internal. YAML as a tree of texts, each with its line. It knows no key. */
@NullMarked
package stepsim.scenario.yaml;

import org.jspecify.annotations.NullMarked;
