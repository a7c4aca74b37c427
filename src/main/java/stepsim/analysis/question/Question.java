package stepsim.analysis.question;

/**
 * Something that a user can ask. Its command, its route and its Java call all follow from its
 * declaration, so the front doors know nothing of any one question.
 */
public interface Question {

  Declaration declaration();

  /**
   * Reads and checks all input, so that a mistake is reported before any folder is made or any long
   * work begins.
   */
  Job prepare(Request request);
}
