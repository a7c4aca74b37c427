/** Internal. The page in a browser, and the routes behind it. */
@NullMarked
package stepsim.serve;

import org.jspecify.annotations.NullMarked;
