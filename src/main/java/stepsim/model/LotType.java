package stepsim.model;

import stepsim.support.Internal;

/**
 * The lots of a mix that bring the same mean work.
 *
 * @param share their share of all lots
 * @param lot one such lot. Its size, stage times and qualified steppers stand for all of them, and
 *     so does whether its mask is shared
 */
@Internal
public record LotType(double share, LotTicket lot) {}
