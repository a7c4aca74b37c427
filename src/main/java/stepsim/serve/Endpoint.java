package stepsim.serve;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * One kind of question.
 *
 * @param turns so many of its kind are worked on at once, and the others wait
 * @param body what a body is taken for if it is no form
 * @param options the names of those that it takes
 * @param work gives the answer as JSON
 */
record Endpoint(
    String method,
    Semaphore turns,
    Uploads.Part body,
    List<String> options,
    Function<Call, String> work) {}
