// Turns a plan into what the map view draws. `legsOf` gives a vehicle's ways along the roads, if they are known.
"use strict";

Tandem.planMap = ({ problem, plan, words, states }, legsOf) => {
  const look = (vehicle) => ({ group: vehicle, colour: Tandem.colour(vehicle) });

  function straightLegs(route) {
    const { start, end } = problem.vehicles[route.vehicle];
    const halts = route.calls.map(([stop]) => problem.stops[stop].at);
    route.reloads.forEach(({ nextCall, location }, before) => halts.splice(nextCall + before, 0, problem.reloadPlaces[location]));
    const points = [start, ...halts, end].filter(Boolean);
    return points.slice(1).map((point, leg) => [points[leg], point]);
  }

  /** The way that is behind a vehicle is dashed. */
  function pathsOf(route) {
    const legs = legsOf ? legsOf(route.vehicle).map(Tandem.decodePolyline) : straightLegs(route);
    const { done } = states.vehicle(route.vehicle);
    const halts = done + route.reloads.filter(({ nextCall }) => nextCall < done).length;
    const driven = Math.max(0, problem.vehicles[route.vehicle].start ? halts : halts - 1);
    const path = (some, dashed) => ({ ...look(route.vehicle), ...words.routeTip(route), points: some.flat(), dashed });
    return [path(legs.slice(0, driven), true), path(legs.slice(driven), false)].filter(({ points }) => points.length > 1);
  }

  function place({ at }, index) {
    const { visit, ...state } = states.stop(index);
    const unserved = () => ({ colour: "#b91c1c", hollow: true, title: `${words.stop(index)} (unserved)`, rows: words.stopRows(index) });
    const own = visit ? { ...look(visit.route.vehicle), ...states.tip(visit.route, visit.call) } : unserved();
    return { at: at ?? { x: 0, y: 0 }, shape: words.shape(index), stop: index, ...state, ...own };
  }

  const ends = problem.vehicles.flatMap(({ start, end }) => [start, end]).concat(Object.values(problem.reloadPlaces)).filter(Boolean);
  const depots = [...new Map(ends.map((at) => [`${at.x} ${at.y}`, at])).values()];
  const breakdowns = problem.vehicles.flatMap((_, index) => {
    const { status, at } = states.vehicle(index);
    const title = `${words.vehicle(index)} has broken down`;
    return status === "broken_down" && at && problem.layout !== "sketch" ? [{ at, shape: "cross", colour: Tandem.states.late, title, rows: [] }] : [];
  });
  return {
    layout: problem.layout,
    onRoads: Boolean(legsOf),
    paths: plan.routes.flatMap(pathsOf),
    places: [...problem.stops.map(place), ...depots.map((at) => ({ at, shape: "square", colour: Tandem.ink, title: "Depot", rows: [] })), ...breakdowns],
    // A pickup has no partner once its vehicle has broken down with the goods.
    links: problem.stops.flatMap(({ kind, partner }, from) => (kind === "pickup" && partner != null ? [{ from, to: partner }] : [])),
  };
};
