/** Internal. The list of the questions. Each of them has a package below this one. */
@NullMarked
package stepsim.analysis;

import org.jspecify.annotations.NullMarked;
