// The names and tooltips of a problem's stops and routes.
"use strict";

Tandem.planWords = (problem) => {
  const kinds = { pickup: "Pickup", delivery: "Delivery", single: "Stop" };
  const shapes = { pickup: "up", delivery: "down", single: "dot" };
  const times = Tandem.times(problem.clock);
  const described = (name, description) => (description ? `${name} · ${description}` : name);

  function stop(index) {
    const { kind, id, description } = problem.stops[index];
    return described(`${kinds[kind]} ${id}`, description);
  }

  function vehicle(index) {
    const { id, description } = problem.vehicles[index];
    return described(`Vehicle ${id}`, description);
  }

  function stopRows(index) {
    const { kind, partner, windows, due, release, prize, cargo } = problem.stops[index];
    const rows = [
      ["Window", windows.map(times.span).join(", ")],
      due != null && ["Due", times.at(due)],
      release != null && ["Released", times.at(release)],
      prize != null && ["Prize", Tandem.number(prize)],
      cargo != null && ["Cargo", cargo],
    ].filter(Boolean);
    return partner == null ? rows : [...rows, [kind === "pickup" ? "To" : "From", stop(partner)]];
  }

  function callTip(route, [index, arrival, start, end, load]) {
    const { capacity } = problem.vehicles[route.vehicle];
    const share = (amount, dimension) => [amount, capacity[dimension]].filter((n) => n != null).map(Tandem.number);
    const rows = [
      ["By", vehicle(route.vehicle)],
      ["Arrival", times.at(arrival)],
      start > arrival && ["Waiting", times.length(start - arrival)],
      start > (problem.stops[index].due ?? start) && ["Late by", times.length(start - problem.stops[index].due)],
      ["Service", times.span({ from: start, to: end })],
      load.length > 0 && ["Load after", load.map((amount, i) => share(amount, i).join(" of ")).join("; ")],
    ];
    return { title: stop(index), rows: [...rows.filter(Boolean), ...stopRows(index)] };
  }

  function routeTip(route) {
    const rows = [
      ["Stops", route.calls.length],
      ["Distance", Tandem.number(route.distance)],
      ["Under way", times.span({ from: route.departure, to: route.end })],
      problem.day.hasDuty && ["Duty", times.length(route.end - route.departure)],
      route.overtime > 0 && ["Overtime", times.length(route.overtime)],
      route.lateness > 0 && ["Lateness", times.length(route.lateness)],
      route.reloads.length > 0 && ["Reloads", route.reloads.length],
    ].filter(Boolean);
    return { title: vehicle(route.vehicle), rows };
  }

  const shape = (index) => shapes[problem.stops[index].kind];
  return { times, described, stop, vehicle, stopRows, callTip, routeTip, shape };
};
