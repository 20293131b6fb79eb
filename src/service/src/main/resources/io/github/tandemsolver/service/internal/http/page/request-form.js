// The form that adds a request to a job. A refusal leaves what was typed in place.
"use strict";

Tandem.requestForm = (form, send) => {
  const { field, numberInput, taskFields } = Tandem;
  const { kind } = form.elements;
  const [refusal, button] = ["#refusal", "#send"].map((selector) => form.querySelector(selector));
  let tasks = {};
  let amounts = [];

  function showKind() {
    for (const [role, { node }] of Object.entries(tasks)) {
      node.hidden = node.disabled = (role === "job") === (kind.value === "shipment");
    }
  }

  function read() {
    const amount = amounts.length ? amounts.map((input) => input.valueAsNumber || 0) : undefined;
    return kind.value === "shipment"
      ? { shipment: { amount, pickup: tasks.pickup.read(), delivery: tasks.delivery.read() } }
      : { job: { ...tasks.job.read(), [kind.value]: amount } };
  }

  function open(problem) {
    if (!form.hidden) return;
    const ids = problem.stops.map(({ id }) => Number(id)).filter((id) => Number.isSafeInteger(id + 2));
    const freeId = Math.max(0, ...ids) + 1;
    tasks = {
      pickup: taskFields(problem, "pickup", "Pickup", freeId),
      delivery: taskFields(problem, "delivery", "Delivery", freeId + 1),
      job: taskFields(problem, "job", "Stop", freeId),
    };
    const length = Math.max(0, ...problem.vehicles.map(({ capacity }) => capacity.length));
    amounts = Array.from({ length }, (_, i) => numberInput(`amount-${i}`, { min: 0, placeholder: "0" }));
    const label = (input, i) => field(length > 1 ? `Amount ${i + 1}` : "Amount", input);
    form.querySelector("#amounts").replaceChildren(...amounts.map(label));
    form.querySelector("#tasks").replaceChildren(...Object.values(tasks).map(({ node }) => node));
    showKind();
    Tandem.alert(null, refusal);
    form.hidden = false;
    kind.focus();
  }

  kind.onchange = showKind;
  form.querySelector("#cancel").onclick = () => (form.hidden = true);
  form.onsubmit = async (event) => {
    event.preventDefault();
    button.disabled = true;
    await Tandem.attempt(async () => {
      await send(read());
      form.hidden = true;
    }, refusal);
    button.disabled = false;
  };
  return { open };
};
