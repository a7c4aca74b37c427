// Turns the description of a chart into ECharts options, and draws it.
/* global echarts, FONT, INK, FAINT, RULE, PALETTE, LOOKS, TOOLTIP, byId, tip, paint, decal, addToLegend, addSymbolToLegend, digits, shorten, band, crosses, whiskers, marks */
/* exported drawChart */

const BAR = 14;
const MOST_SYMBOLS = 40;
const MOST_LABELLED_CELLS = 14;

/** Lines differ in more than colour. The second of each pair is for the legend. */
const SYMBOLS = [
  ["circle", "●"],
  ["rect", "■"],
  ["triangle", "▲"],
  ["diamond", "◆"],
];

/** @type {Record<string, (chart: Chart) => object>} */
const FORMS = {
  BARS: bars,
  STACKED_BARS: bars,
  HISTOGRAM: histogram,
  LINES: lines,
  SCATTER: scatter,
  HEAT_MAP: heatMap,
  SPANS: spans,
  TRADE_OFF: lines,
  TORNADO: tornado,
};

/** @param {Chart} chart */
function drawChart(chart) {
  const frame = byId(`chart-${chart.id}`);
  frame.style.height = `${height(chart)}px`;
  const drawing = echarts.init(frame, null, { renderer: "svg" });
  drawing.setOption({
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: { left: 6, right: 28, top: chart.y.title ? 40 : 8, bottom: 28, containLabel: true },
    tooltip: { ...TOOLTIP, formatter: (/** @type {any} */ item) => tip(item.data.tip) },
    xAxis: axis(chart.x, true),
    yAxis: axis(chart.y, false),
    ...FORMS[chart.form](chart),
  });
  if (chart.series.length > 1) {
    chart.series.forEach((series, index) => legend(chart, series, index));
  }
  return drawing;
}

/** @param {Chart} chart */
function height(chart) {
  if (chart.form === "HEAT_MAP") {
    return Math.max(300, 60 + 22 * chart.y.categories.length);
  }
  if (chart.form === "TORNADO") {
    return Math.max(180, 70 + 48 * chart.y.categories.length);
  }
  if (chart.form === "SPANS") {
    return Math.max(160, 50 + 13 * chart.y.categories.length);
  }
  if (FORMS[chart.form] !== bars) {
    return 300;
  }
  const perCategory = (chart.form === "BARS" ? chart.series.length : 1) * BAR + 8;
  const rows = chart.x.categories.length;
  return 64 + Math.max(rows * perCategory, Math.min(236, rows * 44));
}

/**
 * @param {Chart} chart
 * @param {Series} series
 * @param {number} index
 */
function legend(chart, series, index) {
  const look = LOOKS[series.look];
  if (FORMS[chart.form] !== lines) {
    addToLegend(chart.id, look ? paint(look) : colour(index), series.name);
    return;
  }
  addSymbolToLegend(chart.id, colour(index), series.name, SYMBOLS[index % SYMBOLS.length][1]);
}

/** @param {number} index */
function colour(index) {
  return PALETTE[index % PALETTE.length];
}

/**
 * @param {Axis} given
 * @param {boolean} runsAcross
 */
function axis(given, runsAcross) {
  const common = {
    name: given.title,
    nameLocation: runsAcross ? "middle" : "end",
    nameGap: runsAcross ? 28 : 20,
    nameTextStyle: { color: FAINT, align: runsAcross ? "center" : "left" },
    axisLine: { lineStyle: { color: "#aab3bd" }, onZero: given.scale === "CATEGORIES" },
    splitLine: { lineStyle: { color: RULE } },
  };
  if (given.scale === "CATEGORIES") {
    const short = (/** @type {string} */ name) => shorten(name, 36);
    const axisLabel = {
      color: INK,
      fontFamily: FONT,
      fontSize: 11,
      lineHeight: runsAcross ? undefined : 13,
      width: 130,
      overflow: "break",
      formatter: short,
      interval: runsAcross ? "auto" : 0,
    };
    return {
      ...common,
      type: "category",
      data: given.categories,
      inverse: !runsAcross,
      axisTick: { show: false },
      axisLabel,
    };
  }
  return {
    ...common,
    type: given.scale === "LOG" ? "log" : "value",
    scale: given.scale !== "FROM_ZERO",
    splitNumber: runsAcross && document.body.clientWidth < 500 ? 3 : 5,
    minInterval: given.scale === "WHOLE" ? 1 : 0,
    axisLabel: {
      color: FAINT,
      fontFamily: FONT,
      hideOverlap: true,
      formatter: (/** @type {number} */ value) => digits(value),
    },
  };
}

