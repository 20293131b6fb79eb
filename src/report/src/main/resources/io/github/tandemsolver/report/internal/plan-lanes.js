// Turns a plan into what the timeline view draws: a lane for each vehicle, or for each stop of one route.
"use strict";

Tandem.planLanes = ({ problem, plan, words, states }) => {
  const types = {
    window: { thickness: 14, colour: "#e8edf4" },
    driving: { thickness: 3 },
    waiting: { thickness: 7, colour: "#fbbf24" },
    service: { thickness: 12 },
    break: { thickness: 12, colour: "#334155" },
    reload: { thickness: 12, colour: "#0d9488" },
    broken: { thickness: 14, colour: "#fecaca" },
  };

  function segment(type, title, from, to) {
    const rows = [["Time", words.figures.span({ from, to })]];
    return { type, title, from, to, rows: to == null ? rows : [...rows, ["Length", words.figures.length(to - from)]] };
  }

  const waiting = (from, to) => (to > from ? [segment("waiting", "Waiting", from, to)] : []);

  function callSegments(route, call) {
    const [, arrival, from, to] = call;
    return [...waiting(arrival, from), { type: "service", from, to, ...states.tip(route, call) }];
  }

  function restSegments({ id, description, arrival, start, end }) {
    return [...waiting(arrival, start), segment("break", words.described(`Break ${id}`, description), start, end)];
  }

  function reloadSegments({ id, description, arrival, start, end }) {
    return [...waiting(arrival, start), segment("reload", words.described(`Reload ${id}`, description), start, end)];
  }

  /** The vehicle drives whenever it does nothing else. */
  function driving(route, halts) {
    const segments = [];
    let time = route.departure;
    for (const { from, to } of [...halts, { from: route.end, to: route.end }].sort((a, b) => a.from - b.from)) {
      if (from > time) segments.push(segment("driving", "Driving", time, from));
      time = Math.max(time, to);
    }
    return segments;
  }

  /** The share of the capacity in use, in the fullest dimension. Without a capacity, that of the largest load. */
  function level(route) {
    const { capacity } = problem.vehicles[route.vehicle];
    const steps = [[route.departure, route.initialLoad], ...route.calls.map(([, , , end, load]) => [end, load])];
    route.reloads.forEach(({ nextCall, end, load }, before) => steps.splice(1 + nextCall + before, 0, [end, load]));
    const limits = route.initialLoad.map((_, i) => capacity[i] ?? Math.max(...steps.map(([, load]) => load[i])));
    const share = (load) => Math.max(0, ...load.map((amount, i) => (limits[i] > 0 ? amount / limits[i] : 0)));
    const until = (step) => steps[step + 1]?.[0] ?? route.end;
    const curve = steps.flatMap(([time, load], step) => [[time, share(load)], [until(step), share(load)]]);
    return [[route.departure, 0], ...curve, [route.end, 0]];
  }

  function mark(route, call) {
    const [stop, , start, end] = call;
    const { visit, ...state } = states.stop(stop);
    return { at: (start + end) / 2, shape: words.shape(stop), ...state, ...states.tip(route, call) };
  }

  const look = (route) => ({ group: route.vehicle, colour: Tandem.colour(route.vehicle) });

  function idleLane(vehicle) {
    const { shift } = problem.vehicles[vehicle];
    const [state, text] = states.vehicleTag(vehicle) ?? [];
    const out = state === "broken" ? [segment("broken", text, states.now ?? shift.from, shift.to)] : [];
    return {
      ...look({ vehicle }),
      label: words.vehicle(vehicle) + (text ? ` (${text.toLowerCase()})` : ""),
      segments: [segment("window", "Shift", shift.from, shift.to), ...out],
      marks: [],
      level: [],
    };
  }

  function vehicleLane(route) {
    const idle = idleLane(route.vehicle);
    const halts = [
      ...route.calls.flatMap((call) => callSegments(route, call)),
      ...route.rests.flatMap(restSegments),
      ...route.reloads.flatMap(reloadSegments),
    ];
    return {
      ...idle,
      segments: [...idle.segments, ...driving(route, halts), ...halts],
      marks: route.calls.map((call) => mark(route, call)),
      level: level(route),
    };
  }

  function stopLane(route, call) {
    const windows = problem.stops[call[0]].windows.map(({ from, to }) => segment("window", "Window", from, to));
    return {
      ...look(route),
      label: problem.stops[call[0]].description ?? words.task(call[0]),
      segments: [...windows, ...callSegments(route, call)],
      marks: [mark(route, call)],
      level: [],
    };
  }

  function scene(routes, lanes) {
    const moments = [...routes.flatMap(({ departure, end }) => [departure, end]), states.now].filter((time) => time != null);
    const from = moments.length ? Math.min(...moments) : 0;
    const to = Math.max(from + 1, ...moments);
    const margin = (to - from) / 50;
    const visible = (part) => part.from <= to + margin && (part.to ?? to) >= from - margin;
    return {
      clock: problem.clock,
      from: Math.max(0, from - margin),
      to: to + margin,
      now: states.now,
      types,
      lanes: lanes.map((lane) => ({ ...lane, segments: lane.segments.filter(visible) })),
    };
  }

  return {
    /** Takes the vehicles without a route that are to have a lane too. */
    ofVehicles: (idle) => scene(plan.routes, [...plan.routes.map(vehicleLane), ...idle.map(idleLane)]),
    ofStops: (route) => (route ? scene([route], route.calls.map((call) => stopLane(route, call))) : scene([], [])),
  };
};
