// The fields of one stop of an order, and the VROOM task that they describe. With the index of a stop, they start as its values.
"use strict";

Tandem.taskFields = (view, role, title, index) => {
  const { element, inputs } = Tandem;
  const { field } = inputs;
  const { problem, words } = view;
  const NEVER = 1e16;
  const known = problem.stops[index];
  const perMinute = problem.clock ? 60 : 1;

  const depots = new Map(problem.vehicles.filter(({ start }) => start).map((vehicle) => [vehicle.startLocation, vehicle]));
  const place = inputs.select(`${role}-place`, [
    ...(known ? [["same", "Where it is"]] : []),
    problem.takesCoordinates ? ["new", "At coordinates"] : ["", "Choose…"],
    ...[...depots].map(([location, { id }]) => [location, depots.size > 1 ? `Start of ${words.vehicleId(id)}` : "Depot"]),
    ...problem.stops.map(({ location }, stop) => [location, words.stop(stop)]),
  ]);
  const point = inputs.coordinates(view, role, { required: true });
  place.onchange = () => point.inputs.forEach((input) => (input.parentNode.hidden = input.disabled = place.value !== "new"));
  place.onchange();

  const description = inputs.input(`${role}-description`, { value: known?.description ?? "" });
  const [first, ...laterWindows] = known?.windows ?? [];
  const from = inputs.time(view, `${role}-from`).set(first?.from || null);
  const to = inputs.time(view, `${role}-to`).set(first?.to);
  const service = inputs.number(`${role}-service`, { min: 0, placeholder: "0", value: known?.service ? known.service / perMinute : "" });

  function read() {
    const windows = [{ from: from.read() ?? 0, to: to.read() }, ...laterWindows];
    return {
      description: description.value || (known?.description ? "" : undefined),
      location: place.value === "new" ? point.read() : undefined,
      location_index: /^\d+$/.test(place.value) ? Number(place.value) : undefined,
      time_windows: from.value || to.value || laterWindows.length ? windows.map((window) => [window.from, window.to ?? NEVER]) : [],
      service: Math.round(100 * perMinute * (service.valueAsNumber || 0)) / 100,
    };
  }

  const node = element(
    "fieldset",
    {},
    element("legend", {}, title),
    inputs.row(field("Name", description, "wide"), field("Place", place, "wide")),
    inputs.row(point.fields),
    inputs.row(field("Not before", from), field("Not after", to), field(problem.clock ? "Service (min)" : "Service time", service)),
  );
  return { node, read };
};