/** @param {Chart} chart */
function bars(chart) {
  const stacked = chart.form === "STACKED_BARS";
  const drawn = chart.series.map((series, index) => ({
    id: `data-${index}`,
    type: "bar",
    stack: stacked ? "all" : undefined,
    barWidth: BAR,
    barGap: 0,
    data: series.points.map((point) => {
      const look = LOOKS[point.look ?? series.look];
      const itemStyle = { color: look?.colour ?? colour(index), decal: decal(look) };
      return { value: [point.y, point.x], tip: point.tip, itemStyle };
    }),
  }));
  const stackEnd = (/** @type {Point} */ point) =>
    chart.series.reduce((sum, series) => sum + series.points[point.x].y, 0);
  // It stands at the end of the whole stack, so it must give every part.
  const withAllParts = (/** @type {Point} */ point) => ({
    ...point,
    label: chart.series.map((series) => series.points[point.x].label).join(" + "),
  });
  const middle = (chart.series.length - 1) / 2;
  const ends = stacked
    ? [whiskers(chart.series[0].points.map(withAllParts), 0, stackEnd)]
    : chart.series.map((series, index) =>
        whiskers(series.points, (index - middle) * BAR, (point) => point.y),
      );
  const xAxis = { ...axis(chart.y, true), splitNumber: 4 };
  if (chart.y.scale === "LOG") {
    // ECharts grows the bars of a log axis from 1, so dots stand in for them.
    drawn.forEach((series, index) =>
      Object.assign(series, {
        type: "scatter",
        symbolSize: 9,
        symbolOffset: [0, (index - middle) * BAR],
      }),
    );
  }
  const right = stacked ? 52 * chart.series.length : 52;
  return {
    grid: { left: 6, right, top: 8, bottom: 28, containLabel: true },
    xAxis,
    yAxis: axis(chart.x, false),
    series: [...drawn, ...ends],
  };
}

/** @param {Chart} chart */
function histogram(chart) {
  const renderItem = (/** @type {any} */ item, /** @type {any} */ api) => {
    const [left, top] = api.coord([api.value(0), api.value(1)]);
    const [right, bottom] = api.coord([api.value(2), 0]);
    const shape = { x: left, y: top, width: Math.max(2, right - left - 0.5), height: bottom - top };
    return { type: "rect", shape, style: { fill: colour(0) } };
  };
  const data = chart.series[0].points.map((bin) => ({
    value: [bin.x, bin.y, bin.z],
    tip: bin.tip,
  }));
  const bins = { id: "data-0", type: "custom", encode: { x: [0, 2], y: 1 }, data, renderItem };
  return { series: [bins, ...marks(chart)] };
}

/**
 * Its one mark says where the axis ends.
 * @param {Chart} chart
 */
function spans(chart) {
  const points = chart.series[0].points;
  const renderItem = (/** @type {any} */ item, /** @type {any} */ api) => {
    const [left, middle] = api.coord([api.value(0), api.value(1)]);
    const [right] = api.coord([api.value(2), api.value(1)]);
    const height = 0.8 * api.size([0, 1])[1];
    const width = Math.max(0.5, right - left - 0.7);
    const isOdd = Number(points[item.dataIndex].label) % 2 === 1;
    const fill = isOdd ? LOOKS.processing.other : LOOKS.processing.colour;
    const shape = { x: left, y: middle - height / 2, width, height };
    return { type: "rect", shape, style: { fill } };
  };
  const data = points.map((span) => ({ value: [span.x, span.y, span.z], tip: span.tip }));
  return {
    xAxis: { ...axis(chart.x, true), max: Math.ceil(chart.marks[0].a) },
    series: [{ id: "data-0", type: "custom", encode: { x: [0, 2], y: 1 }, data, renderItem }],
  };
}

