// A route as a driver lives it: its start, its stops, breaks and reloads in their order, and its end.
// Each row is { name, start, end, load? }. That of a stop also has its index as `stop`, and its `arrival`.
"use strict";

Tandem.routeRows = ({ problem, words }, route) => {
  const { start, end } = problem.vehicles[route.vehicle];
  const halts = [
    ...route.calls.map(([stop, arrival, begins, ends, load], position) => ({
      name: problem.stops[stop].description ?? words.task(stop),
      stop,
      arrival,
      start: begins,
      end: ends,
      load,
      order: position + 0.5,
    })),
    ...route.rests.map((rest) => ({ ...rest, name: words.described("Break", rest.description), order: rest.nextCall })),
    ...route.reloads.map((reload) => ({ ...reload, name: words.described("Reload", reload.description), order: reload.nextCall })),
  ].sort((one, other) => one.order - other.order || one.start - other.start);
  return [
    start && { name: "Start", start: route.departure, end: route.departure, load: route.initialLoad },
    ...halts,
    end && { name: "End", start: route.end, end: route.end },
  ].filter(Boolean);
};
