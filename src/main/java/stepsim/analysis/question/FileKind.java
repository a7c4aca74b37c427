package stepsim.analysis.question;

import stepsim.input.Limits;

/** The role that a file has in a question. An upload names each file by its role in lower case. */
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
