// Starts a job from a file or a sample, and lists the recent ones.
"use strict";

Tandem.startScreen = (screen) => {
  const { element, server, attempt } = Tandem;
  const RECENT_JOBS = 20;
  const dates = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const [time, objectives, file, vehicles, drop, recent] = ["time", "objectives", "file", "vehicles", "drop", "recent"].map((id) =>
    document.getElementById(id),
  );
  /** The last file that was chosen. If it lacks its vehicles, they can follow. */
  let orders = null;

  function post(query, body, fleet) {
    if (!fleet) return server.json(`route-plans?${query}`, { method: "POST", headers: { "Content-Type": "application/octet-stream" }, body });
    const form = new FormData();
    form.append("orders", body);
    form.append("vehicles", fleet);
    return server.json(`route-plans/sheets?${query}`, { method: "POST", body: form });
  }

  async function submit(fileName, read, fleet) {
    if (screen.inert || !time.reportValidity()) return;
    const query = new URLSearchParams({ time: `${time.valueAsNumber}s`, name: fileName.replace(/(.)\.[^.]*$/, "$1") });
    if (objectives.value) query.set("objectives", objectives.value);
    screen.inert = true;
    await attempt(async () => {
      const { id, warnings } = await post(query, await read(), fleet);
      // Only this answer has them, and the job's screen is a new page.
      sessionStorage.setItem(id, JSON.stringify(warnings));
      location.hash = id;
    });
    screen.inert = false;
  }

  /** Of two files, that of the vehicles says so in its name, or else is the smaller. */
  function upload(files) {
    const isFleet = ({ name }) => Number(/vehicle|fleet/i.test(name));
    const [first, second = vehicles.files[0]] = [...files].sort((one, other) => isFleet(one) - isFleet(other) || other.size - one.size);
    orders = first;
    if (first) submit(first.name, () => first, second);
  }

  function row({ id, name, status, created }) {
    return element(
      "tr",
      {},
      element("td", {}, element("a", { href: `#${id}` }, name || id)),
      element("td", { className: "number muted" }, dates.format(new Date(created))),
      element("td", { className: "number" }, element("span", { className: `status ${status}` }, status)),
    );
  }

  file.onchange = () => {
    upload(file.files);
    // Or the same file, once corrected, could not be chosen again.
    file.value = "";
  };
  vehicles.onchange = () => orders && upload([orders]);
  document.ondragover = (event) => {
    event.preventDefault();
    drop.classList.add("over");
  };
  document.ondragleave = () => drop.classList.remove("over");
  document.ondrop = (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    upload(event.dataTransfer.files);
  };
  for (const button of screen.querySelectorAll("#samples button")) {
    button.onclick = () => submit(button.value, async () => (await server.call(`page/samples/${button.value}`)).blob());
  }

  screen.hidden = false;
  attempt(async () => {
    const jobs = await server.json(`route-plans?limit=${RECENT_JOBS}`);
    recent.querySelector("tbody").append(...jobs.map(row));
    recent.hidden = jobs.length === 0;
  });
};
