package stepsim.scenario.yaml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.input.Problems;
import stepsim.input.Spelling;
import stepsim.input.TextFile;

/**
 * Turns Jackson's tokens into a tree, with aliases copied out and merge keys applied. Jackson's own
 * replay of anchors takes no list to merge, stops at 10,000 values, and passes on a merged key as
 * if it were given twice.
 */
public final class YamlReader {
  /** Text pasted from a web page has these where YAML needs plain spaces. */
  private static final char NO_BREAK_SPACE = '\u00A0';

  /** And text from a chat or a wiki has these around it. */
  private static final Pattern FENCE = Pattern.compile("(?m)^```(ya?ml)?\\h*$");

  private final YamlTokens tokens;
  private final Problems problems;

  /** The lists and maps that have an anchor and are read to their end, by where they start. */
  private final Map<Long, YamlTree> anchored = new HashMap<>();

  private int values;

  private YamlReader(YamlTokens tokens, Problems problems) {
    this.tokens = tokens;
    this.problems = problems;
  }

  public static YamlTree parseFile(InputFile file, String text, Problems problems) {
    return parse(file.toString(), true, FENCE.matcher(text).replaceAll(""), problems);
  }

  public static YamlTree parseOption(String option, String text) {
    Problems problems = new Problems();
    YamlTree tree = parse(option, false, text, problems);
    problems.throwIfAny();
    return tree;
  }

  /** The items of a list without its brackets, as typed. Absent if that is not valid YAML. */
  public static Optional<List<String>> split(String items) {
    String text = "[" + items + "]";
    List<String> found = new ArrayList<>();
    try (YamlTokens tokens = YamlTokens.of(new YamlSource("", false, text))) {
      tokens.nextToken();
      while (tokens.nextToken() != JsonToken.END_ARRAY) {
        int from = text.offsetByCodePoints(0, (int) tokens.currentTokenLocation().getCharOffset());
        int to = (int) tokens.skipChildren().currentLocation().getCharOffset();
        found.add(text.substring(from, text.offsetByCodePoints(0, to)).strip());
      }
      tokens.nextToken();
      return Optional.of(found);
    } catch (IOException | InputException e) {
      return Optional.empty();
    }
  }

  private static YamlTree parse(String name, boolean hasLines, String text, Problems problems) {
    YamlSource source = new YamlSource(name, hasLines, text.replace(NO_BREAK_SPACE, ' '));
    try (YamlTokens tokens = YamlTokens.of(source)) {
      if (tokens.nextToken() == null) {
        return new YamlTree.Text(name, "");
      }
      YamlTree root = new YamlReader(tokens, problems).tree(tokens.origin(), 0);
      // Only this step finds what stands after the document.
      tokens.nextToken();
      return root;
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private YamlTree tree(String origin, int depth) throws IOException {
    long start = tokens.currentTokenLocation().getCharOffset();
    if (tokens.isCurrentAlias()) {
      YamlTree original = anchored.get(start);
      if (original == null) {
        throw tooManyValues(origin);
      }
      return copy(original, origin, depth);
    }
    count(origin, depth);
    if (tokens.currentToken().isScalarValue()) {
      return new YamlTree.Text(origin, TextFile.trim(tokens.getText()));
    }
    boolean hasAnchor = tokens.getObjectId() != null;
    YamlTree tree =
        tokens.isExpectedStartArrayToken() ? items(origin, depth) : entries(origin, depth);
    if (hasAnchor) {
      anchored.put(start, tree);
    }
    return tree;
  }

  /** In [1,5, 2,5] the commas without a space are decimal ones. */
  private YamlTree items(String origin, int depth) throws IOException {
    List<YamlTree> items = new ArrayList<>();
    Set<Boolean> spaced = new HashSet<>();
    JsonLocation end = JsonLocation.NA;
    while (tokens.nextToken() != JsonToken.END_ARRAY) {
      JsonLocation start = tokens.currentTokenLocation();
      boolean isNumber = !tokens.isCurrentAlias() && tokens.getText().matches("\\d.*");
      if (isNumber && start.getLineNr() == end.getLineNr()) {
        spaced.add(start.getCharOffset() - end.getCharOffset() != 1);
      }
      items.add(tree(tokens.origin(), depth + 1));
      end = tokens.currentLocation();
    }
    if (spaced.size() > 1) {
      problems.add(
          new InputException(
              origin,
              "some commas in this list look like decimal ones. Write 1.5 with a point, and put a"
                  + " space after each comma."));
    }
    return new YamlTree.Items(origin, items);
  }

  private YamlTree entries(String origin, int depth) throws IOException {
    Map<String, YamlTree> entries = new LinkedHashMap<>();
    List<YamlTree> merged = new ArrayList<>();
    while (tokens.nextToken() != JsonToken.END_OBJECT) {
      String name = TextFile.trim(tokens.getText());
      String line = tokens.origin();
      boolean merges = tokens.isMergeKey();
      tokens.nextToken();
      YamlTree value = tree(line, depth + 1);
      if (merges) {
        merged.addAll(value instanceof YamlTree.Items list ? list.items() : List.of(value));
        continue;
      }
      YamlTree earlier = entries.putIfAbsent(name, value);
      if (earlier != null) {
        String twice = " is given twice, first at " + earlier.origin() + ". Remove one.";
        problems.add(new InputException(line, "the key " + Spelling.quote(name) + twice));
      }
    }
    for (YamlTree base : merged) {
      if (!(base instanceof YamlTree.Entries inherited)) {
        throw tokens.unlessBadSyntax(
            new InputException(base.origin(), "<< must refer to a set of keys."));
      }
      inherited.entries().forEach(entries::putIfAbsent);
    }
    return new YamlTree.Entries(origin, entries);
  }

  /** An override is to change one use of an anchor, and not the others. */
  private YamlTree copy(YamlTree tree, String origin, int depth) {
    count(origin, depth);
    if (tree instanceof YamlTree.Entries map) {
      Map<String, YamlTree> entries = new LinkedHashMap<>(map.entries());
      entries.replaceAll((key, value) -> copy(value, value.origin(), depth + 1));
      return new YamlTree.Entries(origin, entries);
    }
    if (tree instanceof YamlTree.Items list) {
      List<YamlTree> items = new ArrayList<>(list.items());
      items.replaceAll(item -> copy(item, item.origin(), depth + 1));
      return new YamlTree.Items(origin, items);
    }
    return new YamlTree.Text(origin, ((YamlTree.Text) tree).text());
  }

  private void count(String origin, int depth) {
    values++;
    if (values > Limits.YAML_VALUES || depth > Limits.YAML_DEPTH) {
      throw tooManyValues(origin);
    }
  }

  private InputException tooManyValues(String origin) {
    String expansion = Limits.passed("what they expand to", Limits.YAML_VALUES, "values");
    return tokens.unlessBadSyntax(
        new InputException(origin, "the aliases here refer to themselves, or " + expansion));
  }
}
