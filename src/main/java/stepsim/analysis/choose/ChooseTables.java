package stepsim.analysis.choose;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import stepsim.analysis.shared.GoalFields;
import stepsim.analysis.sweep.Sweep;
import stepsim.analysis.sweep.SweepTables;
import stepsim.experiment.Series;
import stepsim.experiment.replication.LongRunScale;
import stepsim.model.Goal;
import stepsim.output.DataTable;
import stepsim.output.Json;
import stepsim.output.words.Figures;
import stepsim.output.words.Names;
import stepsim.study.Estimate;
import stepsim.study.Tuning;

/** The tables of a choice, which its JSON repeats. */
final class ChooseTables {
  private final Choice choice;
  private final ChooseWords words;

  ChooseTables(Choice choice) {
    this.choice = choice;
    words = new ChooseWords(choice);
  }

  ObjectNode json() {
    ObjectNode document = Json.document("choose", choice.scenario());
    Json.putRule(document, choice.scenario());
    GoalFields.putLimits(document, choice.goal());
    document.put("status", Names.key(choice.status()));
    putCombination(document, "chosen", "cost_per_year", choice.chosen());
    putCombination(document, "enough", "enough_cost_per_year", choice.enough());
    document
        .put(
            "needed_by_min",
            words.neededBy().map(time -> Figures.storedMinutes((double) time)).orElse(null))
        .put("combinations", choice.combinations())
        .put("replications", choice.replications())
        .put("sentence", words.answer());
    designs().addTo(document.putArray("designs"));
    ruledOut().addTo(document.putArray("ruled_out"));
    uncertain().addTo(document.putArray("uncertain"));
    return document;
  }

  DataTable<Sweep.Design> designs() {
    Series today = choice.today().runs().throughputs(LongRunScale.NONE);
    List<Sweep.Design> designs = new ArrayList<>();
    IdentityHashMap<Sweep.Design, Choice.Simulated> owners = new IdentityHashMap<>();
    for (Choice.Simulated one : choice.simulated()) {
      Estimate change = one.runs().throughputs(LongRunScale.NONE).percentOver(today).estimate();
      Sweep.Design design =
          new Sweep.Design(
              one.runs().scenario(), List.of(), one.runs().samples(), change, Tuning.NONE);
      designs.add(design);
      owners.put(design, one);
    }
    Function<Sweep.Design, Choice.Simulated> own =
        design -> Objects.requireNonNull(owners.get(design));
    DataTable<Sweep.Design> table =
        new DataTable<>(designs)
            .texts("options", design -> own.apply(design).combination().names())
            .number("cost_per_year", design -> own.apply(design).combination().costPerYear())
            .text("goal", design -> Names.key(own.apply(design).outcome()))
            .text("reason", own.andThen(words::reason))
            .optionalWhole("shifts", design -> design.scenario().shifts().count())
            .whole("warm_up", design -> design.scenario().shifts().warmUp());
    return new SweepTables(new Sweep(choice.scenario(), List.of(), designs)).withFigures(table);
  }

  DataTable<Choice.RuledOut> ruledOut() {
    return new DataTable<>(choice.ruledOut())
        .texts("options", one -> one.combination().names())
        .number("cost_per_year", one -> one.combination().costPerYear())
        .number("least_load", Choice.RuledOut::leastLoad)
        .text("limit", Choice.RuledOut::limit);
  }

  DataTable<Sensitivity> uncertain() {
    Goal.Figure figure = choice.mainFigure();
    return new DataTable<>(choice.sensitivities())
        .text("key", one -> one.input().key())
        .number("low", one -> one.input().low())
        .number("high", one -> one.input().high())
        .text("figure", one -> Names.key(figure))
        .optionalEstimate("at_low", one -> Sensitivity.figure(one.atLow(), figure))
        .optionalEstimate("at_high", one -> Sensitivity.figure(one.atHigh(), figure))
        .text("goal_at_low", one -> Names.key(one.atLow().outcome()))
        .text("goal_at_high", one -> Names.key(one.atHigh().outcome()))
        .optional("holds_from", one -> one.holds().map(Sensitivity.Range::from))
        .optional("holds_to", one -> one.holds().map(Sensitivity.Range::until));
  }

  private static void putCombination(
      ObjectNode document, String field, String costField, Optional<Choice.Simulated> design) {
    document.putNull(field);
    design.ifPresent(one -> one.combination().names().forEach(document.putArray(field)::add));
    document.put(
        costField, design.map(one -> Figures.stored(one.combination().costPerYear())).orElse(null));
  }
}
