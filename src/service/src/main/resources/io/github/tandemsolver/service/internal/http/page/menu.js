// A button that opens a menu. The arrow keys move through the menu, and Escape closes it.
"use strict";

/** `entries` gives [text, action] for each entry, and may have false among them. `key` finds the button again after a redraw. */
Tandem.menuButton = (properties, key, entries) => {
  const { element } = Tandem;
  const menu = document.getElementById("menu");
  const GAP = 4;

  function open({ currentTarget }) {
    const box = currentTarget.getBoundingClientRect();
    const item = ([text, action]) =>
      element("button", { role: "menuitem", onclick: () => { menu.hidePopover(); action(); } }, text);
    const items = entries().filter(Boolean).map(item);
    menu.replaceChildren(...items);
    menu.onkeydown = (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      items.at((items.indexOf(document.activeElement) + step) % items.length).focus();
    };
    menu.showPopover();
    menu.style.left = `${Math.max(0, box.right - menu.offsetWidth)}px`;
    menu.style.top = `${Math.min(box.bottom + GAP, innerHeight - menu.offsetHeight - GAP)}px`;
    items[0].focus();
  }

  return Tandem.setData(element("button", { ...properties, ariaHasPopup: "menu", onclick: open }), { key });
};
