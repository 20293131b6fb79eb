// One job, live: the report's views, and the controls that stop it, change it and download its plans.
"use strict";

Tandem.jobScreen = (screen, id) => {
  const { element, server, attempt, number } = Tandem;
  const path = `route-plans/${encodeURIComponent(id)}`;
  const [name, badge, size, stop, chooser, waiting] = ["name", "status", "size", "stop", "plan", "waiting"]
    .map((part) => document.getElementById(part));
  let views = null;
  let data = null;
  let drawn = null;
  let seconds = 0;
  let solving = false;
  let troubled = false;
  /** The values of the chosen member of the front, since its index changes during a solve; null for the best plan. */
  let chosen = null;

  /** A change is made to the best plan, so that is shown first. */
  function bestView() {
    if (chosen) choose(0);
    return views.plan.view();
  }

  function createViews() {
    const controls = Tandem.jobControls(Tandem.changeDialog(path, bestView, feed.follow), bestView);
    const plan = Tandem.planView(screen.querySelector("main"), controls);
    Tandem.orderDrag(plan, (view, ...move) => controls.onDrop(chosen ? bestView() : view, ...move));
    stop.after(...controls.job);
    chooser.after(Tandem.menuButton({ id: "download", textContent: "Download ▾" }, null, downloads), Tandem.printButton());
    if (data.problem.layout === "geographic") {
      // The plan is of use without its streets.
      server.json(`${path}/backdrop`).then(plan.setBackdrop, () => {});
    }
    const solver = Tandem.solverView(plan.tabs, choose);
    const warnings = JSON.parse(sessionStorage.getItem(id) ?? "[]");
    const notes = plan.tabs.add("warnings", warnings.length ? `Warnings (${warnings.length})` : "");
    notes.panel.append(element("div", { id: "warnings", className: "scroll" }, warnings.map((text) => element("p", {}, text))));
    return { plan, solver };
  }

  /** The chosen member or, once that has left the front, the one most like it. -1 for the best plan. */
  function shownMember() {
    if (!chosen) return -1;
    const gap = (value, i) => Math.abs(value - chosen[i]) / (Math.abs(value) + Math.abs(chosen[i]) || 1);
    const gaps = data.front.members.map(({ values }) => values.reduce((sum, value, i) => sum + gap(value, i), 0));
    return gaps.indexOf(Math.min(...gaps));
  }

  const shownPlan = () => data.front.members[shownMember()]?.plan ?? 0;

  function choose(plan) {
    chosen = plan === 0 ? null : data.front.members.find((member) => member.plan === plan).values;
    draw();
  }

  function draw() {
    const { problem, plans } = data;
    const shown = shownPlan();
    Tandem.options(chooser, plans.map((_, index) => [index, index ? `Alternative ${index}` : "Best plan"]));
    chooser.selectedIndex = shown;
    chooser.hidden = plans.length < 2;
    // The service finds an alternative by its place in the front, which holds still only after the solve.
    const download = document.getElementById("download");
    download.disabled = solving && shown > 0;
    download.title = download.disabled ? "Stop the solve to download an alternative." : "";
    views.solver.update(data, shown, seconds);
    // A table that is drawn anew would lose a click that is under way.
    const content = JSON.stringify([problem, plans[shown]]);
    if (content !== drawn) views.plan.update(data, shown);
    drawn = content;
  }

  function showStatus(status, active) {
    Object.assign(badge, { textContent: status, className: `status ${status}` });
    stop.hidden = !active;
    troubled ||= status === "failed";
    if (status === "failed") Tandem.alert("The solve failed.\nMaybe see the service's log.");
  }

  function show(view, { status, millis, vehicles }, active) {
    [data, solving, seconds] = [view, active, millis / 1000];
    if (troubled) Tandem.alert(null);
    troubled = false;
    const { problem } = data;
    document.title = `${problem.name} - Tandem`;
    name.textContent = problem.name;
    size.textContent = `${Tandem.subtitle(problem)} · searched for ${number(Math.round(seconds))} s`;
    showStatus(status, active);
    waiting.hidden = vehicles != null;
    const awaited = status === "queued" ? "a free solver" : "the first plan";
    waiting.textContent = active ? `Waiting for ${awaited}…` : "The job ended before it had a plan.";
    if (vehicles == null) return;
    views ??= createViews();
    draw();
  }

  async function download(format) {
    const plan = shownPlan();
    const source = plan === 0 ? "plan" : `front/${shownMember()}`;
    const fileName = `${data.problem.name}-${plan === 0 ? "plan" : `alternative-${plan}`}.${format}`;
    const href = URL.createObjectURL(await (await server.call(`${path}/${source}?format=${format}`)).blob());
    element("a", { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  function downloads() {
    const { layout, hasTextIds } = data.problem;
    const entry = (text, format) => [`${text} (.${format})`, () => attempt(() => download(format))];
    return [
      entry("Workbook", "xlsx"),
      entry("Table", "csv"),
      entry("VROOM's JSON", "json"),
      layout === "geographic" && entry("For a map program", "geojson"),
      !hasTextIds && entry("Routes only", "sol"),
    ];
  }

  const feed = Tandem.jobFeed(path, show, (error, state, active) => {
    troubled = true;
    Tandem.alert(error.message);
    // What made a job fail may also keep it from being shown.
    if (state) showStatus(state.status, active);
  });
  stop.onclick = () => attempt(() => server.call(path, { method: "DELETE" }));
  chooser.onchange = () => choose(chooser.selectedIndex);
  screen.hidden = false;
};
