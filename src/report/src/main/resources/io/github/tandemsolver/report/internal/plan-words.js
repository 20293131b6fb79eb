// The names and tooltips of a problem's stops and routes.
"use strict";

Tandem.planWords = (problem) => {
  const activities = { pickup: "Pickup", delivery: "Delivery", collection: "Collection", stop: "Stop" };
  const figures = Tandem.figures(problem);
  const described = (name, description) => (description ? `${name} · ${description}` : name);

  /** Such as "Delivery A-17". */
  const task = (index) => `${activities[problem.stops[index].activity]} ${problem.stops[index].id}`;
  const stop = (index) => described(task(index), problem.stops[index].description);

  /** An id such as "Van 2" says what it is by itself. */
  const vehicleId = (id) => (/^[\d.]+$/.test(id) ? `Vehicle ${id}` : id);
  const vehicle = (index) => described(vehicleId(problem.vehicles[index].id), problem.vehicles[index].description);

  function shape(index) {
    const { kind, activity } = problem.stops[index];
    return kind === "delivery" ? "down" : activity === "pickup" || activity === "collection" ? "up" : "dot";
  }

  const windows = (index) => problem.stops[index].windows.map(figures.span).join(", ");

  function stopRows(index) {
    const { kind, partner, due, release, prize, cargo, amount, returned, details } = problem.stops[index];
    return [
      ["Window", windows(index)],
      amount.some(Boolean) && ["Amount", figures.amount(amount)],
      returned && ["Sends back", figures.amount(returned)],
      due != null && ["Due", figures.at(due)],
      release != null && ["Released", figures.at(release)],
      prize != null && ["Prize", figures.cost(prize)],
      cargo != null && ["Cargo", cargo],
      partner != null && [kind === "pickup" ? "To" : "From", stop(partner)],
      ...details,
    ].filter(Boolean);
  }

  /** Takes the words for the stop's states too. */
  function callTip(route, [index, arrival, start, end, load], states) {
    const rows = [
      states.length > 0 && ["State", states.join(", ")],
      ["By", vehicle(route.vehicle)],
      ["Arrival", figures.at(arrival)],
      start > arrival && ["Waiting", figures.length(start - arrival)],
      ["Service", figures.span({ from: start, to: end })],
      load.length > 0 && ["Load after", figures.load(load, problem.vehicles[route.vehicle].capacity)],
    ];
    return { title: stop(index), rows: [...rows.filter(Boolean), ...stopRows(index)] };
  }

  function routeTip(route) {
    const rows = [
      ["Stops", route.calls.length],
      ["Distance", figures.distance(route.distance)],
      ["Under way", figures.span({ from: route.departure, to: route.end })],
      problem.day.hasDuty && ["Duty", figures.length(route.end - route.departure)],
      route.overtime > 0 && ["Overtime", figures.length(route.overtime)],
      route.lateness > 0 && ["Lateness", figures.length(route.lateness)],
      route.reloads.length > 0 && ["Reloads", route.reloads.length],
    ].filter(Boolean);
    return { title: vehicle(route.vehicle), rows };
  }

  /** One line below a vehicle's name. */
  const routeLine = (route) =>
    [Tandem.count(route.calls.length, "stop"), figures.distance(route.distance), figures.span({ from: route.departure, to: route.end })].join(" · ");

  return { figures, described, task, stop, vehicleId, vehicle, shape, windows, stopRows, callTip, routeTip, routeLine };
};
