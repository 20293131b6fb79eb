// The page of a study: one view at a time, of all instances or of one.
"use strict";

(() => {
  const { element, card } = Tandem;
  const study = Tandem.data();
  const COLOURS = 12;
  const SIGNIFICANT = 0.05;
  const ROWS_HEIGHT = Math.max(260, 26 * study.variants.length + 60);
  const CROWDED = study.variants.length > 8;
  const TILT = study.variants.join("").length > 50 ? 45 : 0;
  // ECharts leaves room for labels by this font, not by the theme's.
  const LABELS = { interval: 0, hideOverlap: false, fontFamily: "system-ui, sans-serif", fontSize: 12 };
  const GRID = { left: 8, right: 24, top: 12, bottom: 8, containLabel: true };

  const colour = (variant) => Tandem.colour(study.variants.indexOf(variant));
  const lineType = (variant) => (study.variants.indexOf(variant) < COLOURS ? "solid" : "dashed");
  const figure = (value) => (value == null ? "none" : String(Number(value.toPrecision(4))));
  const moment = (x) => (study.countsGenerations ? `Generation ${figure(x)}` : `${figure(x)} s`);
  const pValue = (p) => (p < 0.001 ? "<.001" : p.toFixed(p < 0.1 ? 3 : 2).replace(/^0/, ""));
  const variantAxis = (view) => ({ type: "category", data: view.variants, inverse: true, axisLabel: LABELS });

  function swatch(variant) {
    const mark = element("span", { className: "swatch" });
    Object.assign(mark.style, { borderColor: colour(variant), borderTopStyle: lineType(variant) });
    return mark;
  }

  function table({ header, rows }, decorate = () => null) {
    const cell = (tag) => (text, i) =>
      element(tag, { className: i ? "number" : "" }, tag === "td" && !i && decorate(text), text);
    const body = element("tbody", {}, rows.map((row) => element("tr", {}, row.map(cell("td")))));
    const head = element("thead", {}, element("tr", {}, header.map(cell("th"))));
    return element("div", { className: "scroller" }, element("table", {}, head, body));
  }

  function boxPlot(view, measure) {
    const names = ["Least", "Lower quartile", "Median", "Upper quartile", "Greatest"];
    const boxes = measure.boxes.map((box, i) => ({
      value: box.length ? box : names.map(() => "-"),
      itemStyle: { color: `${colour(view.variants[i])}26`, borderColor: colour(view.variants[i]), borderWidth: 1.5 },
    }));
    const describe = ({ dataIndex: i }) =>
      Tandem.tooltip(view.variants[i], measure.boxes[i].map((value, k) => [names[k], figure(value)]));
    return {
      xAxis: { type: "value", scale: true },
      yAxis: variantAxis(view),
      tooltip: { formatter: describe },
      series: [{ type: "boxplot", layout: "horizontal", boxWidth: [8, 28], data: boxes }],
    };
  }

  function convergence(view, measure) {
    const series = measure.curves.map((curve, i) => ({
      type: "line",
      name: view.variants[i],
      color: colour(view.variants[i]),
      lineStyle: { width: 1.75, type: lineType(view.variants[i]) },
      // A curve of one point would be invisible without its symbol.
      showSymbol: curve.filter((value) => value != null).length === 1,
      // Without it, ECharts warns of each symbol under the pointer.
      zlevel: 0,
      emphasis: { focus: "series" },
      data: curve.map((value, step) => [(view.horizon * (step + 1)) / curve.length, value]),
    }));
    const describe = (points) =>
      Tandem.tooltip(moment(points[0].value[0]), points.map((point) => [point.seriesName, figure(point.value[1])]));
    return {
      xAxis: { type: "value", min: 0, max: view.horizon, axisLabel: { formatter: study.countsGenerations ? figure : moment } },
      yAxis: { type: "value", scale: true },
      tooltip: { trigger: "axis", formatter: describe },
      series,
    };
  }

  /** `shade` gives a value's depth of colour, from 0 to 1. */
  function matrix(view, title, values, text, shade) {
    const cells = values.flatMap((row, y) =>
      row.flatMap((value, x) =>
        value == null ? [] : [{ value: [x, y, value, shade(value)], label: { color: shade(value) > 0.6 ? "#fff" : Tandem.ink } }]));
    const describe = ({ value: [x, y, value] }) =>
      Tandem.tooltip(title, [["Row", view.variants[y]], ["Column", view.variants[x]], ["Value", text(value)]]);
    return {
      xAxis: { type: "category", data: view.variants, axisLabel: { ...LABELS, rotate: TILT } },
      yAxis: variantAxis(view),
      tooltip: { formatter: describe },
      visualMap: { show: false, dimension: 3, min: 0, max: 1, inRange: { color: ["#f1f5f9", "#1d4ed8"] } },
      series: [{
        type: "heatmap",
        data: cells,
        itemStyle: { borderColor: "#fff", borderWidth: 2 },
        label: { show: true, fontSize: CROWDED ? 9 : 12, formatter: ({ value }) => text(value[2]) },
      }],
    };
  }

  const choice = element("select", {}, study.views.map((view) => element("option", {}, view.name)));
  const fronts = study.criteria.length ? ` Fronts over ${study.criteria.join(", ")}.` : "";
  const facts = `${study.title}. Each run ends after ${study.limit}.${fronts}`;
  const summary = element("div", { id: "summary" });
  document.body.append(
    element("header", { className: "heading" },
      element("div", {}, element("h1", {}, `Study: ${study.study}`), element("p", { className: "muted" }, facts)),
      element("label", { hidden: study.views.length === 1 }, "Show", choice)),
    summary);

  study.paper.sections.forEach((section) =>
    card(document.body, section.title, study.paper.note, table(section.table)).classList.add("published"));

  const panels = [];
  const pair = () => document.body.appendChild(element("div", { className: "pair" }));

  function addPanel(parent, title, note, height, optionOf, ...below) {
    const container = element("div", { className: "chart" });
    container.style.height = `${height}px`;
    card(parent, title, note, container, ...below);
    panels.push({ container, optionOf });
  }

  study.views[0].measures.forEach(({ name }, i) => {
    const row = pair();
    const note = `${name === "Hypervolume" ? "More" : "Less"} is better. Whiskers reach the best and the worst run.`;
    const legend = study.variants.map((variant) => element("span", {}, swatch(variant), variant));
    addPanel(row, name, note, ROWS_HEIGHT, (view) => boxPlot(view, view.measures[i]));
    addPanel(row, `${name} over ${study.countsGenerations ? "the generations" : "time"}`, "The mean of the runs.", ROWS_HEIGHT - (CROWDED ? 56 : 20),
      (view) => convergence(view, view.measures[i]), element("div", { className: "legend" }, legend));
  });
  if (study.variants.length > 1) {
    const matrices = pair();
    const matrixHeight = ROWS_HEIGHT + (TILT ? 110 : 0);
    addPanel(matrices, "C-metric", "The share of the column's front that the row's front dominates.", matrixHeight,
      (view) => matrix(view, "C-metric", view.coverage, (share) => share.toFixed(2).replace(/^0/, ""), (share) => share));
    addPanel(matrices, "Rank tests", `Wilcoxon's p with Holm's correction; dark is below ${SIGNIFICANT}.`, matrixHeight,
      (view) => matrix(view, "p-value", view.pValues, pValue, (p) => (p < SIGNIFICANT ? 1 : 0)));
  }
  card(document.body, "Instances", null, table(study.instances)).id = "instances";

  // Only now does each chart have its final width.
  const charts = panels.map(({ container }) => Tandem.chart(container));

  function show(view) {
    summary.replaceChildren();
    card(summary, view.name, view.verdict, table(view.summary, swatch));
    panels.forEach(({ optionOf }, i) => charts[i].setOption({ animation: false, grid: GRID, ...optionOf(view) }, true));
  }

  choice.onchange = () => show(study.views[choice.selectedIndex]);
  show(study.views[0]);
})();
