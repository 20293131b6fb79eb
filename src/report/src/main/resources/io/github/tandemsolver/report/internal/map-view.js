// Paths and places on a map or plane, with zoom and pan. It knows nothing of plans.
//
// update({ layout, paths, places, links, onRoads? }):
//   layout  "geographic", "plane" or "sketch"
//   paths   [{ group, colour, points: [{ x, y }], dashed?, title, rows }]
//   places  [{ group?, colour, at: { x, y }, shape, hollow?, title, rows }]; a shape is "up", "down", "dot", "square" or "cross".
//           A stop may also have its index as `stop`, its `number` in its route, and be `done`, `late`, `locked` or `moved`.
//   links   [{ from, to }], indices of places; drawn for the place under the mouse and for the selected group
"use strict";

Tandem.mapView = (container, onSelect) => {
  const CREDIT = '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors';
  const position = ({ x, y }) => [y, x];
  let scene = null;
  let backdrop = null;
  let selected = null;
  let allLinks = false;
  let map, places, paths, arrows, links, pointed, credit, fitted;

  function create() {
    map?.remove();
    const geographic = scene.layout === "geographic";
    map = L.map(container, {
      ...(geographic ? { maxZoom: 19 } : { crs: L.CRS.Simple, minZoom: -40, maxZoom: 40 }),
      zoomSnap: 0,
      wheelPxPerZoomLevel: 120,
      zoomAnimation: false,
      attributionControl: false,
    });
    container.classList.toggle("geographic", geographic);
    fit();
    [paths, arrows, links, pointed] = [0, 1, 2, 3].map(() => L.layerGroup().addTo(map));
    places = Tandem.mapPlaces(map, { onPoint: point, onClick: (place) => onSelect(place.group ?? null) });
    credit = L.control.attribution({ prefix: false }).addAttribution(CREDIT);
    if (geographic) L.control.scale({ imperial: false }).addTo(map);
    map.on("moveend", drawMarks);
    drawBackdrop();
  }

  /** An unserved place that lies very far off, as with swapped coordinates, would shrink the plan to a dot. */
  function bounds() {
    const around = (some) => L.latLngBounds(some.length ? some.map(({ at }) => position(at)) : [[0, 0]]);
    if (!scene.paths.length) return around(scene.places);
    const served = L.latLngBounds(scene.paths.flatMap(({ points }) => points.map(position)));
    const near = served.pad(2);
    const shown = scene.onRoads ? scene.places.filter(({ at }) => near.contains(position(at))) : scene.places;
    return around(shown).extend(served);
  }

  function fit() {
    const box = bounds();
    const isOnePoint = box.getNorthEast().equals(box.getSouthWest());
    const maxZoom = scene.layout === "geographic" ? 17 : isOnePoint ? 4 : undefined;
    map.fitBounds(box, { padding: [20, 20], animate: false, maxZoom });
    fitted = { centre: map.getCenter(), zoom: map.getZoom() };
  }

  const isAsFitted = () => map.getZoom() === fitted.zoom && map.getCenter().equals(fitted.centre, 0);

  function drawBackdrop() {
    if (!backdrop || scene.layout !== "geographic") return;
    if (Object.keys(backdrop.streets).length) Tandem.streetLayer(map, backdrop.streets);
    if (backdrop.tiles) L.tileLayer(backdrop.tiles, { maxZoom: 19 }).addTo(map);
    if (backdrop.tiles || Object.keys(backdrop.streets).length) credit.addTo(map);
  }

  function drawLinks(layer, some, look) {
    layer.clearLayers();
    for (const { from, to } of some) {
      const ends = [from, to].map((index) => position(scene.places[index].at));
      const line = L.polyline(ends, { color: Tandem.ink, dashArray: "4 4", interactive: false, noClip: true, ...look });
      layer.addLayer(line);
      line.getElement().setAttribute("marker-end", "url(#arrowhead)");
    }
  }

  function point(index) {
    const own = scene.links.filter(({ from, to }) => from === index || to === index);
    drawLinks(pointed, own, { className: "pointed", weight: 2, opacity: 1 });
  }

  function drawPath(path) {
    const isSelected = selected != null && path.group === selected;
    const weight = isSelected ? 4 : scene.places.length > 500 ? 1.5 : scene.onRoads ? 3 : 2;
    const opacity = selected != null && !isSelected ? 0.12 : 0.85;
    const dashArray = path.dashed ? "2 7" : null;
    const line = L.polyline(path.points.map(position), { className: "path", color: path.colour, weight, opacity, dashArray });
    line.bindTooltip(() => Tandem.tooltip(path.title, path.rows), { opacity: 1, sticky: true, offset: [10, 0] });
    paths.addLayer(line.on("click", () => onSelect(path.group)));
    Tandem.setData(line.getElement(), { vehicle: path.group });
    return line;
  }

  /** What depends on the zoom, and on the part of the map that is in sight. */
  function drawMarks() {
    arrows.clearLayers();
    const isCrowded = scene.places.length > 500 && selected == null;
    for (const { points, colour } of scene.paths.filter(({ group, dashed }) => !dashed && (selected == null || group === selected))) {
      const heads = Tandem.mapArrows(map, points, isCrowded ? 260 : 90);
      arrows.addLayer(L.polyline(heads, { className: "arrows", color: colour, weight: isCrowded ? 1.5 : 2.5, interactive: false, smoothFactor: 0 }));
    }
    places.draw(scene.places, selected);
  }

  function draw() {
    paths.clearLayers();
    scene.paths.map(drawPath).filter((_, index) => scene.paths[index].group === selected).forEach((line) => line.bringToFront());
    const inSelection = (link) => selected != null && scene.places[link.from].group === selected;
    drawLinks(links, scene.links.filter((link) => allLinks || inSelection(link)), { className: "link", weight: 1, opacity: 0.55 });
    drawMarks();
    if (scene.onRoads) credit.addTo(map);
  }

  container.insertAdjacentHTML(
    "afterend",
    `<svg class="definitions"><marker id="arrowhead" viewBox="0 0 10 10" refX="17" refY="5" markerWidth="9" markerHeight="9"
      markerUnits="userSpaceOnUse" orient="auto"><path d="M0,0L10,5L0,10Z"/></marker></svg>`,
  );
  new ResizeObserver(() => {
    if (!map || container.clientWidth === 0) return;
    const follows = isAsFitted();
    map.invalidateSize();
    if (follows) fit();
  }).observe(container);

  return {
    update(next) {
      const earlier = scene;
      scene = next;
      if (earlier?.layout !== next.layout) create();
      else if (isAsFitted() && !map.getBounds().contains(bounds())) fit();
      point(null);
      draw();
    },
    /** Takes { streets, tiles }, once. */
    setBackdrop(given) {
      backdrop = given;
      if (map) drawBackdrop();
    },
    select(group) {
      selected = group;
      draw();
    },
    showAllLinks(show) {
      allLinks = show;
      draw();
    },
    /** Brings a place into sight, and shows its tooltip. */
    reveal(index) {
      map.panInside(position(scene.places[index].at), { padding: [60, 60], animate: false });
      places.point(index);
    },
    /** To the paths of a group, or to everything if it has none. */
    zoomTo(group) {
      const points = scene.paths.filter((path) => path.group === group).flatMap((path) => path.points.map(position));
      if (points.length) map.fitBounds(points, { padding: [30, 30], animate: false, maxZoom: map.getZoom() + 5 });
      else fit();
    },
    resetZoom: fit,
  };
};
