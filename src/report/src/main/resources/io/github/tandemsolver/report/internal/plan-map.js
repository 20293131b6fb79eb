// Turns a plan into what the map view draws. `legsOf` gives a vehicle's ways along the roads, if they are known.
"use strict";

Tandem.planMap = (problem, plan, legsOf) => {
  const words = Tandem.planWords(problem);
  const served = new Map();
  const paths = plan.routes.map((route) => {
    const { start, end } = problem.vehicles[route.vehicle];
    const look = { group: route.vehicle, colour: Tandem.colour(route.vehicle) };
    route.calls.forEach((call) => served.set(call[0], { ...look, ...words.callTip(route, call) }));
    if (legsOf) return { ...look, ...words.routeTip(route), points: legsOf(route.vehicle).flatMap(Tandem.decodePolyline) };
    const points = route.calls.map(([stop]) => problem.stops[stop].at);
    route.reloads.forEach(({ nextCall, location }, before) => points.splice(nextCall + before, 0, problem.reloadPlaces[location]));
    return { ...look, ...words.routeTip(route), points: [start, ...points, end].filter(Boolean) };
  });

  const unserved = (index) => ({
    colour: "#b91c1c",
    hollow: true,
    title: `${words.stop(index)} (unserved)`,
    rows: words.stopRows(index),
  });
  const stops = problem.stops.map(({ at }, index) => ({
    at: at ?? { x: 0, y: 0 },
    shape: words.shape(index),
    ...(served.get(index) ?? unserved(index)),
  }));

  const ends = problem.vehicles.flatMap(({ start, end }) => [start, end]).concat(Object.values(problem.reloadPlaces)).filter(Boolean);
  const depots = [...new Map(ends.map((at) => [`${at.x} ${at.y}`, at])).values()];
  return {
    layout: problem.layout,
    onRoads: Boolean(legsOf),
    paths: paths.filter((path) => path.points.length > 1),
    places: [...stops, ...depots.map((at) => ({ at, shape: "square", colour: Tandem.ink, title: "Depot", rows: [] }))],
    links: problem.stops.flatMap(({ kind, partner }, from) => (kind === "pickup" ? [{ from, to: partner }] : [])),
  };
};
