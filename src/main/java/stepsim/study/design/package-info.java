/** Studies that compare designs on common random numbers: sweeps, and the sizing of ports. */
@NullMarked
package stepsim.study.design;

import org.jspecify.annotations.NullMarked;
