// The Gantt chart of one stepper at a time.
/* global echarts, FONT, INK, FAINT, RULE, LOOKS, MINUTE, TOOLTIP, byId, tip, paint, decal, addToLegend, addSymbolToLegend, withDueTimes, digits, shorten, shadeOf, describe, barsInView, barLabel */
/* exported GanttChart */

const PLOT_TOP = 22;
const PLOT_BOTTOM = 78;
const SHORTEST_VIEW = 6000;

class GanttChart {
  /**
   * @param {Gantt} gantt
   * @param {(time: number) => void} onPick
   */
  constructor(gantt, onPick) {
    this.gantt = gantt;
    this.from = 0;
    this.until = gantt.length;
    this.cursor = 0;
    /** @type {Row[]} */
    this.rows = [];
    /** @type {Bar[]} */
    this.shown = [];
    this.drawing = echarts.init(byId("gantt"));
    this.drawing.on("datazoom", (/** @type {any} */ event) => {
      const { start, end } = event.batch?.[0] ?? event;
      this.from = (start / 100) * gantt.length;
      this.until = (end / 100) * gantt.length;
      this.redraw();
    });
    this.drawing.getZr().on("click", (/** @type {any} */ event) => {
      const pixel = [event.offsetX, event.offsetY];
      if (this.drawing.containPixel("grid", pixel)) {
        onPick(this.drawing.convertFromPixel("grid", pixel)[0] * MINUTE);
      }
    });
    // Without Ctrl, the wheel must go on scrolling the page.
    byId("gantt-frame").addEventListener(
      "wheel",
      (event) => event.ctrlKey || event.stopPropagation(),
      true,
    );
  }

  /** @param {Stepper} stepper */
  show(stepper) {
    const drawn = stepper.rows.filter((row) => row.place !== "buffer");
    this.rows = withDueTimes(drawn, this.gantt.length);
    const rowHeight = Math.max(3, Math.min(22, Math.floor(560 / this.rows.length)));
    byId("gantt").style.height = `${PLOT_TOP + PLOT_BOTTOM + rowHeight * this.rows.length}px`;
    byId("cursor").style.cssText = `top: ${PLOT_TOP}px; bottom: ${PLOT_BOTTOM}px`;
    byId("legend-gantt").replaceChildren();
    const present = new Set(this.rows.flatMap((row) => row.bars.map((bar) => bar.activity)));
    for (const [activity, look] of Object.entries(LOOKS).filter(([key]) => present.has(key))) {
      if (look.symbol) {
        addSymbolToLegend("gantt", look.colour, look.words, look.symbol);
        continue;
      }
      const shades = `linear-gradient(90deg, ${look.colour} 50%, ${look.other} 50%)`;
      addToLegend(
        "gantt",
        look.other ? shades : paint(look),
        activity === "processing" ? "processing (lots alternate)" : look.words,
      );
    }
    this.drawing.setOption(this.options(rowHeight, stepper), true);
    this.resize();
  }

  resize(/** @type {number | "auto"} */ width = "auto") {
    this.drawing.resize({ width });
    this.redraw();
  }

  /**
   * @param {number} from
   * @param {number} until
   */
  zoomTo(from, until) {
    const length = this.gantt.length;
    const span = Math.min(length, Math.max(SHORTEST_VIEW, until - from));
    const start = Math.max(0, Math.min(length - span, (from + until - span) / 2));
    this.drawing.dispatchAction({
      type: "dataZoom",
      start: (100 * start) / length,
      end: (100 * (start + span)) / length,
    });
  }

  /**
   * Around the replay's time if that is in view, and else around the middle.
   * @param {number} factor
   */
  zoomBy(factor) {
    const inView = this.cursor > this.from && this.cursor < this.until;
    const centre = inView ? this.cursor : (this.from + this.until) / 2;
    const half = ((this.until - this.from) * factor) / 2;
    this.zoomTo(centre - half, centre + half);
  }

  /** @param {number} time */
  pointAt(time) {
    this.cursor = time;
    byId("cursor").hidden = time < this.from || time > this.until;
    byId("cursor").style.left =
      `${this.drawing.convertToPixel({ xAxisIndex: 0 }, time / MINUTE)}px`;
  }

  redraw() {
    const pixel = (this.until - this.from) / this.drawing.getWidth();
    this.shown = this.rows.flatMap((row, index) =>
      barsInView(row, index, this.from, this.until, pixel),
    );
    // Lost time is drawn last, so that even a sliver of it is seen.
    const rank = (/** @type {Bar} */ bar) =>
      Number(bar.activity !== "processing") + Number(LOOKS[bar.activity].stripes !== undefined);
    this.shown.sort((a, b) => rank(a) - rank(b));
    const data = this.shown.map((bar) => [bar.start / MINUTE, bar.end / MINUTE, bar.row]);
    const starved = this.shown.filter((bar) => bar.activity === "port_starvation");
    const bands = starved.map((bar) => [
      { xAxis: bar.start / MINUTE },
      { xAxis: bar.end / MINUTE },
    ]);
    const markArea = {
      silent: true,
      itemStyle: { color: LOOKS.port_starvation.colour, opacity: 0.16 },
      data: bands,
    };
    this.drawing.setOption({ series: [{ id: "bars", data, markArea }] });
    this.pointAt(this.cursor);
  }

