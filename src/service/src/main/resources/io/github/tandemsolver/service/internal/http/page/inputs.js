// The fields of the forms.
"use strict";

Tandem.inputs = (() => {
  const { element } = Tandem;
  const input = (name, properties) => element("input", { name, ...properties });
  const number = (name, properties) => input(name, { type: "number", step: "any", ...properties });

  function select(name, entries, value) {
    const node = element("select", { name, required: true });
    Tandem.options(node, entries);
    if (value != null) node.value = value;
    return node;
  }

  /** Its `read` gives the job's units, or null if it is empty. A time that was `set` and not edited keeps its seconds. */
  function time({ problem, words: { figures } }, name, properties) {
    const two = (value) => String(value).padStart(2, "0");
    const kinds = {
      number: { node: { type: "number", step: "any", min: 0 }, show: String, parse: Number },
      date: {
        node: { type: "datetime-local" },
        show: (seconds) => new Date(seconds * 1000).toISOString().slice(0, 16),
        parse: (text) => Date.parse(`${text}Z`) / 1000,
      },
      // A browser's own field for times takes none after midnight.
      clock: {
        node: { pattern: "\\d{1,3}:[0-5]\\d", placeholder: "hh:mm", title: "A time such as 14:30" },
        show: (seconds) => {
          const minutes = Math.max(0, Math.round((seconds - figures.midnight) / 60));
          return `${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`;
        },
        parse: (text) => figures.midnight + 60 * text.split(":").reduce((minutes, part) => 60 * minutes + Number(part), 0),
      },
    };
    const kind = kinds[!problem.clock ? "number" : figures.spansDays ? "date" : "clock"];
    const node = input(name, { ...kind.node, ...properties });
    let exact = null;
    return Object.assign(node, {
      set(value) {
        exact = value;
        node.value = value == null ? "" : kind.show(value);
        return node;
      },
      read: () => (!node.value ? null : exact != null && node.value === kind.show(exact) ? exact : kind.parse(node.value)),
    });
  }

  /** The fields of a place. `read` gives [x, y], or null if they are empty. */
  function coordinates({ problem }, name, properties) {
    const [x, y] = ["x", "y"].map((axis) => number(`${name}-${axis}`, properties));
    const fields = problem.layout === "geographic" ? [field("Latitude", y), field("Longitude", x)] : [field("x", x), field("y", y)];
    if (!properties?.required) x.oninput = y.oninput = () => (x.required = y.required = Boolean(x.value || y.value));
    return { fields, inputs: [x, y], read: () => (x.value && y.value ? [x.valueAsNumber, y.valueAsNumber] : null) };
  }

  /** An id that none of these has. */
  function freeId(problem, taken, stem) {
    if (!problem.hasTextIds) return String(taken.reduce((most, { id }) => Math.max(most, Math.floor(id) % 1e9), 0) + 1);
    let count = 1;
    while (taken.some(({ id }) => id === `${stem} ${count}`)) count++;
    return `${stem} ${count}`;
  }

  const field = (text, control, className = "") => element("label", { className }, text, control);
  const checkbox = (text, control) => element("label", { className: "check" }, Object.assign(control, { type: "checkbox" }), text);
  return { input, number, select, time, coordinates, freeId, field, checkbox, row: (...fields) => element("div", { className: "fields" }, ...fields) };
})();
