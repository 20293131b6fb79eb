// The form of an order, new or existing, and the VROOM job or shipment that it describes.
"use strict";

/** With the index of an order's first stop, the form starts as that order. */
Tandem.orderForm = (view, index) => {
  const { inputs, taskFields } = Tandem;
  const { field } = inputs;
  const { problem, words } = view;
  const known = problem.stops[index];
  const kinds = [["delivery", "A delivery from the depot"], ["pickup", "A collection for the depot"], ["shipment", "A pickup and its delivery"]];
  const isPair = (stop) => stop.kind !== "single";
  const kindOf = (stop) => (isPair(stop) ? "shipment" : stop.activity === "collection" ? "pickup" : "delivery");
  const kind = inputs.select("kind", kinds, known ? kindOf(known) : problem.stops.every(isPair) ? "shipment" : "delivery");
  const id = inputs.input("id", { value: inputs.freeId(problem, problem.stops, "New"), required: true });
  const dimensions = Math.max(0, ...problem.vehicles.map(({ capacity }) => capacity.length));
  const amounts = Array.from({ length: dimensions }, (_, i) => inputs.number(`amount-${i}`, { min: 0, placeholder: "0", value: known?.amount[i] ?? "" }));
  const skills = inputs.input("skills", { value: known?.skills.join(", ") ?? "" });
  const priority = inputs.number("priority", { min: 0, max: 100, step: 1, placeholder: "0", value: known?.priority || "" });
  const tasks = {
    pickup: taskFields(view, "pickup", "Pickup", index),
    delivery: taskFields(view, "delivery", "Delivery", known?.partner),
    job: taskFields(view, "job", "Stop", index),
  };

  kind.onchange = () =>
    Object.entries(tasks).forEach(([role, { node }]) => (node.hidden = node.disabled = (role === "job") === (kind.value === "shipment")));
  kind.onchange();

  function read() {
    const amount = amounts.length ? amounts.map((input) => input.valueAsNumber || 0) : undefined;
    const rules = { skills: skills.value.split(",").map((skill) => skill.trim()).filter(Boolean), priority: priority.valueAsNumber || 0 };
    const own = known ? undefined : id.value.trim();
    if (kind.value !== "shipment") return { job: { id: own, ...tasks.job.read(), [kind.value]: amount, ...rules } };
    // A spreadsheet's pair has one id. In other files each stop has its own.
    const second = known || problem.hasTextIds || !/^\d+$/.test(own) ? own : String(BigInt(own) + 1n);
    return { shipment: { amount, pickup: { id: own, ...tasks.pickup.read() }, delivery: { id: second, ...tasks.delivery.read() }, ...rules } };
  }

  const unit = (i) => `Amount (${words.figures.amountUnit(i)})`;
  return {
    fields: [
      !known && inputs.row(field("Kind", kind, "wide"), field("Id", id)),
      ...Object.values(tasks).map(({ node }) => node),
      inputs.row(amounts.map((input, i) => field(unit(i), input)), field("Skills", skills), field("Priority (0–100)", priority)),
    ],
    read,
  };
};