  /**
   * @param {number} rowHeight
   * @param {Stepper} stepper
   */
  options(rowHeight, stepper) {
    const length = this.gantt.length;
    const zoom = {
      start: (100 * this.from) / length,
      end: (100 * this.until) / length,
      filterMode: "none",
      minValueSpan: SHORTEST_VIEW / MINUTE,
    };
    const isAligner = (/** @type {number} */ index) => this.rows[index]?.stage === stepper.aligner;
    const minutes = (/** @type {number} */ value) => digits(value, 2);
    return {
      animation: false,
      textStyle: { fontFamily: FONT },
      grid: { left: 96, right: 14, top: PLOT_TOP, bottom: PLOT_BOTTOM },
      tooltip: {
        ...TOOLTIP,
        formatter: (/** @type {any} */ item) => this.tooltip(this.shown[item.dataIndex]),
      },
      xAxis: {
        max: length / MINUTE,
        min: 0,
        name: `Minutes from ${this.gantt.origin}`,
        nameLocation: "middle",
        nameGap: 26,
        axisLabel: {
          color: FAINT,
          formatter: minutes,
          showMinLabel: false,
          showMaxLabel: false,
          hideOverlap: true,
        },
        splitLine: { lineStyle: { color: RULE } },
      },
      yAxis: {
        type: "category",
        inverse: true,
        data: this.rows.map((row) => row.label),
        axisTick: { show: false },
        axisLabel: {
          color: (/** @type {string} */ _, /** @type {number} */ index) =>
            isAligner(index) ? LOOKS.port_starvation.colour : INK,
          fontSize: 11,
          formatter: (/** @type {string} */ name) => shorten(name, 14),
          interval: rowHeight < 12 ? "auto" : 0,
        },
      },
      dataZoom: [
        { ...zoom, type: "inside", zoomOnMouseWheel: "ctrl", preventDefaultMouseMove: false },
        {
          ...zoom,
          type: "slider",
          height: 22,
          bottom: 8,
          showDataShadow: false,
          brushSelect: false,
          showDetail: false,
        },
      ],
      series: [
        {
          id: "bars",
          type: "custom",
          progressive: 0,
          encode: { x: [0, 1], y: 2 },
          renderItem: (/** @type {any} */ item, /** @type {any} */ api) =>
            this.shape(item, api, rowHeight),
        },
      ],
    };
  }

  /**
   * @param {any} item
   * @param {any} api
   * @param {number} rowHeight
   */
  shape(item, api, rowHeight) {
    const bar = this.shown[item.dataIndex];
    const [start, middle] = api.coord([bar.start / MINUTE, bar.row]);
    if (LOOKS[bar.activity].symbol) {
      return dueMark(bar, start, middle, Math.max(3, rowHeight / 2 - 3));
    }
    const [end] = api.coord([bar.end / MINUTE, bar.row]);
    const left = Math.max(start, item.coordSys.x);
    const room = Math.min(end, item.coordSys.x + item.coordSys.width) - left;
    const full = Math.max(2, rowHeight - 3);
    // Joined waits lie over the wafers between them, as high as their share of the time.
    const height = bar.activity === "processing" ? full : (full * bar.busy) / (bar.end - bar.start);
    const text = rowHeight < 14 ? "" : barLabel(bar, room);
    const isDark = !bar.isOdd && LOOKS[bar.activity].other;
    const isStriped = LOOKS[bar.activity].stripes !== undefined;
    return {
      type: "rect",
      shape: {
        x: left,
        y: middle + full / 2 - height,
        width: Math.max(1, room > 5 ? room - 1 : room),
        height,
      },
      style: { fill: shadeOf(bar), decal: room > 4 ? decal(LOOKS[bar.activity]) : undefined },
      textContent: {
        type: "text",
        style: {
          text,
          fontSize: 10,
          fill: isDark ? "white" : INK,
          backgroundColor: isStriped && text ? "white" : "none",
          padding: [0, 2],
        },
      },
      textConfig: { position: "inside" },
    };
  }

  /** @param {Bar} bar */
  tooltip(bar) {
    const minutes = (/** @type {number} */ time) => digits(time / MINUTE, 2);
    const span = bar.busy
      ? `${minutes(bar.start)} to ${minutes(bar.end)} min (${minutes(bar.busy)} min in all)`
      : `at ${minutes(bar.start)} min`;
    return tip(`${this.rows[bar.row].label}\n${describe(bar)}\n${span}`);
  }
}

/**
 * A triangle: hollow and upright if the due time was met, and else filled and on its head.
 * @param {Bar} bar
 * @param {number} x
 * @param {number} y
 * @param {number} size
 */
function dueMark(bar, x, y, size) {
  const colour = LOOKS[bar.activity].colour;
  const isMissed = bar.activity === "due_missed";
  const rise = isMissed ? -size : size;
  const points = [
    [x, y - rise],
    [x + 0.7 * size, y + rise],
    [x - 0.7 * size, y + rise],
  ];
  const style = { fill: isMissed ? colour : "#ffffff00", stroke: colour };
  return { type: "polygon", shape: { points }, style, textContent: { style: { text: "" } } };
}
