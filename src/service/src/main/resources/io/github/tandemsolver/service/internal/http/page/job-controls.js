// The buttons and menus that open changes: those of the whole job, and those in the rows of the stop table.
"use strict";

/** `viewOf` gives the view of the best plan, which is the one that a change is made to. */
Tandem.jobControls = (dialog, viewOf) => {
  const { element, menuButton, orderChanges, progressChanges, fleetChanges } = Tandem;
  const opens = (change, view, ...subject) => () => dialog.open(change(view ?? viewOf(), ...subject));
  const rowButton = (name, key, entries) => menuButton({ className: "more", textContent: "⋯", title: name, ariaLabel: name }, key, entries);

  function stopEntries(index) {
    const view = viewOf();
    return [
      ["Move to another vehicle…", opens(orderChanges.move, view, index)],
      view.states.stop(index).locked && ["Unlock…", opens(orderChanges.release, view, index)],
      ["Edit…", opens(orderChanges.edit, view, index)],
      ["Cancel the order…", opens(orderChanges.cancel, view, index)],
    ];
  }

  function vehicleEntries(index) {
    const view = viewOf();
    return [
      ["Report progress…", opens(progressChanges.report, view, index)],
      ["Report a breakdown…", opens(fleetChanges.breakDown, view, index)],
      ["Withdraw…", opens(fleetChanges.withdraw, view, index)],
    ];
  }

  return {
    job: [
      element("button", { id: "add", className: "primary", onclick: opens(orderChanges.add) }, "Add an order"),
      element("button", { id: "clock", onclick: opens(progressChanges.clock) }, "Set the time"),
      menuButton({ id: "fleet", textContent: "Fleet ▾" }, null, () => [
        ["Add a vehicle…", opens(fleetChanges.add)],
        ["Set the price of a move…", opens(fleetChanges.priceMoves)],
      ]),
    ],
    stop: (index) => rowButton("Change this order", `order ${index}`, () => stopEntries(index)),
    vehicle: (index) => rowButton("Report on this vehicle, or withdraw it", `vehicle ${index}`, () => vehicleEntries(index)),
    onDrop: (view, stop, vehicle) => opens(orderChanges.move, view, stop, vehicle)(),
  };
};
