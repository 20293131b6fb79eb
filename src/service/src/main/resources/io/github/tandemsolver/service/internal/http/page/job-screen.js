// One job, live: the report's views, and the controls that stop it, change it and download its plans.
"use strict";

Tandem.jobScreen = (screen, id) => {
  const { element, server, attempt, number } = Tandem;
  const path = `route-plans/${encodeURIComponent(id)}`;
  const [name, badge, size, stop, add, chooser, waiting] = ["name", "status", "size", "stop", "add", "plan", "waiting"]
    .map((part) => document.getElementById(part));
  const downloads = screen.querySelectorAll(".download");
  let views = null;
  let data = null;
  let solving = false;
  let troubled = false;
  /** The values of the chosen member of the front, since its index changes during a solve; null for the best plan. */
  let chosen = null;

  function createViews() {
    const plan = Tandem.planView(screen.querySelector("main"));
    if (data.problem.layout === "geographic") {
      // The plan is of use without its streets.
      server.json(`${path}/backdrop`).then(plan.setBackdrop, () => {});
    }
    const card = (part, title, note) =>
      Tandem.card(plan.aside, title, note, element("div", { id: part, className: "side-chart" }));
    const front = card("front", "Pareto front", "Click a plan to show it.");
    const convergence = card("convergence", "Convergence", "The best plan over time.");
    const controls = front.firstChild.appendChild(element("div", { className: "controls" }));
    return {
      plan,
      front: Tandem.frontView(front.lastChild, controls, choose),
      convergence: Tandem.convergenceView(convergence.lastChild),
    };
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
    const { plans, front } = data;
    const shown = shownPlan();
    Tandem.options(chooser, plans.map((_, index) => [index, index ? `Alternative ${index}` : "Best plan"]));
    chooser.selectedIndex = shown;
    chooser.hidden = plans.length < 2;
    for (const button of downloads) {
      // The service finds an alternative by its place in the front, which holds still only after the solve.
      button.disabled = solving && shown > 0;
      button.hidden = button.value === "geojson" && data.problem.layout !== "geographic";
      button.title = button.disabled ? "Stop the solve to download an alternative." : "";
    }
    views.front.update(front, shown);
    views.plan.update(data, shown);
  }

  /** The curve goes on to the present, also while nothing improves. */
  function drawConvergence(seconds) {
    const last = data.convergence.at(-1);
    const present = last?.seconds < seconds ? [{ ...last, seconds }] : [];
    views.convergence.update([...data.convergence, ...present], data.problem.measure);
  }

  function showStatus(status, active) {
    Object.assign(badge, { textContent: status, className: `status ${status}` });
    stop.hidden = !active;
    troubled ||= status === "failed";
    if (status === "failed") Tandem.alert("The solve failed.\nMaybe see the service's log.");
  }

  function show(view, { status, millis, vehicles }, active) {
    [data, solving] = [view, active];
    if (troubled) Tandem.alert(null);
    troubled = false;
    const { problem } = data;
    document.title = `${problem.name} - Tandem`;
    name.textContent = problem.name;
    const zone = Tandem.isUnixTime(problem) ? " · times in UTC" : "";
    size.textContent = `${number(Math.round(millis / 1000))} s · ${number(problem.stops.length)} stops${zone}`;
    showStatus(status, active);
    add.disabled = false;
    waiting.hidden = vehicles != null;
    const awaited = status === "queued" ? "a free solver" : "the first plan";
    waiting.textContent = active ? `Waiting for ${awaited}…` : "The job ended before it had a plan.";
    if (vehicles == null) return;
    views ??= createViews();
    draw();
    drawConvergence(millis / 1000);
  }

  async function download(format) {
    const plan = shownPlan();
    const source = plan === 0 ? "plan" : `front/${shownMember()}`;
    const fileName = `${data.problem.name}-${plan === 0 ? "plan" : `alternative-${plan}`}.${format}`;
    const href = URL.createObjectURL(await (await server.call(`${path}/${source}?format=${format}`)).blob());
    element("a", { href, download: fileName }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  const feed = Tandem.jobFeed(path, show, (error, state, active) => {
    troubled = true;
    Tandem.alert(error.message);
    // What made a job fail may also keep it from being shown.
    if (state) showStatus(state.status, active);
  });
  const form = Tandem.requestForm(document.getElementById("request"), async (request) => {
    const headers = { "Content-Type": "application/json" };
    await server.call(`${path}/requests`, { method: "POST", headers, body: JSON.stringify(request) });
    chosen = null;
    feed.follow();
  });
  add.onclick = () => form.open(data.problem);
  stop.onclick = () => attempt(() => server.call(path, { method: "DELETE" }));
  chooser.onchange = () => choose(chooser.selectedIndex);
  downloads.forEach((button) => (button.onclick = () => attempt(() => download(button.value))));
  Tandem.alert(sessionStorage.getItem(id), document.getElementById("warnings"));
  screen.hidden = false;
};
