package stepsim.analysis.question;

import stepsim.input.Limits;

/** What a file is to a question. Its name in lower case is that of its part in an upload. */
public enum FileKind {
  SCENARIO("scenario.yaml", Limits.YAML_MEGABYTES),
  LOTS("lots.csv", Limits.TABLE_MEGABYTES),
  PLAN("plan.csv", Limits.TABLE_MEGABYTES),
  LOG("log.csv", Limits.TABLE_MEGABYTES);

  private final String usualName;
  private final int mostMegabytes;

  FileKind(String usualName, int mostMegabytes) {
    this.usualName = usualName;
    this.mostMegabytes = mostMegabytes;
  }

  /** Returns what errors call a file that was uploaded without a name. */
  public String usualName() {
    return usualName;
  }

  public int mostMegabytes() {
    return mostMegabytes;
  }
}
