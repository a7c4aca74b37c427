package stepsim.serve;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import stepsim.analysis.question.Option;

/**
 * One route of the server.
 *
 * @param turns so many requests of its kind are worked on at once, and the others wait
 * @param body what a body is taken for if it is no form; absent if the route needs no file
 * @param work gives the answer as JSON
 */
record Endpoint(
    String name,
    String method,
    Semaphore turns,
    Optional<Uploads.Part> body,
    List<Option<?>> options,
    Function<Call, String> work) {}
