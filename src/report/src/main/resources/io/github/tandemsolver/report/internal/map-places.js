// The places on a Leaflet map. Their markers stay from one drawing to the next, so that a tooltip survives an update.
"use strict";

/** With more places in sight, their numbers would hide each other. A selected route always has its numbers. */
Tandem.MOST_NUMBERED_PLACES = 160;

Tandem.mapPlaces = (map, { onPoint, onClick }) => {
  const SVG = "http://www.w3.org/2000/svg";
  const OUTLINES = {
    up: "M0,-8L5.8,-1.6V4.6H-5.8V-1.6Z",
    down: "M0,8L5.8,1.6V-4.6H-5.8V1.6Z",
    dot: "M-5.5,0a5.5,5.5 0 1,0 11,0a5.5,5.5 0 1,0 -11,0",
    square: "M-5.5,-5.5h11v11h-11Z",
    cross: "M-7,-4.5l2.5,-2.5l4.5,4.5l4.5,-4.5l2.5,2.5l-4.5,4.5l4.5,4.5l-2.5,2.5l-4.5,-4.5l-4.5,4.5l-2.5,-2.5l4.5,-4.5Z",
  };
  /** Without a number to hold, a triangle shows its direction better. */
  const SMALL_OUTLINES = { ...OUTLINES, up: "M0,-6.5L6.5,5L-6.5,5Z", down: "M0,6.5L6.5,-5L-6.5,-5Z" };
  /** Drawn in white on a small disc at the marker's shoulder. Only the first that applies is shown. */
  const BADGES = {
    done: ["#059669", "M-1.6,0l1.1,1.3l2.1,-2.5"],
    late: [Tandem.states.late, "M0,-1.8v2M0,1.7v0.1"],
    locked: [Tandem.ink, "M-1.3,0h2.6v1.4h-2.6ZM-0.9,0v-0.8a0.9,0.9 0 0,1 1.8,0v0.8"],
  };
  /** More markers with a shape of their own would make the map slow. */
  const MOST_SHAPES = 2500;
  const MOST_NUMBERS = Tandem.MOST_NUMBERED_PLACES;
  const markers = [];
  let places = [];
  let plain = false;

  function svgElement(tag, attributes, ...children) {
    const node = document.createElementNS(SVG, tag);
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.append(...children.filter(Boolean));
    return node;
  }

  function create(index, position) {
    const icon = () => L.divIcon({ className: "place", html: svgElement("svg", { viewBox: "-7 -7 14 14" }), iconSize: [0, 0] });
    const marker = plain
      ? L.circleMarker(position, { className: "place", bubblingMouseEvents: false })
      : L.marker(position, { icon: icon(), keyboard: false });
    return marker
      .bindTooltip(() => Tandem.tooltip(places[index].title, places[index].rows), { opacity: 1, sticky: true, offset: [10, 0] })
      .on({ mouseover: () => onPoint(index), mouseout: () => onPoint(null), click: () => onClick(places[index]) })
      .addTo(map);
  }

  function drawing(place, fill, label) {
    const [colour, sign] = BADGES[Object.keys(BADGES).find((state) => place[state])] ?? [];
    const edge = place.late ? Tandem.states.late : place.hollow ? place.colour : "#fff";
    return [
      place.moved && svgElement("circle", { class: "moved", r: 9.5, fill: Tandem.states.moved, opacity: 0.8 }),
      svgElement("path", { d: (label ? OUTLINES : SMALL_OUTLINES)[place.shape], fill, stroke: edge, "stroke-width": place.hollow || place.late ? 1.5 : 0.8 }),
      label && svgElement("text", { fill: place.done ? Tandem.ink : "#fff", "font-size": label.length > 2 ? 4.6 : 6.2 }, label),
      sign &&
        svgElement("g", { transform: "translate(5.5,-5.5)" }, svgElement("circle", { r: 3.3, fill: colour }), svgElement("path", { class: "sign", d: sign })),
    ].filter(Boolean);
  }

  function paint(marker, place, { size, opacity, label }) {
    const fill = place.hollow ? "#fff" : place.done ? Tandem.states.done : place.colour;
    const looks = JSON.stringify([place.shape, fill, size, opacity, label, place.stop, place.group, place.late > 0, place.locked, place.moved]);
    if (marker.looks === looks) return;
    marker.looks = looks;
    const node = marker.getElement();
    Tandem.setData(node, { stop: place.done ? null : place.stop, vehicle: place.group });
    if (plain) {
      const color = place.late ? Tandem.states.late : place.moved ? Tandem.states.moved : place.colour;
      marker.setRadius(size / 2.5).setStyle({ fillColor: fill, color, weight: color === place.colour ? 1 : 3, opacity, fillOpacity: opacity });
      return;
    }
    node.firstChild.replaceChildren(...drawing(place, fill, label));
    Object.assign(node.firstChild.style, { width: `${size}px`, height: `${size}px`, opacity });
  }

  return {
    point(index) {
      markers.forEach((marker) => marker.closeTooltip());
      markers[index].openTooltip();
    },
    draw(next, selected) {
      const wasPlain = plain;
      [places, plain] = [next, next.length > MOST_SHAPES];
      markers.splice(plain === wasPlain ? places.length : 0).forEach((marker) => marker.remove());
      const view = map.getBounds();
      const inSight = places.filter(({ at }) => view.contains([at.y, at.x])).length;
      const usual = inSight > 500 ? 8 : inSight > MOST_NUMBERS ? 11 : 14;
      places.forEach((place, index) => {
        const position = [place.at.y, place.at.x];
        const marker = (markers[index] ??= create(index, position));
        const isSelected = selected != null && place.group === selected;
        const isFaded = selected != null && place.group != null && !isSelected;
        const isLandmark = place.shape === "square" || place.shape === "cross";
        const label = place.number && !plain && (isSelected || (!isFaded && inSight <= MOST_NUMBERS)) ? String(place.number) : "";
        const size = label || place.shape === "cross" ? 22 : isLandmark || isSelected || place.late || place.moved ? 16 : usual;
        if (!marker.getLatLng().equals(position)) marker.setLatLng(position);
        paint(marker, place, { size, opacity: isFaded ? 0.25 : 1, label });
        marker.setZIndexOffset?.(isLandmark ? 2000 : isFaded ? 0 : place.done ? 500 : 1000);
      });
    },
  };
};
