// A sheet for each driver. They are made when the page is printed, and are all that is printed.
"use strict";

/** `chosen` gives the view of the plan on show, and the routes to print. */
Tandem.driverSheets = (chosen) => {
  const { element } = Tandem;
  const sheets = document.body.appendChild(element("div", { id: "driver-sheets" }));
  const cell = (className, ...children) => element("td", { className }, ...children);
  const line = (text) => element("div", {}, text);

  function stopCells({ problem, words, states }, { stop, name, arrival, start, end }) {
    const { description, details, amount, returned, at, activity, partner, kind, due } = problem.stops[stop];
    const { figures } = words;
    const { number, done } = states.stop(stop);
    const waits = figures.at(arrival) !== figures.at(start);
    const other = partner != null && `${kind === "pickup" ? "For" : "From"} stop ${states.stop(partner).number}`;
    const verb = activity === "pickup" || activity === "collection" ? "Load" : "Unload";
    const handling = [amount.some(Boolean) && `${verb} ${figures.amount(amount)}`, returned && `Load ${figures.amount(returned)}`].filter(Boolean);
    return [
      cell("order", String(number)),
      cell("time", element("b", {}, figures.span({ from: start, to: end })), waits && line(`Arrive ${figures.at(arrival)}`)),
      cell("time", words.windows(stop).split(", ").map(line), due != null && line(`Due ${figures.at(due)}`)),
      cell(
        "name",
        element("b", {}, name),
        details.map(([header, value]) => line([element("span", { className: "muted" }, `${header}: `), value])),
        problem.layout === "geographic" && element("div", { className: "muted" }, `${at.y.toFixed(5)}, ${at.x.toFixed(5)}`),
      ),
      cell("task", description && line(words.task(stop)), handling.map((text) => line(element("b", {}, text))), other && line(other)),
      cell("tick", element("i", {}, done ? "✓" : "")),
    ];
  }

  function otherCells({ words: { figures } }, { name, start, end, load }) {
    const time = figures.span({ from: start, to: end });
    const aboard = load?.some(Boolean) && `Leave with ${figures.amount(load)}`;
    return [cell(""), cell("time", element("b", {}, time)), cell(""), cell("name", name), cell("", aboard), cell("")];
  }

  /** The vehicle's name is in the table's head, which is repeated on each further page. */
  function sheet(view, route) {
    const { problem, words, states } = view;
    const asOf = states.now != null && `as of ${words.figures.at(states.now)}`;
    const subtitle = [problem.name, words.figures.date, words.routeLine(route), asOf].filter(Boolean).join(" · ");
    const title = element("th", { colSpan: 6, className: "heading" }, element("h1", {}, words.vehicle(route.vehicle)), subtitle);
    const columns = ["No.", "Time", "Window", "Stop", "Order", "Done"].map((name) => element("th", {}, name));
    const rows = Tandem.routeRows(view, route).map((row) => element("tr", {}, (row.stop == null ? otherCells : stopCells)(view, row)));
    return element("table", {}, element("thead", {}, element("tr", {}, title), element("tr", {}, columns)), element("tbody", {}, rows));
  }

  addEventListener("beforeprint", () => {
    const { view, routes } = chosen();
    sheets.replaceChildren(...routes.map((route) => sheet(view, route)));
  });
};

Tandem.printButton = () =>
  Tandem.element("button", { id: "print", title: "One sheet for each vehicle, or only that of the selected one", onclick: () => print() }, "Print drivers' sheets");
