// What is drawn on top of a chart's data: intervals, reference lines and rings.
/* global FONT, INK, FAINT */
/* exported band, crosses, whiskers, marks */

/**
 * The mirror of the Java record Chart.
 * @typedef {{x: number, y: number, z?: number, low?: number, high?: number, left?: number, right?: number, label?: string, tip: string, look?: string}} Point
 * @typedef {{name: string, look: string, points: Point[]}} Series
 * @typedef {{title: string, scale: string, categories: string[]}} Axis
 * @typedef {{kind: string, label: string, a: number, b: number}} Mark
 * @typedef {{id: string, form: string, x: Axis, y: Axis, series: Series[], marks: Mark[]}} Chart
 */

/**
 * The 95% band around a line.
 * @param {Series} series
 * @param {string} colour
 */
function band(series, colour) {
  const points = series.points.filter((point) => point.low !== undefined);
  const outline = [
    ...points.map((point) => [point.x, point.high]),
    ...points.map((point) => [point.x, point.low]).reverse(),
  ];
  return {
    type: "custom",
    silent: true,
    clip: true,
    data: outline,
    renderItem: (/** @type {any} */ item, /** @type {any} */ api) =>
      item.dataIndex > 0
        ? undefined
        : {
            type: "polygon",
            shape: { points: outline.map((corner) => api.coord(corner)) },
            // A lone point gets a bar, since its band would have no width.
            style: {
              fill: colour,
              opacity: 0.2,
              stroke: colour,
              lineWidth: points.length === 1 ? 12 : 0,
            },
          },
  };
}

/**
 * The 95% intervals of each point along both axes.
 * @param {Series} series
 * @param {string} colour
 */
function crosses(series, colour) {
  const renderItem = (/** @type {any} */ item, /** @type {any} */ api) => {
    const point = series.points[item.dataIndex];
    const corners = [
      [point.left ?? point.x, point.y],
      [point.right ?? point.x, point.y],
      [point.x, point.y],
      [point.x, point.low ?? point.y],
      [point.x, point.high ?? point.y],
    ];
    const shape = { points: corners.map((corner) => api.coord(corner)) };
    return { type: "polyline", shape, style: { stroke: colour, fill: "none", opacity: 0.6 } };
  };
  const data = series.points.map((point) => [
    point.left ?? point.x,
    point.right ?? point.x,
    point.low ?? point.y,
    point.high ?? point.y,
  ]);
  return { type: "custom", silent: true, encode: { x: [0, 1], y: [2, 3] }, data, renderItem };
}

/**
 * The interval and the figure at the end of each bar of one series.
 * @param {Point[]} points
 * @param {number} offset from the middle of the category, in pixels
 * @param {(point: Point) => number} end where the bar, or its stack, ends
 */
function whiskers(points, offset, end) {
  const renderItem = (/** @type {any} */ item, /** @type {any} */ api) => {
    const point = points[item.dataIndex];
    const y = api.coord([point.y, point.x])[1] + offset;
    const at = (/** @type {number} */ value) => api.coord([value, point.x])[0];
    const low = at(point.low ?? point.y);
    const high = at(point.high ?? point.y);
    const zero = point.y < 0 ? at(0) : high;
    const x = Math.max(high, zero, at(end(point))) + 7;
    const style = {
      x,
      y,
      text: point.label,
      fill: INK,
      fontFamily: FONT,
      fontSize: 11,
      verticalAlign: "middle",
    };
    const bracket = [
      [low, y - 3],
      [low, y + 3],
      [low, y],
      [high, y],
      [high, y - 3],
      [high, y + 3],
    ];
    const whisker = {
      type: "polyline",
      shape: { points: bracket },
      style: { stroke: INK, fill: "none" },
      ignore: high - low < 1,
    };
    return { type: "group", children: [whisker, { type: "text", style }] };
  };
  const data = points.map((point) => [point.low ?? point.y, point.high ?? point.y, point.x]);
  return { type: "custom", silent: true, z: 5, encode: { x: [0, 1], y: 2 }, data, renderItem };
}

/**
 * Series without data of their own, which carry the chart's marks.
 * @param {Chart} chart
 */
function marks(chart) {
  const of = (/** @type {string} */ kind) => chart.marks.filter((mark) => mark.kind === kind);
  const label = (/** @type {Mark} */ mark, /** @type {string} */ position) => ({
    show: true,
    formatter: () => mark.label,
    position,
    color: FAINT,
    fontSize: 11,
  });
  const markLine = {
    symbol: "none",
    silent: true,
    lineStyle: { color: INK, type: "dashed" },
    data: [
      ...of("UPRIGHT").map((mark) => ({
        xAxis: mark.a,
        // The rows of a tornado run downwards, so there a line starts at the top.
        label: { ...label(mark, chart.form === "TORNADO" ? "start" : "end"), distance: 1 },
      })),
      ...of("LEVEL").map((mark) => ({ yAxis: mark.a, label: label(mark, "insideEndTop") })),
    ],
    precision: 9,
  };
  const isHistogram = chart.form === "HISTOGRAM";
  const markArea = {
    silent: true,
    itemStyle: {
      color: "#9aa5b133",
      borderColor: FAINT,
      borderType: "dashed",
      borderWidth: isHistogram ? 1 : 0,
    },
    data: of("SHADE").map((mark) => [
      { xAxis: mark.a, label: label(mark, isHistogram ? "top" : "insideBottomLeft") },
      { xAxis: mark.b },
    ]),
  };
  // Unseen points make the axes reach every mark.
  const any = chart.series.flatMap((series) => series.points)[0];
  const reach = [
    ...of("LEVEL").map((mark) => [any.x, mark.a]),
    ...of("UPRIGHT").map((mark) => [mark.a, any.y]),
    ...of("SHADE").flatMap((mark) => [
      [mark.a, any.y],
      [mark.b, any.y],
    ]),
  ];
  return [
    { type: "scatter", silent: true, symbolSize: 0, data: reach, markLine, markArea },
    ...of("RAY").map((mark) => ray(chart, mark.a)),
    rings(chart, of("RING")),
  ];
}

/**
 * @param {Chart} chart
 * @param {number} slope
 */
function ray(chart, slope) {
  const along = chart.series[0].points.map((point) => point.x);
  const ends = [Math.min(...along) * 0.995, Math.max(...along) * 1.005];
  return {
    type: "line",
    silent: true,
    symbol: "none",
    lineStyle: { color: FAINT, width: 1, type: slope === 1 ? "solid" : "dashed" },
    data: ends.map((x) => [x, slope * x]),
  };
}

/**
 * @param {Chart} chart
 * @param {Mark[]} all
 */
function rings(chart, all) {
  const renderItem = (/** @type {any} */ item, /** @type {any} */ api) => {
    const [x, y] = api.coord([api.value(0), api.value(1)]);
    const style = { fill: "none", stroke: INK, lineWidth: 2 };
    if (chart.form !== "HEAT_MAP") {
      return { type: "circle", shape: { cx: x, cy: y, r: 9 }, style };
    }
    const [width, height] = api.size([1, 1]).map((/** @type {number} */ side) => side - 3);
    return { type: "rect", shape: { x: x - width / 2, y: y - height / 2, width, height }, style };
  };
  const data = all.map((mark) => [mark.a, mark.b]);
  return { id: "rings", type: "custom", silent: true, z: 6, data, renderItem };
}
