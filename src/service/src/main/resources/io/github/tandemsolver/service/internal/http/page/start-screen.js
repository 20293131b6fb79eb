// Starts a job from a file or a sample, and lists the recent ones.
"use strict";

Tandem.startScreen = (screen) => {
  const { element, server, attempt } = Tandem;
  const RECENT_JOBS = 20;
  const dates = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const [time, objectives, file, drop, recent] = ["time", "objectives", "file", "drop", "recent"].map((id) =>
    document.getElementById(id),
  );

  async function submit(fileName, read) {
    if (screen.inert || !time.reportValidity()) return;
    const query = new URLSearchParams({ time: `${time.valueAsNumber}s`, name: fileName.replace(/(.)\.[^.]*$/, "$1") });
    if (objectives.value) query.set("objectives", objectives.value);
    screen.inert = true;
    await attempt(async () => {
      const headers = { "Content-Type": "application/octet-stream" };
      const body = await read();
      const { id, warnings } = await server.json(`route-plans?${query}`, { method: "POST", headers, body });
      // Only this answer has them, and the job's screen is a new page.
      sessionStorage.setItem(id, warnings.join("\n"));
      location.hash = id;
    });
    screen.inert = false;
  }

  const upload = (chosen) => chosen && submit(chosen.name, () => chosen);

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
    upload(file.files[0]);
    // Or the same file, once corrected, could not be chosen again.
    file.value = "";
  };
  document.ondragover = (event) => {
    event.preventDefault();
    drop.classList.add("over");
  };
  document.ondragleave = () => drop.classList.remove("over");
  document.ondrop = (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    upload(event.dataTransfer.files[0]);
  };
  for (const button of screen.querySelectorAll("#samples button")) {
    button.onclick = () => submit(button.value, async () => (await server.call(`page/samples/${button.value}`)).blob());
  }

  screen.hidden = false;
  attempt(async () => {
    const jobs = (await server.json("route-plans")).slice(0, RECENT_JOBS);
    recent.querySelector("tbody").append(...jobs.map(row));
    recent.hidden = jobs.length === 0;
  });
};
