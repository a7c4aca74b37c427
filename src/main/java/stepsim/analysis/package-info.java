/**
 * Internal. What several analyses share. Each question that a user asks has a package below this
 * one.
 */
@NullMarked
package stepsim.analysis;

import org.jspecify.annotations.NullMarked;
