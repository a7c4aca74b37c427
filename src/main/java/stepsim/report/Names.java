package stepsim.report;

import java.util.List;
import java.util.Locale;
import stepsim.model.LotTicket;
import stepsim.model.Tool;
import stepsim.study.AlignerState;

/** What the aligner's states and other choices are called in files and on screen. */
final class Names {
  private Names() {}

  /** In JSON and CSV. These are part of the interface. */
  static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String label(AlignerState state) {
    return switch (state) {
      case EXPOSING -> "exposing";
      case CHANGING_MASK -> "changing mask";
      case BLOCKED -> "blocked downstream";
      case WAITING_UPSTREAM -> "waiting for wafers upstream";
      case PORT_STARVATION -> "starved by full ports";
      case NO_WORK -> "without work";
    };
  }

  /** Empty for a lot that has a mask of its own. */
  static String mask(LotTicket lot) {
    return lot.mask().shared() ? lot.mask().name() : "";
  }

  /** As in "a, b and c". There must be at least one word. */
  static String series(List<String> words) {
    int last = words.size() - 1;
    return (last == 0 ? "" : String.join(", ", words.subList(0, last)) + " and ") + words.get(last);
  }

  static String limit(int count) {
    return count == Tool.UNLIMITED ? "unlimited" : String.valueOf(count);
  }
}
