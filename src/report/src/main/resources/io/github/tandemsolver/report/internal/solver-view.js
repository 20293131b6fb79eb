// A tab with the Pareto front and the convergence curve. Choosing a member of the front reports the index of its plan.
"use strict";

Tandem.solverView = (tabs, onChoose) => {
  const { element, card } = Tandem;
  const tab = tabs.add("solver", "Alternatives");
  const chartCard = (id, title, note) => card(tab.panel, title, note, element("div", { id, className: "side-chart" }));
  const frontCard = chartCard("front", "Pareto front", " ");
  const curveCard = chartCard("convergence", "Convergence", "The best plan over the time of the search");
  const front = Tandem.frontView(frontCard.lastChild, frontCard.firstChild.appendChild(element("div", { className: "controls" })), onChoose);
  const curve = Tandem.convergenceView(curveCard.lastChild);

  function unitsOf({ units }) {
    const time = { 0: "time units", 0.001: "ms", 1: "s", 60: "min" }[units.secondsPerTime];
    const distance = { metres: "m", time, file: "units" }[units.distance];
    const cost = units.isPriced ? units.currency || "file's prices" : time;
    return { distance, "longest-route": distance, cost, demand: units.amounts[0] || "units", waiting: time, duration: time, lateness: time, "longest-duty": time };
  }

  return {
    /** With `seconds`, the curve goes on to that time, also while nothing improves. */
    update({ problem, front: found, convergence }, shown, seconds = 0) {
      const units = unitsOf(problem);
      const named = (name) => (units[name] ? `${name} (${units[name]})` : name);
      const last = convergence.at(-1);
      frontCard.hidden = found.members.length === 0;
      frontCard.querySelector("p").textContent = found.members.length > 1 ? "Click a plan to show it" : "It has one plan";
      front.update({ ...found, criteria: found.criteria.map(named) }, shown);
      curveCard.hidden = !last;
      curve.update([...convergence, ...(last?.seconds < seconds ? [{ ...last, seconds }] : [])], problem.measure, named);
      tab.label(frontCard.hidden && curveCard.hidden ? "" : "Alternatives");
    },
  };
};
