package stepsim.serve;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import stepsim.analysis.question.Option;

/**
 * One route of the server.
 *
 * @param turns limits how many requests of this kind are worked on at once, while the others wait
 * @param body the part that a request's body stands for when it is not a multipart form, or empty
 *     if the route needs no file
 * @param work gives the answer as JSON
 */
record Endpoint(
    String name,
    String method,
    Semaphore turns,
    Optional<Uploads.Part> body,
    List<Option<?>> options,
    Function<Call, String> work) {}
