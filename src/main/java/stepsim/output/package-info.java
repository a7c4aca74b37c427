/** Internal. Tables, JSON and workbooks, and the folder that they are saved in. */
@NullMarked
package stepsim.output;

import org.jspecify.annotations.NullMarked;
