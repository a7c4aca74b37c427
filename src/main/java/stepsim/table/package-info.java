/** Internal. Any table from any file, as rows of named fields. It knows nothing of lots. */
@NullMarked
package stepsim.table;

import org.jspecify.annotations.NullMarked;
