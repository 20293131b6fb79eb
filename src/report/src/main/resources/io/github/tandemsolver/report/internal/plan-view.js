// One plan in all its views, which share the selected vehicle. `update` may be called again with any problem and plan.
// With `controls`, as the stop table takes them, idle vehicles are shown too, since work can be given to them.
"use strict";

Tandem.planView = (parent, controls) => {
  const { element, card } = Tandem;
  const MOST_IDLE_LANES = 10;
  const box = (className, id = "") => element("div", { className, id });
  const key = (symbol, text, className = "") => element("span", {}, element("i", { className }, symbol), text);
  const swatch = (type, text) => key("", text, `swatch ${type}`);
  const notes = {
    geographic: "Straight lines between the stops",
    plane: "The file's coordinates",
    sketch: "Coordinates are missing, so places are sketched from travel times",
  };
  const roadNote = ({ fault }, legs) =>
    fault ? `Some lines are straight. ${fault}` : legs ? "" : "This plan is drawn with straight lines, to keep the page small";
  /** The problem and the plan, with the words for them and the states of their stops. */
  let view;
  let selected = null;

  parent.classList.add("board");
  const summary = parent.appendChild(box("totals", "summary"));
  const [mapBox, vehiclesBox, windowsBox] = [box("map", "map"), box("lanes", "timeline"), box("lanes", "windows")];
  const links = element("input", { type: "checkbox", id: "links", onchange: () => map.showAllLinks(links.checked) });
  const linksLabel = element("label", {}, links, "Link pickups to deliveries");
  const mapCard = card(parent, "Routes", " ", mapBox, box("legend"));
  mapCard.firstChild.append(element("div", { className: "controls" }, linksLabel, element("button", { onclick: () => map.resetZoom() }, "Reset zoom")));
  const timelineCard = card(parent, "Timeline", null, vehiclesBox);
  const laneLegend = timelineCard.firstChild.appendChild(box("legend"));

  const tabs = Tandem.tabs(parent.appendChild(box("card side")));
  const stopsTab = tabs.add("stops", "Stops");
  const unservedTab = tabs.add("unserved", "");
  const windowsTab = tabs.add("windows", "Windows", drawWindows);
  const chooser = element("select", { id: "vehicle", ariaLabel: "Vehicle" });
  chooser.onchange = () => choose(chooser.value === "" ? null : Number(chooser.value));
  const search = element("input", { id: "search", type: "search", placeholder: "Search all stops", ariaLabel: "Search all stops", oninput: drawStops });
  stopsTab.panel.append(element("div", { className: "filters" }, chooser, search));
  stopsTab.panel.id = "stops";
  unservedTab.panel.id = "unserved";
  const windowsNote = element("p", { className: "muted" });
  windowsTab.panel.append(windowsNote, windowsBox);

  const toggle = (vehicle) => choose(vehicle === selected ? null : vehicle);
  const map = Tandem.mapView(mapBox, toggle);
  const vehicles = Tandem.timelineView(vehiclesBox, 32, toggle);
  const windows = Tandem.timelineView(windowsBox, 28);
  const [stops, unserved] = [stopsTab, unservedTab].map(({ panel }) => Tandem.stopTable(panel, { onSelect: toggle, onReveal: map.reveal, controls }));
  const chosenRoutes = () => view.plan.routes.filter(({ vehicle }) => selected == null || vehicle === selected);
  Tandem.driverSheets(() => ({ view, routes: chosenRoutes() }));

  function idleVehicles() {
    const used = new Set(view.plan.routes.map(({ vehicle }) => vehicle));
    return view.problem.vehicles.map((_, index) => index).filter((index) => !used.has(index) && (controls || view.states.vehicleTag(index)));
  }

  const listedVehicles = () => [...view.plan.routes.map(({ vehicle }) => vehicle), ...idleVehicles()];

  function drawStops() {
    const query = search.value.trim();
    stops.update(view, { vehicles: selected == null || query ? listedVehicles() : [selected], withUnserved: Boolean(query), query });
  }

  function drawWindows() {
    if (windowsTab.panel.hidden) return;
    const [route] = chosenRoutes();
    windowsNote.textContent = route ? `${view.words.vehicle(route.vehicle)}: each stop in its time windows` : "";
    windows.update(Tandem.planLanes(view).ofStops(route));
  }

  function select(vehicle) {
    selected = listedVehicles().includes(vehicle) ? vehicle : null;
    chooser.value = selected ?? "";
    map.select(selected);
    vehicles.select(selected);
    drawStops();
    drawWindows();
  }

  /** On a crowded map, one route is too small to read. */
  function choose(vehicle) {
    select(vehicle);
    if (view.problem.stops.length > Tandem.MOST_NUMBERED_PLACES) map.zoomTo(selected);
  }

  /** Only what the plan has. */
  function drawLegends({ places }, { lanes }) {
    const has = (property, value) => places.some((place) => (value ? place[property] === value : place[property]));
    const mapKeys = [
      has("shape", "dot") && key("●", "Stop"),
      has("shape", "up") && key("▲", "Pickup or collection"),
      has("shape", "down") && key("▼", "Delivery of a pickup"),
      has("shape", "square") && key("■", "Depot"),
      has("hollow") && key("○", "Unserved", "alarm"),
      has("shape", "cross") && key("✖", "Broken down", "alarm"),
      ...[["done", "Done"], ["late", "Late"], ["locked", "Locked"], ["moved", "Moved"]].map(([state, text]) => has(state) && key("", text, `dot ${state}`)),
    ];
    const hint = places.length > Tandem.MOST_NUMBERED_PLACES && element("span", {}, "For numbers, click a route or zoom in.");
    mapCard.lastChild.replaceChildren(...[...mapKeys, hint].filter(Boolean));
    const types = new Set(lanes.flatMap(({ segments }) => segments.map(({ type }) => type)));
    const names = { driving: "Driving", service: "Service", waiting: "Waiting", break: "Break", reload: "Reload", window: "Shift", broken: "Broken down" };
    laneLegend.replaceChildren(...Object.entries(names).filter(([type]) => types.has(type)).map(([type, text]) => swatch(type, text)), swatch("load", "Load"));
  }

  return {
    tabs,
    setBackdrop: map.setBackdrop,
    view: () => view,
    /** The vehicle whose lane, line or rows are at a point of the window. */
    vehicleAt(x, y) {
      const marked = document.elementFromPoint(x, y)?.closest("[data-vehicle]");
      return marked ? Number(marked.dataset.vehicle) : vehicles.groupAt(x, y);
    },
    /** Takes a report's data, and the index of a plan in it. */
    update({ problem, plans, paths }, index) {
      const selectedId = view?.problem.vehicles[selected]?.id;
      const [plan, words, legs] = [plans[index], Tandem.planWords(problem), paths?.plans[index]];
      view = { problem, plan, words, states: Tandem.stopStates(problem, plan, words) };
      const scene = Tandem.planMap(view, legs && ((vehicle) => legs[vehicle].map((leg) => paths.legs[leg])));
      const lanes = Tandem.planLanes(view).ofVehicles(idleVehicles().slice(0, MOST_IDLE_LANES));
      summary.replaceChildren(...Tandem.planSummary(view));
      mapCard.querySelector("p").textContent = paths ? roadNote(paths, legs) : notes[problem.layout];
      linksLabel.hidden = scene.links.length === 0;
      drawLegends(scene, lanes);
      Tandem.options(chooser, [["", "All vehicles"], ...listedVehicles().map((vehicle) => [vehicle, words.vehicle(vehicle)])]);
      unservedTab.label(plan.unserved.length ? `Unserved (${plan.unserved.length})` : "");
      unserved.update(view, { vehicles: [], withUnserved: true, query: "" });
      // The timeline first, since the map gets the height that it leaves.
      vehicles.update(lanes);
      map.update(scene);
      select(problem.vehicles.findIndex(({ id }) => id === selectedId));
    },
  };
};
