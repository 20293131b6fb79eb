// The places on a Leaflet map. Their markers stay from one drawing to the next, so that a tooltip survives an update.
"use strict";

Tandem.mapPlaces = (map, { onPoint, onClick }) => {
  const SVG = "http://www.w3.org/2000/svg";
  const OUTLINES = {
    up: "M0,-6L6,5L-6,5Z",
    down: "M0,6L6,-5L-6,-5Z",
    dot: "M-5.5,0a5.5,5.5 0 1,0 11,0a5.5,5.5 0 1,0 -11,0",
    square: "M-5.5,-5.5h11v11h-11Z",
  };
  /** More markers with a shape of their own would make the map slow. */
  const MOST_SHAPES = 2500;
  const markers = [];
  let places = [];
  let plain = false;

  function shapedMarker(position) {
    const html = document.createElementNS(SVG, "svg");
    html.setAttribute("viewBox", "-7 -7 14 14");
    html.append(document.createElementNS(SVG, "path"));
    return L.marker(position, { icon: L.divIcon({ className: "place", html, iconSize: [0, 0] }), keyboard: false });
  }

  function create(index, position) {
    const marker = plain ? L.circleMarker(position, { className: "place", bubblingMouseEvents: false }) : shapedMarker(position);
    return marker
      .bindTooltip(() => Tandem.tooltip(places[index].title, places[index].rows), { opacity: 1, sticky: true, offset: [10, 0] })
      .on({ mouseover: () => onPoint(index), mouseout: () => onPoint(null), click: () => onClick(places[index]) })
      .addTo(map);
  }

  function paint(marker, { shape, colour, hollow }, size, opacity) {
    const [fill, stroke] = hollow ? ["#fff", colour] : [colour, "#fff"];
    if (plain) {
      marker.setRadius(size / 2.5).setStyle({ fillColor: fill, color: colour, weight: 1, opacity, fillOpacity: opacity });
      return;
    }
    const svg = marker.getElement().firstChild;
    svg.firstChild.setAttribute("d", OUTLINES[shape]);
    Object.assign(svg.style, { width: `${size}px`, height: `${size}px`, fill, stroke, strokeWidth: hollow ? 1.5 : 1, opacity });
  }

  return {
    draw(next, selected) {
      const wasPlain = plain;
      [places, plain] = [next, next.length > MOST_SHAPES];
      markers.splice(plain === wasPlain ? places.length : 0).forEach((marker) => marker.remove());
      const size = places.length > 500 ? 9 : places.length > 150 ? 12 : 15;
      places.forEach((place, index) => {
        const position = [place.at.y, place.at.x];
        const marker = (markers[index] ??= create(index, position));
        const isSelected = selected != null && place.group === selected;
        const isFaded = selected != null && place.group != null && !isSelected;
        if (!marker.getLatLng().equals(position)) marker.setLatLng(position);
        paint(marker, place, place.shape === "square" || isSelected ? 16 : size, isFaded ? 0.2 : 1);
        marker.setZIndexOffset?.(place.shape === "square" ? 2000 : isFaded ? 0 : 1000);
      });
    },
  };
};
