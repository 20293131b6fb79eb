// The fields of one stop of a new request, and the VROOM task that they describe.
"use strict";

Tandem.field = (text, control) => Tandem.element("label", {}, text, control);

Tandem.numberInput = (name, properties) =>
  Tandem.element("input", { name, type: "number", step: "any", ...properties });

Tandem.windowsOf = ({ stops, vehicles }) => [...stops.flatMap((stop) => stop.windows), ...vehicles.map((v) => v.shift)];

Tandem.isUnixTime = (problem) =>
  problem.clock && Tandem.windowsOf(problem).some(({ from }) => from >= Tandem.EARLIEST_UNIX_TIME);

Tandem.taskFields = (problem, role, title, freeId) => {
  const { element, field, numberInput } = Tandem;
  const DAY = 86400;
  const LATEST_TIME = 2 ** 32 - 1;
  const words = Tandem.planWords(problem);
  const shiftEnds = problem.vehicles.map(({ shift }) => shift.to ?? LATEST_TIME);
  const withinADay = problem.clock && Tandem.windowsOf(problem).every(({ from, to }) => (to ?? from) <= DAY);
  const timeType = Tandem.isUnixTime(problem) ? "datetime-local" : withinADay ? "time" : "number";

  const depots = new Map(problem.vehicles.filter(({ start }) => start).map((vehicle) => [vehicle.startLocation, vehicle]));
  const places = [
    ...[...depots].map(([location, { id }]) => [location, depots.size > 1 ? `Start of vehicle ${id}` : "Depot"]),
    ...problem.stops.map(({ location }, index) => [location, words.stop(index)]),
  ];
  const place = element("select", { name: `${role}-place`, required: true });
  if (problem.takesCoordinates) places.unshift(["new", "New coordinates"]);
  Tandem.options(place, [["", "Choose…"], ...places]);

  const id = numberInput(`${role}-id`, { value: freeId, min: 0, max: Number.MAX_SAFE_INTEGER, step: 1, required: true });
  const description = element("input", { name: `${role}-description` });
  const coordinates = ["x", "y"].map((axis) => numberInput(`${role}-${axis}`, { required: true }));
  const axes = problem.layout === "geographic" ? ["Longitude", "Latitude"] : ["x", "y"];
  const [from, to] = ["from", "to"].map((end) =>
    timeType === "number"
      ? numberInput(`${role}-${end}`, { min: 0 })
      : element("input", { name: `${role}-${end}`, type: timeType }),
  );
  const service = numberInput(`${role}-service`, { min: 0, placeholder: "0" });
  const unit = problem.clock && timeType === "number" ? " (seconds)" : "";
  const fields = element(
    "div",
    { className: "fields" },
    field("Place", place),
    coordinates.map((input, axis) => field(axes[axis], input)),
    field(`Not before${unit}`, from),
    field(`Not after${unit}`, to),
    field(problem.clock ? "Service (minutes)" : "Service time", service),
    field("Id", id),
    field("Description", description),
  );
  place.onchange = () => coordinates.forEach((input) => (input.parentNode.hidden = input.disabled = place.value !== "new"));
  place.onchange();

  /** A browser gives clock times and dates as milliseconds, the dates in UTC. */
  const time = (input, otherwise) => (input.value ? input.valueAsNumber / (timeType === "number" ? 1 : 1000) : otherwise);

  function read() {
    const task = { id: id.valueAsNumber };
    if (place.value === "new") task.location = coordinates.map((input) => input.valueAsNumber);
    else task.location_index = Number(place.value);
    if (from.value || to.value) task.time_windows = [[time(from, 0), time(to, Math.max(time(from, 0), ...shiftEnds))]];
    if (service.value) task.service = problem.clock ? Math.round(60 * service.valueAsNumber) : service.valueAsNumber;
    if (description.value) task.description = description.value;
    return task;
  }

  return { node: element("fieldset", {}, element("legend", {}, title), fields), read };
};
