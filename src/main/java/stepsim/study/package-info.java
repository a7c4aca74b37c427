/** The results that callers of the Java API receive. Times of type long are in milliseconds. */
@NullMarked
package stepsim.study;

import org.jspecify.annotations.NullMarked;
