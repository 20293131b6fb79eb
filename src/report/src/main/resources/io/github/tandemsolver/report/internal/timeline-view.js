// Lanes over time. It knows nothing of plans.
//
// update({ clock, from, to, now?, types, lanes }):
//   types  { name: { thickness, colour? } }; without a colour, a segment has that of its lane
//   lanes  [{ group, label, colour, segments, marks, level }]
//     segments  [{ type, from, to, title, rows }], drawn in this order; without `to` one never ends
//     marks     [{ at, shape, title, rows }], perhaps with a `number`, and `done`, `late`, `locked` or `moved`
//     level     [[time, share from 0 to 1]], a curve above the segments
"use strict";

Tandem.timelineView = (container, laneHeight, onSelect = () => {}) => {
  const SHAPES = { up: "path://M0,-6L6,5L-6,5Z", down: "path://M0,6L6,-5L-6,-5Z", dot: "circle", square: "rect" };
  const chart = Tandem.chart(container, () => layOut(true, chart.getOption().dataZoom[1].startValue));
  const grid = { left: 132, right: 26, top: 26, bottom: 30 };
  let scene = { clock: false, from: 0, to: 1, types: {}, lanes: [] };
  let items = { segments: [], marks: [] };
  let selected = null;
  const hasTwoLines = laneHeight >= 28;

  // ECharts puts ticks on round clock times only if it is given milliseconds.
  const scaled = (time) => (scene.clock ? 1000 : 1) * time;
  const opacity = (lane) => (selected == null || scene.lanes[lane].group === selected ? 1 : 0.35);
  const drop = (lane) => (scene.lanes[lane].level.length ? 7 : 0);
  const itemOf = (event) => items[event.seriesId][event.dataIndex];

  function renderSegment({ dataIndex }, api) {
    const { type, lane } = items.segments[dataIndex];
    const { thickness, colour = scene.lanes[lane].colour } = scene.types[type];
    const [[left, y], [right]] = [0, 1].map((end) => api.coord([api.value(end), lane]));
    return {
      type: "rect",
      shape: { x: left, y: y + drop(lane) - thickness / 2, width: Math.max(1, right - left), height: thickness },
      style: { fill: colour, opacity: opacity(lane) },
    };
  }

  function renderLevel({ dataIndex }, api) {
    const { level, colour } = scene.lanes[dataIndex];
    const points = level.map(([time, share]) => {
      const [x, y] = api.coord([scaled(time), dataIndex]);
      return [x, y - share * (laneHeight / 2 - 2)];
    });
    return { type: "polygon", shape: { points }, style: { fill: colour, opacity: 0.3 * opacity(dataIndex) } };
  }

  function markOf({ at, shape, lane, number, done, late, locked, moved }) {
    const { colour } = scene.lanes[lane];
    const fill = late ? Tandem.states.late : done ? Tandem.states.done : locked ? Tandem.ink : "#fff";
    const edge = moved ? Tandem.states.moved : done ? Tandem.muted : colour;
    return {
      value: [scaled(at), lane],
      symbol: number ? "circle" : SHAPES[shape],
      symbolSize: number ? 15 : 8,
      symbolOffset: [0, drop(lane)],
      itemStyle: { color: fill, borderColor: edge, borderWidth: moved ? 3.5 : 1.2, opacity: opacity(lane) },
      label: { show: Boolean(number), formatter: String(number), fontSize: 9, color: late || (locked && !done) ? "#fff" : Tandem.ink },
    };
  }

  /** Wide enough for two lines of the longest label. */
  function labelWidth() {
    const widths = scene.lanes.map(({ label }) => echarts.format.getTextRect(label, "12px system-ui").width);
    return Math.min(container.clientWidth * 0.3, Math.max(40, ...widths.map((width) => (width > 170 && hasTwoLines ? Math.max(170, width * 0.6) : width))));
  }

  function draw() {
    const within = (time) => scaled(Math.min(scene.to, Math.max(scene.from, time ?? scene.to)));
    const marks = items.marks.map(markOf);
    chart.setOption({
      series: [
        { id: "levels", data: scene.lanes.map((_, lane) => [scaled(scene.from), scaled(scene.to), lane]) },
        { id: "segments", data: items.segments.map(({ from, to, lane }) => [within(from), within(to), lane]) },
        { id: "marks", data: marks, markLine: { data: scene.now == null ? [] : [{ xAxis: scaled(scene.now) }] } },
      ],
    });
  }

  function layOut(resized, scrolled) {
    const count = scene.lanes.length;
    const room = Math.floor((container.clientHeight - grid.top - grid.bottom) / laneHeight);
    const first = Math.max(0, Math.min(scrolled, count - room));
    const { tick } = Tandem.times(scene.clock);
    const width = labelWidth() + 4;
    grid.left = width + 12;
    chart.setOption({
      grid,
      xAxis: {
        type: scene.clock ? "time" : "value",
        min: scaled(scene.from),
        max: scaled(scene.to),
        position: "top",
        splitNumber: Math.max(2, Math.floor((container.clientWidth - grid.left) / 110)),
        axisLine: { show: false },
        axisTick: { show: false },
        splitLine: { show: true, lineStyle: { color: "#eef2f6" } },
        axisLabel: {
          color: Tandem.muted,
          padding: [0, 4],
          showMinLabel: false,
          showMaxLabel: false,
          hideOverlap: true,
          formatter: (value) => tick(value / scaled(1)),
        },
      },
      yAxis: {
        data: scene.lanes.map((_, lane) => String(lane)),
        axisLabel: { width, formatter: (lane) => scene.lanes[lane]?.label ?? "" },
      },
      dataZoom: [{ id: "lanes", show: count > room, ...(resized && { startValue: first, endValue: first + room - 1 }) }],
    });
  }

  function reveal(lane) {
    const { startValue, endValue } = chart.getOption().dataZoom[1];
    const shift = lane < 0 ? 0 : Math.min(0, lane - startValue) + Math.max(0, lane - endValue);
    if (shift) {
      chart.setOption({ dataZoom: [{ id: "lanes", startValue: startValue + shift, endValue: endValue + shift }] });
    }
  }

  const custom = { type: "custom", clip: true, progressive: 0, encode: { x: [0, 1], y: 2 }, data: [] };
  const nowLine = {
    silent: true,
    symbol: "none",
    lineStyle: { color: Tandem.ink, type: "solid", width: 2 },
    label: { formatter: "Now", position: "end", distance: -4, padding: [2, 5], borderRadius: 3, color: "#fff", backgroundColor: Tandem.ink },
  };
  const slider = { type: "slider", showDetail: false, showDataShadow: false, brushSelect: false, borderColor: "#e2e8f0" };
  chart.setOption({
    animation: false,
    useUTC: true,
    grid,
    xAxis: {},
    yAxis: {
      type: "category",
      inverse: true,
      triggerEvent: true,
      axisLine: { show: false },
      axisLabel: { color: Tandem.ink, interval: 0, lineHeight: 13, overflow: hasTwoLines ? "break" : "truncate" },
    },
    dataZoom: [
      { ...slider, id: "time", xAxisIndex: 0, filterMode: "none", height: 12, bottom: 8 },
      { ...slider, id: "lanes", yAxisIndex: 0, width: 10, right: 4, zoomLock: true, handleSize: 0 },
      { type: "inside", yAxisIndex: 0, zoomOnMouseWheel: false, moveOnMouseWheel: true, moveOnMouseMove: false },
    ],
    tooltip: { formatter: (event) => Tandem.tooltip(itemOf(event).title, itemOf(event).rows) },
    series: [
      { ...custom, id: "levels", renderItem: renderLevel, silent: true },
      { ...custom, id: "segments", renderItem: renderSegment },
      { id: "marks", type: "scatter", z: 4, progressive: 0, labelLayout: { hideOverlap: true }, data: [], markLine: nowLine },
    ],
  });
  chart.on("click", (event) => {
    onSelect(scene.lanes[event.componentType === "yAxis" ? event.value : itemOf(event).lane].group);
  });

  return {
    /** The group of the lane at a point of the window. */
    groupAt(x, y) {
      const box = container.getBoundingClientRect();
      const isInside = x >= box.left && x <= box.right && y >= box.top + grid.top && y <= box.bottom - grid.bottom;
      return isInside ? scene.lanes[chart.convertFromPixel({ yAxisIndex: 0 }, y - box.top)]?.group : undefined;
    },
    update(next) {
      const resized = next.lanes.length !== scene.lanes.length;
      const related = next.lanes.some((lane) => scene.lanes.some(({ group }) => group === lane.group));
      const scrolled = related ? chart.getOption().dataZoom[1].startValue : 0;
      const all = (part) => next.lanes.flatMap((lane, index) => lane[part].map((item) => ({ ...item, lane: index })));
      chart.setOption({ series: ["levels", "segments", "marks"].map((id) => ({ id, data: [] })) });
      scene = next;
      items = { segments: all("segments"), marks: all("marks") };
      container.style.height = `${grid.top + grid.bottom + Math.max(1, scene.lanes.length) * laneHeight}px`;
      chart.resize();
      layOut(resized, scrolled);
      draw();
    },
    select(group) {
      if (group !== selected) reveal(scene.lanes.findIndex((lane) => lane.group === group));
      selected = group;
      draw();
    },
  };
};
