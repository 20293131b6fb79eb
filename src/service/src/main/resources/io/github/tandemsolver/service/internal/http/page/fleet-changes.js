// The changes to the fleet. Each gives what the dialog of changes opens.
"use strict";

Tandem.fleetChanges = (() => {
  const { inputs } = Tandem;
  const { field } = inputs;
  const NEVER = 1e16;
  const routeOf = ({ problem }, vehicle) => `vehicles/${encodeURIComponent(problem.vehicles[vehicle].id)}`;

  function add(view) {
    const { problem, words } = view;
    const like = inputs.select("like", problem.vehicles.map((_, index) => [index, words.vehicle(index)]));
    const id = inputs.input("id", { value: inputs.freeId(problem, problem.vehicles, "Extra"), required: true });
    const description = inputs.input("description");
    const [from, to] = ["from", "to"].map((name) => inputs.time(view, name));
    const start = inputs.coordinates(view, "start");
    like.onchange = () => {
      from.set(problem.vehicles[like.value].shift.from);
      to.set(problem.vehicles[like.value].shift.to);
    };
    like.onchange();

    function change() {
      const vehicle = { id: id.value.trim(), description: description.value || undefined, start: start.read(), time_window: [from.read() ?? 0, to.read() ?? NEVER] };
      return { method: "POST", route: "vehicles", body: { vehicle, like: problem.vehicles[like.value].id } };
    }

    return {
      title: "Add a vehicle",
      note: "It gets the capacity, skills, prices and depot of the one that it is like.",
      fields: [
        inputs.row(field("Like", like, "wide")),
        inputs.row(field("Id", id), field("Name", description, "wide")),
        inputs.row(field("Shift from", from), field("Shift to", to)),
        problem.takesCoordinates && inputs.row(Tandem.element("p", { className: "muted" }, "If it starts elsewhere:"), start.fields),
      ],
      confirm: "Add",
      change,
    };
  }

  function breakDown(view, vehicle) {
    const place = inputs.coordinates(view, "place");
    return {
      title: "Report a breakdown",
      note: `${view.words.vehicle(vehicle)} stops for good, and others fetch its goods. Report its progress first.`,
      fields: [view.problem.takesCoordinates && inputs.row(Tandem.element("p", { className: "muted" }, "If it is not at its last stop:"), place.fields)],
      confirm: "Report",
      change: () => ({ method: "POST", route: `${routeOf(view, vehicle)}/breakdown`, body: { location: place.read() } }),
    };
  }

  const withdraw = (view, vehicle) => ({
    title: "Withdraw a vehicle",
    note: `${view.words.vehicle(vehicle)} delivers what it has aboard, and takes no more work.`,
    confirm: "Withdraw",
    change: () => ({ method: "DELETE", route: routeOf(view, vehicle) }),
  });

  function priceMoves({ problem: { units } }) {
    const price = inputs.number("price", { min: 0, required: true });
    const unit = units.isPriced ? units.currency || "in the file's prices" : "seconds of driving";
    return {
      title: "Set the price of a move",
      note: "Once vehicles have left, Tandem gives a stop to another one only if that saves more than this.",
      fields: [inputs.row(field(`For each stop (${unit})`, price))],
      confirm: "Set",
      change: () => ({ method: "PUT", route: "costs", body: { per_move: price.valueAsNumber } }),
    };
  }

  return { add, breakDown, withdraw, priceMoves };
})();
