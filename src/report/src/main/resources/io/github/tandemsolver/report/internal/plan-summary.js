// A plan's totals, as a row of figures.
"use strict";

Tandem.planSummary = ({ problem, plan, words, states }) => {
  const { element, number } = Tandem;
  const { figures, routes } = plan;
  const { day, units } = problem;
  const { length, distance, cost, at } = words.figures;
  const sum = (name) => routes.reduce((total, route) => total + route[name], 0);
  const longestDuty = routes.reduce((longest, { departure, end }) => Math.max(longest, end - departure), 0);
  const stops = problem.stops.map((_, index) => states.stop(index));
  const count = (state) => stops.filter((stop) => stop[state]).length;
  const share = (part, whole) => `${number(part)} of ${number(whole)}`;

  /** The unit is set smaller than its number. */
  function tile(name, text, className = "") {
    const parts = text.split(/([\d.,:]*\d)/).map((part, index) => (index % 2 ? part : element("small", {}, part)));
    return element("div", { className }, element("span", {}, name), element("b", {}, parts));
  }

  return [
    states.now != null && tile("Now", at(states.now)),
    tile("Orders served", share(problem.requests - figures.unserved, problem.requests), figures.unserved ? "alarm" : ""),
    count("done") > 0 && tile("Stops done", share(count("done"), stops.length)),
    count("late") > 0 && tile("Late", Tandem.count(count("late"), "stop"), "alarm"),
    count("moved") > 0 && tile("Last change moved", Tandem.count(count("moved"), "stop")),
    tile("Vehicles", share(figures.vehicles, problem.vehicles.length)),
    units.distance !== "time" && tile("Distance", distance(figures.distance)),
    tile("Driving", length(figures.driving)),
    tile("Waiting", length(figures.waiting)),
    problem.measure === "cost" && units.isPriced && tile("Cost", cost(figures.cost)),
    day.hasDuty && tile("Longest duty", length(longestDuty)),
    day.hasOvertime && tile("Overtime", length(sum("overtime"))),
    day.hasDueTimes && tile("Lateness", length(sum("lateness"))),
    day.hasPrizes && tile("Lost prizes", cost(plan.lostPrizes)),
  ].filter(Boolean);
};

/** A spreadsheet's times are those of its own clock. Other Unix times are shown in UTC. */
Tandem.subtitle = (problem) => {
  const { date } = Tandem.figures(problem);
  return [date, Tandem.count(problem.stops.length, "stop"), date && !problem.hasTextIds && "times in UTC"].filter(Boolean).join(" · ");
};
