// Where a plan has each stop, and what has become of its stops and vehicles during the day.
"use strict";

Tandem.stopStates = (problem, plan, words) => {
  const { now = null, vehicles = [], late = {}, locked = [], moved = {} } = plan.progress ?? {};
  const vehicle = (index) => vehicles[index] ?? { status: "in_service", hasLeft: false, done: 0, at: null };
  const visits = new Map(plan.routes.flatMap((route) => route.calls.map((call, position) => [call[0], { route, call, position }])));

  function stop(index) {
    const visit = visits.get(index);
    const afterDue = visit ? visit.call[2] - (problem.stops[index].due ?? Infinity) : 0;
    const lateBy = Math.max(late[index] ?? 0, afterDue);
    return {
      visit,
      number: visit ? visit.position + 1 : null,
      done: Boolean(visit) && visit.position < vehicle(visit.route.vehicle).done,
      late: lateBy > 0 && lateBy,
      locked: locked.includes(index),
      moved: moved[index] ?? false,
    };
  }

  /** Pairs of a state and its words. */
  function tags(index) {
    const state = stop(index);
    return [
      state.done && ["done", "Done"],
      state.late && ["late", `Late by ${words.figures.length(state.late)}`],
      state.locked && !state.done && ["locked", "Locked"],
      state.moved && ["moved", `Moved from ${words.vehicleId(state.moved)}`],
    ].filter(Boolean);
  }

  const vehicleTag = (index) => ({ broken_down: ["broken", "Broken down"], withdrawn: ["withdrawn", "Withdrawn"] })[vehicle(index).status];
  const tip = (route, call) => words.callTip(route, call, tags(call[0]).map(([, text]) => text));
  return { now, stop, tags, tip, vehicle, vehicleTag };
};
