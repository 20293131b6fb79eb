// A street map for Leaflet, from the polylines in the page. It names the streets in view once they are large enough.
"use strict";

Tandem.streetLayer = (map, streets) => {
  // Widths are in pixels at zoom 15. A rank is drawn from its first zoom on, and named from its second.
  const RANKS = {
    path: { colour: "#cbc6bb", width: 1.2, drawn: 13, named: 17 },
    local: { colour: "#ffffff", width: 3, drawn: 11, named: 16 },
    main: { colour: "#fbf3d0", width: 4.5, drawn: 0, named: 14.5 },
    highway: { colour: "#f8dcab", width: 6, drawn: 0, named: 13.5 },
  };
  const CASING = "#b9b4a8";
  const MOST_NAMES = 60;
  const PIXELS_PER_LETTER = 6;

  // Tiles cover the streets where they load.
  map.createPane("streets").style.zIndex = 150;
  map.createPane("names").style.zIndex = 160;
  const renderer = L.canvas({ pane: "streets" });
  const names = L.layerGroup().addTo(map);
  const ranks = Object.entries(RANKS).map(([rank, look]) => {
    const byName = Object.entries(streets[rank] ?? {}).map(([name, pieces]) => ({
      name,
      lines: pieces.map((piece) => Tandem.decodePolyline(piece).map(({ x, y }) => L.latLng(y, x))),
    }));
    const layer = (color) => L.polyline(byName.flatMap(({ lines }) => lines), { renderer, interactive: false, color });
    return { ...look, byName, casing: rank === "path" ? null : layer(CASING), fill: layer(look.colour) };
  });

  function restyle() {
    const zoom = map.getZoom();
    const scale = Math.min(2.5, 1.45 ** (zoom - 15));
    for (const [part, border] of [["casing", 1.2], ["fill", 0]]) {
      for (const rank of ranks.filter((each) => each[part])) {
        if (zoom < rank.drawn) rank[part].remove();
        else rank[part].setStyle({ weight: Math.max(0.7, rank.width * scale) + border }).addTo(map).bringToFront();
      }
    }
  }

  /** The middle and direction of a street's longest straight stretch in view. */
  function placeFor(lines, view) {
    let best = null;
    for (const line of lines) {
      for (let i = 1; i < line.length; i++) {
        if (!view.contains(line[i]) || !view.contains(line[i - 1])) continue;
        const [from, to] = [line[i - 1], line[i]].map((point) => map.latLngToContainerPoint(point));
        const length = from.distanceTo(to);
        if (length > (best?.length ?? 0)) {
          best = { length, middle: from.add(to).divideBy(2), angle: Math.atan((to.y - from.y) / (to.x - from.x)) };
        }
      }
    }
    return best;
  }

  function rename() {
    names.clearLayers();
    const view = map.getBounds();
    const taken = [];
    for (const { byName } of ranks.filter(({ named }) => map.getZoom() >= named).reverse()) {
      for (const { name, lines } of byName) {
        const place = name && taken.length < MOST_NAMES && placeFor(lines, view);
        const reach = (name.length * PIXELS_PER_LETTER) / 2;
        if (!place || place.length < reach / 2) continue;
        if (taken.some((other) => other.middle.distanceTo(place.middle) < other.reach + reach)) continue;
        taken.push({ ...place, reach });
        const html = Tandem.element("span", {}, name);
        html.style.transform = `translate(-50%, -50%) rotate(${place.angle}rad)`;
        const icon = L.divIcon({ className: "street-name", html, iconSize: [0, 0] });
        const options = { icon, pane: "names", interactive: false, keyboard: false };
        names.addLayer(L.marker(map.containerPointToLatLng(place.middle), options));
      }
    }
  }

  map.on("zoomend", restyle).on("moveend", rename);
  restyle();
  rename();
};
