/** Internal. Any table from any file, as rows of named fields. It knows nothing of lots. */
@NullMarked
package stepsim.input.table;

import org.jspecify.annotations.NullMarked;
