package stepsim.analysis.calibrate;

/** A kind of question that a fitted scenario may be able to answer. */
enum Claim {
  THROUGHPUT("what the tool delivers with lots like these"),
  PORTS("what other lot sizes and port counts do"),
  CHAMBERS("what a further chamber or a faster stage would gain"),
  MIX("what another mix of its recipes would deliver");

  private final String words;

  Claim(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }
}
