// What the dry run of a change has found, in words.
"use strict";

Tandem.outcomeWords = ({ problem, plan, words }) => {
  const { count } = Tandem;
  const { figures } = words;
  const signed = (value, show) => `${value < 0 ? "−" : "+"}${show(Math.abs(value))}`;

  /** Without prices, the cost is the time of driving. */
  function added({ added_cost: cost, added_distance: distance }) {
    const price = problem.units.isPriced ? signed(cost, figures.cost) : `${signed(cost, figures.length)} of driving`;
    const isCost = problem.measure === "cost";
    return [isCost && price, (!isCost || problem.units.distance !== "time") && signed(distance, figures.distance)].filter(Boolean).join(", ");
  }

  function suggestion(found) {
    const vehicle = problem.vehicles.findIndex(({ id }) => id === String(found.vehicle));
    return `${words.vehicle(vehicle)} at ${found.steps.map(({ start }) => figures.at(start)).join(" and ")}: ${added(found)}`;
  }

  /** Lines of [text, whether it is bad news]. `own` has the indices of the stops that the change is about. */
  function effects(answer, own) {
    const { routes, unassigned, moved = [] } = answer.plan;
    const isStop = (step, index) => String(step.id) === problem.stops[index].id && step.type === Tandem.typeOf(problem.stops[index]);
    const steps = routes.flatMap((route) => route.steps);
    const wasUnserved = plan.unserved.flatMap(({ stop }) => [stop, problem.stops[stop].partner]).filter((index) => index != null);
    const lost = unassigned.filter((step) => !wasUnserved.some((index) => isStop(step, index)));
    const others = moved.filter((step) => step.to != null && !own.some((index) => isStop(step, index)));
    const late = steps.filter((step) => step.job != null && !step.done && step.violations.some(({ cause }) => cause === "delay"));
    const names = (some) => some.slice(0, 3).map((step) => step.description ?? step.id).join(", ") + (some.length > 3 ? " and more" : "");
    const times = steps.filter((step) => own.some((index) => isStop(step, index))).map((step) => figures.at(step.arrival + step.waiting_time));
    return [
      [`Change to the plan: ${added(answer)}`],
      times.length > 0 && [`The order is served at ${times.join(" and ")}.`],
      others.length > 0 && [`${count(others.length, "other stop")} would go to another vehicle: ${names(others)}`],
      late.length > 0 && [`${count(late.length, "stop")} would be late: ${names(late)}`, true],
      lost.length > 0 && [`${count(lost.length, "stop")} would not be served: ${names(lost)}`, true],
    ].filter(Boolean);
  }

  return { suggestion, effects };
};