/**
 * Each row has a bar from each series, one above the other, so that two bars on one side both show.
 * @param {Chart} chart
 */
function tornado(chart) {
  const drawn = chart.series.map((series, index) => {
    const renderItem = (/** @type {any} */ item, /** @type {any} */ api) => {
      const [end, middle] = api.coord([api.value(0), api.value(1)]);
      const [start] = api.coord([api.value(2), api.value(1)]);
      const top = middle + (index - 1) * BAR;
      const width = Math.max(1, Math.abs(end - start));
      const shape = { x: Math.min(start, end), y: top, width, height: BAR };
      const label = {
        x: end + (end < start ? -5 : 5),
        y: top + BAR / 2,
        text: series.points[item.dataIndex].label,
        align: end < start ? "right" : "left",
        verticalAlign: "middle",
        fill: INK,
        fontFamily: FONT,
        fontSize: 11,
      };
      const bar = { type: "rect", shape, style: { fill: colour(index) } };
      return { type: "group", children: [bar, { type: "text", style: label }] };
    };
    const data = series.points.map((bar) => ({ value: [bar.x, bar.y, bar.z], tip: bar.tip }));
    return { id: `data-${index}`, type: "custom", encode: { x: [0, 2], y: 1 }, data, renderItem };
  });
  return {
    grid: { left: 6, right: 28, top: 20, bottom: 28, containLabel: true },
    // The gap leaves room for the labels.
    xAxis: { ...axis(chart.x, true), boundaryGap: ["20%", "30%"] },
    series: [...drawn, ...marks(chart)],
  };
}

/** @param {Series} series */
function values(series) {
  return series.points.map((point) => ({ value: [point.x, point.y], tip: point.tip }));
}

/** @param {Chart} chart */
function lines(chart) {
  const drawn = chart.series.map((series, index) => ({
    id: `data-${index}`,
    type: "line",
    color: colour(index),
    symbol: SYMBOLS[index % SYMBOLS.length][0],
    symbolSize: series.points.length > MOST_SYMBOLS ? 3 : 7,
    showAllSymbol: true,
    step: series.look === "steps" && "end",
    lineStyle: series.look === "dots" ? { width: 0 } : {},
    data: values(series),
  }));
  const interval = chart.form === "LINES" ? band : crosses;
  const bands = chart.series.map((series, index) => interval(series, colour(index)));
  return { series: [...drawn, ...bands, ...marks(chart)] };
}

/** @param {Chart} chart */
function scatter(chart) {
  const itemStyle = { color: colour(0), opacity: 0.6 };
  const dots = {
    id: "data-0",
    type: "scatter",
    // A dot at the very end of an axis would be left out.
    clip: false,
    symbolSize: 6,
    itemStyle,
    data: values(chart.series[0]),
  };
  return { series: [dots, ...marks(chart)] };
}

/** @param {Chart} chart */
function heatMap(chart) {
  const points = chart.series[0].points;
  const worst = Math.max(1, ...points.map((point) => point.z ?? 0));
  // By the square root, so that a loss of a few percent shows beside one of fifty.
  const shade = (/** @type {Point} */ point) => Math.sqrt(Math.max(0, point.z ?? 0) / worst);
  const cells = {
    id: "data-0",
    type: "heatmap",
    itemStyle: { borderColor: "white", borderWidth: 2 },
    label: {
      show: chart.x.categories.length <= MOST_LABELLED_CELLS,
      formatter: (/** @type {any} */ item) => points[item.dataIndex].label,
    },
    data: points.map((point) => ({
      value: [point.x, point.y, point.z, shade(point)],
      tip: point.tip,
      label: { color: shade(point) > 0.6 ? "white" : INK },
    })),
  };
  const inRange = { color: ["#f4f6f8", "#f5c089", "#d55e00", "#7a3000"] };
  return {
    visualMap: { show: false, seriesIndex: 0, dimension: 3, min: 0, max: 1, inRange },
    series: [cells, ...marks(chart)],
  };
}
