// Stops as a table, route by route, or the unserved ones. A search looks through all routes and the unserved.
//
// `controls.stop(index)` and `controls.vehicle(index)` may give a button for a row.
"use strict";

Tandem.stopTable = (parent, { onSelect, onReveal, controls }) => {
  const { element, setData } = Tandem;
  /** More would make the page slow. */
  const MOST_ROWS = 1500;
  const table = element("table", { className: "stop-table" });
  const note = element("p", { className: "muted" });
  const scroller = parent.appendChild(element("div", { className: "scroll" }, table, note));
  const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const tag = ([state, text]) => element("span", { className: `tag ${state}` }, text);
  const cell = (className, ...children) => element("td", { className }, ...children);
  const small = (text) => element("small", {}, text);

  function nameCell({ problem, words, states }, index, reason) {
    const { description, details, amount } = problem.stops[index];
    const facts = [description && words.task(index), amount.some(Boolean) && words.figures.amount(amount)].filter(Boolean);
    const name = element("button", { className: "link", onclick: () => onReveal(index) }, description ?? words.task(index));
    return cell(
      "name",
      setData(name, { key: `name ${index}` }),
      states.tags(index).map(tag),
      small([...facts, ...details.map(([, value]) => value)].join(" · ")),
      reason && element("small", { className: "alarm" }, `It ${reason}.`),
    );
  }

  function stopRow(view, { stop, start, end, load }, reason) {
    const { words, states } = view;
    const { visit, number, done, late } = states.stop(stop);
    const badge = element("i", { className: "badge" }, visit ? String(number) : "–");
    if (visit && !done) badge.style.background = Tandem.colour(visit.route.vehicle);
    const row = element(
      "tr",
      { className: `stop${done ? " done" : ""}${late ? " late" : ""}` },
      cell("", badge),
      nameCell(view, stop, reason),
      cell("time", visit && element("b", {}, words.figures.span({ from: start, to: end })), small(words.windows(stop))),
      cell("number", visit && words.figures.amount(load)),
      controls && cell("", !done && controls.stop(stop)),
    );
    return setData(row, { stop: done ? null : stop });
  }

  function otherRow({ words }, { name, start, end, load }) {
    const time = words.figures.span({ from: start, to: end });
    return element("tr", { className: "muted" }, cell(""), cell("name", name), cell("time", time), cell("number", load && words.figures.amount(load)), controls && cell(""));
  }

  function heading({ words, states }, vehicle, route) {
    const name = element("button", { className: "link", onclick: () => onSelect(vehicle) }, words.vehicle(vehicle));
    const title = element("th", { colSpan: 4, scope: "rowgroup" }, setData(name, { key: `route ${vehicle}` }));
    title.append(...[states.vehicleTag(vehicle)].filter(Boolean).map(tag), small(route ? words.routeLine(route) : "No stops"));
    title.style.borderLeftColor = Tandem.colour(vehicle);
    return element("tr", { className: "heading" }, title, controls && element("th", {}, controls.vehicle(vehicle)));
  }

  function matcher({ problem, words, states }, query) {
    const wanted = folded(query).split(/\s+/).filter(Boolean);
    const textOf = (index) => [words.stop(index), ...problem.stops[index].details.map(([, value]) => value), ...states.tags(index).map(([, text]) => text)];
    return (index) => wanted.length === 0 || wanted.every((word) => folded(textOf(index).join(" ")).includes(word));
  }

  function draw(view, { vehicles, withUnserved, query }) {
    const { problem, plan } = view;
    const matches = matcher(view, query);
    const bodies = [];
    let room = MOST_ROWS;
    for (const vehicle of vehicles) {
      const route = plan.routes.find((each) => each.vehicle === vehicle);
      const rows = (route ? Tandem.routeRows(view, route) : []).filter(({ stop }) => (stop == null ? !query : matches(stop)));
      if (room <= 0 || (query && rows.length === 0)) continue;
      const shown = rows.slice(0, room).map((row) => (row.stop == null ? otherRow(view, row) : stopRow(view, row)));
      bodies.push(setData(element("tbody", {}, heading(view, vehicle, route), shown), { vehicle }));
      room -= rows.length;
    }
    const unserved = (withUnserved ? plan.unserved : [])
      .flatMap(({ stop, reason }) => [stop, problem.stops[stop].partner].filter((index) => index != null && matches(index)).map((index) => [index, reason]));
    if (unserved.length) bodies.push(element("tbody", {}, unserved.slice(0, MOST_ROWS).map(([stop, reason]) => stopRow(view, { stop }, reason))));
    const titles = ["No.", "Stop", "Time, window", vehicles.length && problem.vehicles[0].capacity.length ? "Load after" : "", ...(controls ? [""] : [])];
    table.replaceChildren(element("thead", {}, element("tr", {}, titles.map((title) => element("th", {}, title)))), ...bodies);
    const isCut = room < 0 || unserved.length > MOST_ROWS;
    note.textContent = isCut ? "Only the first stops are listed. Choose a vehicle, or search." : query && !bodies.length ? "No stop matches." : "";
  }

  let shown = "";
  return {
    /** Lists the routes of these vehicles, and perhaps the unserved. The button that had the focus keeps it. */
    update(view, choice) {
      const key = table.contains(document.activeElement) && document.activeElement.dataset.key;
      draw(view, choice);
      if (key) table.querySelector(`[data-key="${key}"]`)?.focus({ preventScroll: true });
      const subject = `${choice.vehicles.length === 1 ? choice.vehicles : "all"} ${choice.query}`;
      if (subject !== shown) scroller.scrollTop = 0;
      shown = subject;
    },
  };
};
