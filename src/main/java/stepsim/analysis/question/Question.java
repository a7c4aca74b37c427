package stepsim.analysis.question;

import stepsim.analysis.report.Report;

/** A study whose input has been read and checked. */
public interface Question {

  /** Does the work. Interrupting the thread cancels it. */
  Report answer(Runners runners);
}
