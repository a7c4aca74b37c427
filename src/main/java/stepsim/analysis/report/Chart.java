package stepsim.analysis.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import stepsim.output.words.Figures;
import stepsim.output.words.FormattedEstimate;
import stepsim.output.words.SafeText;
import stepsim.study.Estimate;

/**
 * What one chart of a page shows. The page's script has ECharts draw it.
 *
 * @param id by which a script finds it in the page
 * @param caption how to read it, and what was thinned
 */
public record Chart(
    String id,
    Form form,
    String title,
    String caption,
    Axis x,
    Axis y,
    List<Series> series,
    List<Mark> marks) {

  /** More would only overlap. */
  public static final int MOST_POINTS = 2_000;

  /** How the points are drawn. */
  public enum Form {
    /** Lying on their side: the x axis runs down the page. */
    BARS,
    STACKED_BARS,
    HISTOGRAM,
    LINES,
    SCATTER,
    HEAT_MAP,
    /** Lines through points that have an interval along both axes. */
    TRADE_OFF,
    /** Bars from z to x in the row y, with their labels at their ends. */
    TORNADO,
    /**
     * Bars from x to z, in the row y. Those with an odd number as their label have another shade.
     */
    SPANS
  }

  /** Where an axis starts, and how its values are spaced. */
  public enum Scale {
    FROM_ZERO,
    FITTED,
    WHOLE,
    LOG,
    CATEGORIES
  }

  /** The title carries the unit. Points refer to a category by its index. */
  public record Axis(String title, Scale scale, List<String> categories) {
    public static Axis of(String title, Scale scale) {
      return new Axis(title, scale, List.of());
    }

    public static Axis of(String title, List<String> categories) {
      return new Axis(title, Scale.CATEGORIES, categories.stream().map(SafeText::inert).toList());
    }
  }

  /**
   * Points that belong together.
   *
   * @param look one that the style sheet knows; if empty, the next colour of the palette
   */
  public record Series(String name, String look, List<Point> points) {
    public Series {
      name = SafeText.inert(name);
    }
  }

  /**
   * One value, with any 95% interval.
   *
   * @param z the value of a heat map's cell, or the end of a histogram's bin or of a span
   * @param left with right, the interval along the x axis
   * @param label what is written beside it
   * @param tip what pointing at it shows
   */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Point(
      double x,
      double y,
      @Nullable Double z,
      @Nullable Double low,
      @Nullable Double high,
      @Nullable Double left,
      @Nullable Double right,
      String label,
      String tip,
      String look) {

    public Point {
      tip = tip.lines().map(SafeText::inert).collect(Collectors.joining("\n"));
    }

    public static Point of(double x, double y, String label, String tip) {
      return new Point(x, y, null, null, null, null, null, label, tip, "");
    }

    /** In the figure's own scale. The tip is about the subject. */
    public static Point of(double x, FormattedEstimate figure, String subject) {
      Optional<Estimate.Interval> range = figure.estimate().interval();
      return new Point(
          x,
          figure.scale() * figure.estimate().mean(),
          null,
          range.map(ends -> figure.scale() * ends.low()).orElse(null),
          range.map(ends -> figure.scale() * ends.high()).orElse(null),
          null,
          null,
          figure.mean(),
          subject + "\n" + figure.withInterval(),
          "");
    }

    /** One figure against another. */
    public static Point of(FormattedEstimate x, FormattedEstimate y, String tip) {
      Point across = of(0, x, "");
      Point up = of(0, y, "");
      return new Point(across.y, up.y, null, up.low, up.high, across.low, across.high, "", tip, "");
    }

    public Point withZ(double value) {
      return new Point(x, y, value, low, high, left, right, label, tip, look);
    }

    Point looking(String other) {
      return new Point(x, y, z, low, high, left, right, label, tip, other);
    }
  }

  /** Something that helps to read the data. What its two numbers mean depends on its kind. */
  public record Mark(Kind kind, String label, double a, double b) {
    /** What the mark looks like. */
    public enum Kind {
      /** The x axis from a to b. */
      SHADE,
      /** At x = a. */
      UPRIGHT,
      /** At y = a. */
      LEVEL,
      /** Through the origin, with the slope a. */
      RAY,
      /** Around the point (a, b). */
      RING
    }
  }

  /** Evenly spread, with the first and the last. */
  public static <T> List<T> thinned(List<T> all, int most) {
    if (all.size() <= most) {
      return all;
    }
    return LongStream.range(0, most)
        .mapToObj(i -> all.get((int) (i * (all.size() - 1) / (most - 1))))
        .toList();
  }

  /** For a caption; empty if nothing was left out. */
  public static String thinning(int shown, int all, String noun, String file) {
    return shown >= all
        ? ""
        : " Thinned to "
            + Figures.fixed(shown, 0)
            + " of "
            + Figures.count(all, noun)
            + "; "
            + file
            + " has them all.";
  }
}
