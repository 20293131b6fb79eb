// The changes to orders. Each takes the view of the plan on show, and gives what the dialog of changes opens.
"use strict";

/** As the service's routes name the kinds of stops. */
Tandem.typeOf = ({ kind }) => (kind === "single" ? "job" : kind);

Tandem.orderChanges = (() => {
  const { element, inputs } = Tandem;
  const routeOf = (stop) => `requests/${Tandem.typeOf(stop)}/${encodeURIComponent(stop.id)}`;
  const stopsOf = ({ problem }, index) => [index, problem.stops[index].partner].filter((stop) => stop != null).sort((a, b) => a - b);
  const nameOf = (view, index) => stopsOf(view, index).map(view.words.stop).join(" → ");

  /** What was not edited is left out, so that the order keeps whatever the form cannot show. */
  function difference(edited, before) {
    const isObject = (value) => value?.constructor === Object;
    const entries = Object.entries(edited).filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(before[key]));
    return Object.fromEntries(entries.map(([key, value]) => [key, isObject(value) ? difference(value, before[key]) : value]));
  }

  function add(view) {
    const form = Tandem.orderForm(view);
    const choices = element("fieldset", { id: "suggestions" });
    const choice = (value, text) =>
      element("label", { className: "check" }, inputs.input("suggestion", { type: "radio", value, checked: value === "" }), text);
    return {
      title: "Add an order",
      fields: form.fields,
      confirm: "Add",
      change(isReal) {
        const vehicle = (isReal && choices.querySelector(":checked")?.value) || undefined;
        return { method: "POST", route: "requests", body: { ...form.read(), vehicle } };
      },
      onTried({ suggestions, reason }) {
        const { suggestion } = Tandem.outcomeWords(view);
        choices.replaceChildren();
        if (suggestions.length === 0) return [element("p", { className: "alarm" }, `No route has room for it as it is: it ${reason}.`)];
        choices.append(
          element("legend", {}, "Suggestions"),
          choice("", "Let Tandem choose, and move it later if that helps"),
          ...suggestions.map((found) => choice(String(found.vehicle), suggestion(found))),
        );
        return [choices];
      },
    };
  }

  function edit(view, index) {
    const stops = stopsOf(view, index);
    // A delivery that is fetched from a breakdown has two stops, but is still edited as a job.
    const own = stops.find((stop) => view.problem.stops[stop].kind === "single") ?? stops[0];
    const form = Tandem.orderForm(view, own);
    const before = form.read();
    const [key] = Object.keys(before);
    return {
      title: "Edit an order",
      note: nameOf(view, index),
      fields: form.fields,
      stops,
      confirm: "Save",
      change: () => ({ method: "PATCH", route: routeOf(view.problem.stops[own]), body: { [key]: difference(form.read()[key], before[key]) } }),
    };
  }

  /** Without a vehicle, the menu starts at the first other one. */
  function move(view, index, target) {
    const { problem, words, states } = view;
    const present = states.stop(index).visit?.route.vehicle;
    const able = problem.vehicles.map((_, vehicle) => vehicle).filter((vehicle) => vehicle === target || !states.vehicleTag(vehicle));
    const entries = able.map((vehicle) => [vehicle, words.vehicle(vehicle) + (vehicle === present ? " (has it now)" : "")]);
    const menu = inputs.select("vehicle", entries, target ?? able.find((vehicle) => vehicle !== present));
    return {
      title: "Move an order",
      note: nameOf(view, index),
      fields: [inputs.row(inputs.field("To the vehicle", menu, "wide"))],
      stops: stopsOf(view, index),
      confirm: "Move and lock",
      change: () => ({ method: "PUT", route: `${routeOf(problem.stops[index])}/vehicle`, body: { vehicle: problem.vehicles[menu.value].id } }),
    };
  }

  const removal = (title, confirm, suffix) => (view, index) => ({
    title,
    note: nameOf(view, index),
    confirm,
    change: () => ({ method: "DELETE", route: routeOf(view.problem.stops[index]) + suffix }),
  });

  return { add, edit, move, release: removal("Let Tandem move an order again", "Unlock", "/vehicle"), cancel: removal("Cancel an order", "Cancel the order", "") };
})();
