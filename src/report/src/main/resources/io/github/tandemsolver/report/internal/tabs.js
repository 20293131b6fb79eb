// Panels of which one is on show.
"use strict";

Tandem.tabs = (parent) => {
  const { element } = Tandem;
  const bar = parent.appendChild(element("div", { className: "tabs", role: "tablist" }));
  const tabs = [];

  function show(chosen) {
    for (const { button, panel } of tabs) {
      button.ariaSelected = String(panel === chosen);
      panel.hidden = panel !== chosen;
    }
    tabs.find(({ panel }) => panel === chosen).onShow();
  }

  return {
    /** Returns the tab: its `panel` to fill, and ways to `show` it and to `label` it. Without a label it is hidden. */
    add(name, text, onShow = () => {}) {
      const panel = parent.appendChild(element("div", { className: `panel ${name}-panel`, role: "tabpanel", hidden: tabs.length > 0 }));
      const button = element("button", { id: `${name}-tab`, role: "tab", ariaSelected: String(tabs.length === 0), onclick: () => show(panel) });
      tabs.push({ button: bar.appendChild(button), panel, onShow });

      function label(words) {
        if (button.textContent !== words) button.textContent = words;
        button.hidden = !words;
        if (!words && !panel.hidden) show(tabs[0].panel);
      }

      label(text);
      return { panel, label, show: () => show(panel) };
    },
  };
};
