// What every page shares. Users' text enters a page only through `element`, or as plain text on a canvas.
"use strict";

const Tandem = (() => {
  const palette = [
    "#2563eb", "#ea580c", "#059669", "#9333ea", "#db2777", "#0891b2",
    "#92400e", "#65a30d", "#a16207", "#4338ca", "#0f766e", "#475569",
  ];
  const ink = "#1e293b";
  const muted = "#64748b";
  const rule = "#e2e8f0";
  const axis = {
    axisLine: { lineStyle: { color: "#cbd5e1" } },
    axisTick: { show: false },
    axisLabel: { color: muted, hideOverlap: true },
    nameTextStyle: { color: muted },
    splitLine: { lineStyle: { color: "#eef2f6" } },
  };
  echarts.registerTheme("tandem", {
    color: palette,
    textStyle: { fontFamily: "system-ui, sans-serif" },
    valueAxis: axis,
    logAxis: axis,
    categoryAxis: axis,
    tooltip: { confine: true, borderColor: rule, textStyle: { color: ink, fontSize: 13 } },
  });
  const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });

  /** Children are nodes or text; lists are flattened, and null and false are left out. */
  function element(tag, properties = {}, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children.flat().filter((child) => child != null && child !== false));
    return node;
  }

  /** Sets data attributes, and removes those whose value is null. */
  function setData(node, values) {
    Object.entries(values).forEach(([name, value]) => (value == null ? delete node.dataset[name] : (node.dataset[name] = value)));
    return node;
  }

  /** Gives a select these [value, text] options. One that has them already is left alone, since it may be open. */
  function options(select, entries) {
    const now = [...select.options].map(({ value, textContent }) => [value, textContent]);
    if (JSON.stringify(now) === JSON.stringify(entries.map((entry) => entry.map(String)))) return;
    select.replaceChildren(...entries.map(([value, text]) => element("option", { value }, text)));
  }

  /** A titled box, added to the parent. Returns the box. */
  function card(parent, title, note, ...children) {
    const heading = element("header", {}, element("h2", {}, title), note ? element("p", {}, note) : null);
    return parent.appendChild(element("section", { className: "card" }, heading, ...children));
  }

  /** A chart that follows the size of its container, which must be in the document. */
  function chart(container, onResize = () => {}) {
    const instance = echarts.init(container, "tandem");
    new ResizeObserver(() => {
      const changed = container.clientWidth !== instance.getWidth() || container.clientHeight !== instance.getHeight();
      if (changed && container.clientWidth > 0) {
        instance.resize();
        onResize();
      }
    }).observe(container);
    return instance;
  }

  /** What a tooltip's formatter should return, because ECharts reads a string as HTML. Rows are [name, value]. */
  function tooltip(title, rows = []) {
    const cells = rows.flatMap(([name, value]) => [element("dt", {}, name), element("dd", {}, value)]);
    return element("div", { className: "tooltip" }, element("strong", {}, title), element("dl", {}, cells));
  }

  /** How a stop's state looks, on the map and in the timeline alike. */
  const states = { done: "#cbd5e1", late: "#dc2626", moved: "#fbbf24" };

  return {
    ink,
    muted,
    states,
    element,
    setData,
    options,
    card,
    chart,
    tooltip,
    colour: (index) => palette[index % palette.length],
    number: (value) => numbers.format(value),
    count: (value, noun) => `${numbers.format(value)} ${noun}${value === 1 ? "" : "s"}`,
    data: () => JSON.parse(document.getElementById("data").textContent),
  };
})();
