// Follows a job: its events say when to fetch the view, which happens at most twice a second.
"use strict";

Tandem.jobFeed = (path, onView, onFailure) => {
  const PAUSE_MILLIS = 500;
  const RETRY_MILLIS = 2000;
  let events = null;
  let progress = null;
  let stale = false;
  let fetching = false;
  let timer;

  const active = (state) => state?.status === "queued" || state?.status === "solving";
  /** No answer, or that of a proxy or of a service without its database. Any other would only be repeated. */
  const mayPass = ({ status }) => !status || status > 500;

  /** The progress is noted first, so that a view shown as finished is the last one. */
  async function refresh() {
    stale = true;
    if (fetching) return;
    clearTimeout(timer);
    fetching = true;
    let again = false;
    while (stale && !document.hidden) {
      stale = false;
      const state = progress;
      try {
        const view = await Tandem.server.json(`${path}/view`);
        if (state) onView(view, state, active(state));
        again = (!progress || active(progress)) && events.readyState !== EventSource.OPEN;
      } catch (error) {
        onFailure(error, state, active(state));
        again = mayPass(error);
      }
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLIS));
    }
    fetching = false;
    if (again) timer = setTimeout(follow, RETRY_MILLIS);
  }

  /** A hidden tab lets go of its stream, because a browser has only six connections for all tabs. */
  function follow() {
    events?.close();
    progress = null;
    if (document.hidden) return;
    events = new EventSource(`${path}/events`);
    events.onmessage = ({ data }) => {
      progress = JSON.parse(data);
      if (!active(progress)) events.close();
      refresh();
    };
    events.onerror = refresh;
  }

  document.addEventListener("visibilitychange", follow);
  follow();
  return { follow };
};
