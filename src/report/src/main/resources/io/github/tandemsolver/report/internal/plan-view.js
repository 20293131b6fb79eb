// One plan in all its views, which share the selected vehicle. `update` may be called again with any problem and plan.
"use strict";

Tandem.planView = (parent) => {
  const { element, card, number } = Tandem;
  const box = (className, id = "") => element("div", { className, id });
  const key = (symbol, text) => element("span", {}, element("i", {}, symbol), text);
  const swatch = (type, text) => element("span", {}, element("i", { className: `swatch ${type}` }), text);
  const legend = (...entries) => element("div", { className: "legend" }, entries);
  const notes = {
    geographic: "Straight lines between the stops.",
    plane: "The file's coordinates.",
    sketch: "Coordinates are missing, so places are sketched from travel times.",
  };
  const roadNote = ({ fault }, legs) =>
    fault ? `Some lines are straight. ${fault}` : legs ? "" : "This plan is drawn with straight lines, to keep the page small.";
  let problem;
  let plan;
  let selected = null;

  const summary = parent.appendChild(box("summary", "summary"));
  const upper = parent.appendChild(box("columns"));
  const lower = parent.appendChild(box("columns"));
  const [mapBox, vehiclesBox, stopsBox] = [box("map", "map"), box("lanes", "timeline"), box("lanes", "stops")];
  const links = element("input", { type: "checkbox", id: "links", onchange: () => map.showAllLinks(links.checked) });
  const chooser = element("select", { id: "vehicle", ariaLabel: "Vehicle" });
  chooser.onchange = () => select(chooser.value === "" ? null : Number(chooser.value));
  const controls = element(
    "div",
    { className: "controls" },
    element("label", {}, links, "All links"),
    chooser,
    element("button", { onclick: () => map.resetZoom() }, "Reset zoom"),
  );
  const mapLegend = legend(
    key("▲", "Pickup"), key("▼", "Delivery"), key("●", "Single stop"), key("■", "Depot"),
    element("span", { className: "alarm" }, element("i", {}, "△"), "Unserved"), key("⇢", "Pickup to delivery"),
  );
  const mapCard = card(upper, "Routes", " ", mapBox, mapLegend);
  mapCard.firstChild.append(controls);
  const aside = upper.appendChild(box("aside"));
  const laneLegend = legend(
    swatch("driving", "Driving"), swatch("service", "Service"), swatch("waiting", "Waiting"),
    swatch("break", "Break"), swatch("reload", "Reload"), swatch("load", "Load"), swatch("window", "Shift or window"),
  );
  card(lower, "Timeline", "Click a vehicle to select it.", vehiclesBox, laneLegend);
  const stopsCard = card(lower, "Stops and windows", " ", stopsBox);
  const unservedRows = element("tbody", { id: "unserved" });
  const unservedCard = card(parent, "Unserved requests", null, box("scroll"));
  unservedCard.lastChild.append(element("table", {}, unservedRows));

  const toggle = (vehicle) => select(vehicle === selected ? null : vehicle);
  const map = Tandem.mapView(mapBox, toggle);
  const vehicles = Tandem.timelineView(vehiclesBox, 36, toggle);
  const stops = Tandem.timelineView(stopsBox, 18);

  function select(vehicle) {
    const chosen = plan.routes.find((route) => route.vehicle === vehicle);
    const route = chosen ?? plan.routes[0];
    selected = chosen ? vehicle : null;
    chooser.value = selected ?? "";
    map.select(selected);
    vehicles.select(selected);
    stops.update(Tandem.planLanes(problem).ofStops(route));
    stopsCard.querySelector("p").textContent = route ? Tandem.planWords(problem).vehicle(route.vehicle) : "";
  }

  function showSummary({ times }) {
    const { figures, routes } = plan;
    const { day } = problem;
    const sum = (name) => routes.reduce((total, route) => total + route[name], 0);
    const longestDuty = routes.reduce((longest, { departure, end }) => Math.max(longest, end - departure), 0);
    const tile = (name, value, whole, className = "") =>
      element(
        "div",
        { className: `card ${className}` },
        element("span", {}, name),
        element("b", {}, value, whole == null ? null : element("small", {}, ` of ${number(whole)}`)),
      );
    summary.replaceChildren(
      tile("Requests served", number(problem.requests - figures.unserved), problem.requests, figures.unserved ? "alarm" : ""),
      tile("Vehicles", number(figures.vehicles), problem.vehicles.length),
      tile("Distance", number(figures.distance)),
      ...(problem.measure === "cost" ? [tile("Cost", number(figures.cost))] : []),
      tile("Driving time", times.length(figures.driving)),
      tile("Waiting time", times.length(figures.waiting)),
      ...(day.hasDuty ? [tile("Longest duty", times.length(longestDuty))] : []),
      ...(day.hasOvertime ? [tile("Overtime", times.length(sum("overtime")))] : []),
      ...(day.hasDueTimes ? [tile("Lateness", times.length(sum("lateness")))] : []),
      ...(day.hasPrizes ? [tile("Lost prizes", number(plan.lostPrizes))] : []),
    );
  }

  function showUnserved(words) {
    const row = ({ stop, reason }) => {
      const name = [stop, problem.stops[stop].partner].filter((index) => index != null).map(words.stop).join(" → ");
      return element("tr", {}, element("td", {}, name), element("td", {}, `It ${reason}.`));
    };
    unservedRows.replaceChildren(...plan.unserved.map(row));
    unservedCard.hidden = plan.unserved.length === 0;
  }

  return {
    /** The room beside the map, for the page's own cards. */
    aside,
    setBackdrop: map.setBackdrop,
    /** Takes a report's data, and the index of a plan in it. */
    update({ problem: nextProblem, plans, paths }, index) {
      [problem, plan] = [nextProblem, plans[index]];
      const legs = paths?.plans[index];
      const words = Tandem.planWords(problem);
      const option = ({ vehicle }) => [vehicle, words.vehicle(vehicle)];
      showSummary(words);
      showUnserved(words);
      Tandem.options(chooser, [["", "All vehicles"], ...plan.routes.map(option)]);
      mapCard.querySelector("p").textContent = paths ? roadNote(paths, legs) : notes[problem.layout];
      map.update(Tandem.planMap(problem, plan, legs && ((vehicle) => legs[vehicle].map((leg) => paths.legs[leg]))));
      vehicles.update(Tandem.planLanes(problem).ofVehicles(plan));
      select(selected);
    },
  };
};
