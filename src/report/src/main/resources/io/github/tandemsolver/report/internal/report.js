// Builds the page of a solve from the data in it.
"use strict";

(() => {
  const { element, card, number } = Tandem;
  const report = Tandem.data();
  const { problem, plans, front, convergence, backdrop } = report;
  const unixTime = problem.clock && plans[0].routes.some((route) => route.end >= Tandem.EARLIEST_UNIX_TIME);
  const size = `${number(problem.stops.length)} stops${unixTime ? " · times in UTC" : ""}`;
  const chooser = element("select", { id: "plan", ariaLabel: "Plan", hidden: plans.length < 2 });
  chooser.append(...plans.map((_, index) => element("option", {}, index ? `Alternative ${index}` : "Best plan")));
  chooser.onchange = () => show(chooser.selectedIndex);
  document.body.append(
    element(
      "header",
      { className: "title" },
      element("h1", {}, problem.name),
      element("span", { className: "muted" }, `Planned by Tandem · ${size}`),
      element("div", { className: "controls" }, chooser),
    ),
  );
  const planView = Tandem.planView(document.body.appendChild(element("main")));
  planView.setBackdrop(backdrop);

  function chartCard(id, title, note) {
    return card(planView.aside, title, note, element("div", { id, className: "side-chart" }));
  }

  let frontView = null;
  if (front.members.length > 0) {
    const note = front.members.length > 1 ? "Click a plan to show it." : "It has one plan.";
    const { firstChild: header, lastChild: box } = chartCard("front", "Pareto front", note);
    frontView = Tandem.frontView(box, header.appendChild(element("div", { className: "controls" })), show);
  }
  if (convergence.length > 0) {
    const { lastChild: box } = chartCard("convergence", "Convergence", "The best plan over time.");
    Tandem.convergenceView(box).update(convergence, problem.measure);
  }

  function show(index) {
    chooser.selectedIndex = index;
    frontView?.update(front, index);
    planView.update(report, index);
  }

  show(0);
})();
