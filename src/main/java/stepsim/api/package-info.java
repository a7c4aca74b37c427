/** The front door for Java users. It wires input, studies and reports together. */
@NullMarked
package stepsim.api;

import org.jspecify.annotations.NullMarked;
