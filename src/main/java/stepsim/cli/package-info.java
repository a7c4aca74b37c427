/** Internal. Arguments to calls, and failures to exit statuses. */
@NullMarked
package stepsim.cli;

import org.jspecify.annotations.NullMarked;
