// The dialog of every change. It tries the change whenever a field is edited, and commits only one whose outcome is on show.
//
// open({ title, note?, fields?, confirm, change, stops?, onTried? }):
//   change   gives { method, route, body? }; it is told whether this is the real call
//   stops    the indices of the stops that the change is about
//   onTried  gives the nodes that show a dry run's answer, in place of the usual words
"use strict";

Tandem.changeDialog = (path, viewOf, onChanged) => {
  const { element, server } = Tandem;
  const TYPING_MILLIS = 250;
  const dialog = document.getElementById("change");
  const form = dialog.querySelector("form");
  const [outcome, refusal, button] = ["outcome", "refusal", "confirm"].map((id) => document.getElementById(id));
  let current;
  let timer;
  /** Counts the edits, so that the answer for earlier values is dropped. */
  let edits = 0;

  function send(isReal) {
    const { method, route, body } = current.change(isReal);
    const headers = { "Content-Type": "application/json" };
    return server.json(`${path}/${route}${isReal ? "" : "?dry_run=true"}`, { method, headers, body: body && JSON.stringify(body) });
  }

  const inWords = (answer) =>
    Tandem.outcomeWords(viewOf()).effects(answer, current.stops ?? []).map(([text, isBad]) => element("p", { className: isBad ? "alarm" : "" }, text));

  async function tryOut(edit) {
    if (!form.checkValidity()) return;
    outcome.replaceChildren(element("p", { className: "muted" }, "Trying it…"));
    try {
      const answer = await send(false);
      if (edit !== edits) return;
      outcome.replaceChildren(...(current.onTried ?? inWords)(answer), ...answer.warnings.map((text) => element("p", { className: "muted" }, text)));
      button.disabled = false;
    } catch (error) {
      if (edit !== edits) return;
      outcome.replaceChildren();
      Tandem.alert(error.message, refusal);
    }
  }

  function edited(delay) {
    button.disabled = true;
    outcome.replaceChildren(element("p", { className: "muted" }, "Fill in the form to see what it would do."));
    Tandem.alert(null, refusal);
    clearTimeout(timer);
    timer = setTimeout(tryOut, delay, ++edits);
  }

  form.oninput = ({ target }) => {
    if (!outcome.contains(target)) edited(TYPING_MILLIS);
  };
  // A choice that is made by a program, rather than by hand, raises only this event.
  form.onchange = ({ target }) => {
    if (target instanceof HTMLSelectElement) edited(TYPING_MILLIS);
  };
  form.onsubmit = async (event) => {
    event.preventDefault();
    button.disabled = true;
    await Tandem.attempt(async () => {
      await send(true);
      dialog.close();
      onChanged();
    }, refusal);
  };
  dialog.onclose = () => {
    if (!dialog.open) edits++;
  };
  document.getElementById("cancel").onclick = () => dialog.close();

  return {
    open(next) {
      current = next;
      form.querySelector("h2").textContent = next.title;
      form.querySelector("header p").textContent = next.note ?? "";
      document.getElementById("fields").replaceChildren(...(next.fields ?? []).filter(Boolean));
      button.textContent = next.confirm;
      dialog.showModal();
      edited(0);
    },
  };
};
