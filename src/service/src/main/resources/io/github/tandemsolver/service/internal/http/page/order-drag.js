// Dragging an order with the mouse, from its row or its marker to a vehicle's lane, line or rows.
"use strict";

Tandem.orderDrag = (planView, onDrop) => {
  /** A shorter way is a click. */
  const LEAST_PIXELS = 6;
  const label = document.body.appendChild(Tandem.element("div", { id: "dragged", hidden: true }));
  let drag = null;

  const grabbed = (event) => event.button === 0 && !event.target.closest("[aria-haspopup]") && event.target.closest("[data-stop]");

  function end() {
    drag = null;
    label.hidden = true;
  }

  /** The order is kept by its view of the plan, since the solver may publish another during the drag. */
  function begin(event) {
    if (event.pointerType !== "mouse" || !grabbed(event)) return;
    drag = { view: planView.view(), stop: Number(grabbed(event).dataset.stop), x: event.clientX, y: event.clientY };
    event.stopPropagation();
  }

  function follow({ clientX: x, clientY: y }) {
    if (!drag || (label.hidden && Math.hypot(x - drag.x, y - drag.y) < LEAST_PIXELS)) return;
    const { words, states } = drag.view;
    const under = planView.vehicleAt(x, y);
    drag.target = under === states.stop(drag.stop).visit?.route.vehicle ? undefined : under;
    label.textContent = `${words.stop(drag.stop)} → ${drag.target == null ? "drop it on another vehicle" : words.vehicle(drag.target)}`;
    label.classList.toggle("over", drag.target != null);
    label.hidden = false;
    Object.assign(label.style, { left: `${Math.min(x + 12, innerWidth - label.offsetWidth)}px`, top: `${y + 12}px` });
  }

  addEventListener("pointerdown", begin, true);
  // Or the map would pan, and the table's text would be selected.
  addEventListener("mousedown", (event) => drag && (event.stopPropagation(), event.preventDefault()), true);
  addEventListener("pointermove", follow);
  addEventListener("pointerup", () => {
    if (drag?.target != null) onDrop(drag.view, drag.stop, drag.target);
    end();
  });
  addEventListener("pointercancel", end);
  addEventListener("keydown", ({ key }) => key === "Escape" && end());
};
