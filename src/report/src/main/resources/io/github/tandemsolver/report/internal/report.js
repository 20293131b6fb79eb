// Builds the page of a solve from the data in it.
"use strict";

(() => {
  const { element } = Tandem;
  const report = Tandem.data();
  const { problem, plans, backdrop } = report;
  const chooser = element("select", { id: "plan", ariaLabel: "Plan", hidden: plans.length < 2 });
  chooser.append(...plans.map((_, index) => element("option", {}, index ? `Alternative ${index}` : "Best plan")));
  chooser.onchange = () => show(chooser.selectedIndex);
  document.body.append(
    element(
      "header",
      { className: "title" },
      element("h1", {}, problem.name),
      element("span", { className: "muted" }, Tandem.subtitle(problem)),
      element("div", { className: "controls" }, chooser, Tandem.printButton()),
    ),
  );
  const planView = Tandem.planView(document.body.appendChild(element("main")));
  const solverView = Tandem.solverView(planView.tabs, show);
  planView.setBackdrop(backdrop);

  function show(index) {
    chooser.selectedIndex = index;
    solverView.update(report, index);
    planView.update(report, index);
  }

  show(0);
})();
