package stepsim.scenario.lots;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepsim.input.Spelling;
import stepsim.input.table.Table;
import stepsim.input.table.header.Header;
import stepsim.input.table.sheet.Missing;
import stepsim.model.Layer;
import stepsim.model.LotMix;
import stepsim.model.LotTicket;
import stepsim.model.Mask;

/**
 * Points out what a lot list was taken to say, where its author may have meant something else.
 *
 * @param lines of the lots, by name
 */
record ListWarnings(
    Table table, List<LotTicket> lots, Map<String, Integer> lines, Consumer<String> notices) {
  /** What Excel makes of a long number. */
  private static final Predicate<String> ROUNDED =
      Pattern.compile("\\d[.,]\\d+E\\+\\d\\d").asMatchPredicate();

  /**
   * Tells of each kind of doubt once.
   *
   * @param chosen the fields whose columns the user named
   * @param inMinutes whether a column is in minutes for want of any unit
   */
  void tell(Set<String> chosen, Predicate<Header> inMinutes) {
    if (lots.isEmpty()) {
      notices.accept(table.headerOrigin() + ": there are no lots below this header.");
    }
    tellOfFirst(
        lot -> lot.name().startsWith("#"),
        lot -> "is run. A # does not turn a row with numbers into a comment.");
    tellOfFirst(
        lot -> lot.wafers() > LotMix.FULL_LOT,
        lot ->
            "has "
                + lot.wafers()
                + " wafers, more than a carrier's usual "
                + LotMix.FULL_LOT
                + ". Such lots are run as listed.");
    tellOfFirst(
        lot -> ROUNDED.test(lot.mask().name()),
        lot ->
            "has the mask "
                + Spelling.quote(lot.mask().name())
                + ". If a spreadsheet rounded that, unlike masks may now pass for one.");
    tellOfFirst(
        lot -> lot.mask().shared() && Missing.isMark(lot.mask().name()),
        lot ->
            "has the mask "
                + Spelling.quote(lot.mask().name())
                + ", which in a list that stepsim saved is a name. For no mask, empty the cell.");
    Set<Mask> odd = sharedOddMasks();
    tellOfFirst(
        lot -> odd.contains(lot.mask()),
        lot ->
            "shares the mask "
                + Spelling.quote(lot.mask().name())
                + " with other lots. If that is no mask's name, empty those cells.");
    tellOfSpelling("mask", "masks", lot -> lot.mask().shared() ? lot.mask().name() : "");
    tellOfSpelling("set-up family", "families", lot -> lot.setup().orElse(""));
    tellOfSpelling("layer", "layers", lot -> lot.layer().map(Layer::name).orElse(""));
    tellOfSpelling("product", "products", lot -> lot.layer().map(Layer::product).orElse(""));
    if (namesEachMaskOnce()) {
      tellOfFirst(
          lot -> !lot.mask().shared(),
          lot ->
              "has no mask, so it gets one of its own. If an empty cell means the mask above, fill"
                  + " the column down.");
    }
    for (Header header : table.headers()) {
      boolean mayHaveUnit = chosen.contains(header.field()) || table.hasTallHeader();
      if (header.isOfStage() && mayHaveUnit && inMinutes.test(header)) {
        notices.accept(
            table.headerOrigin()
                + ": "
                + Spelling.quote(header.text())
                + " names no unit, so its bare numbers are minutes.");
      }
    }
  }

  /** No list of marks is complete, but a word such as "pending" stands out among codes. */
  private Set<Mask> sharedOddMasks() {
    Map<Mask, Long> uses =
        lots.stream()
            .map(LotTicket::mask)
            .filter(mask -> mask.shared() && !Missing.isMark(mask.name()))
            .collect(Collectors.groupingBy(mask -> mask, Collectors.counting()));
    List<Mask> odd = uses.keySet().stream().filter(mask -> Missing.mayBeMark(mask.name())).toList();
    if (2 * odd.size() > uses.size()) {
      return Set.of();
    }
    return odd.stream().filter(mask -> uses.getOrDefault(mask, 0L) > 1).collect(Collectors.toSet());
  }

  /** As a pivot table does, at the top of each group. */
  private boolean namesEachMaskOnce() {
    List<Mask> named = lots.stream().map(LotTicket::mask).filter(Mask::shared).toList();
    return lots.size() > named.size() + 1
        && lots.get(0).mask().shared()
        && Set.copyOf(named).size() == named.size();
  }

  private void tellOfSpelling(String noun, String plural, Function<LotTicket, String> nameOf) {
    Spellings spellings = new Spellings();
    tellOfFirst(
        lot -> !nameOf.apply(lot).isEmpty() && spellings.isSpeltAnew(nameOf.apply(lot)),
        lot ->
            "has the "
                + noun
                + " "
                + Spelling.quote(nameOf.apply(lot))
                + ", which is written a little differently above. They count as two "
                + plural
                + ".");
  }

  private void tellOfFirst(Predicate<LotTicket> test, Function<LotTicket, String> words) {
    for (LotTicket lot : lots.stream().filter(test).limit(1).toList()) {
      String origin = table.origin(requireNonNull(lines.get(lot.name())));
      notices.accept(origin + ": lot " + Spelling.quote(lot.name()) + " " + words.apply(lot));
    }
  }
}
