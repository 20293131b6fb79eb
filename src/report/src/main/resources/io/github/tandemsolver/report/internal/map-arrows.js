// Arrowheads that show the direction of a path. They are spaced in pixels, so they are made anew whenever the map moves.
"use strict";

Tandem.mapArrows = (map, points, spacing) => {
  const SIZE = 5;
  /** At a deep zoom one straight leg can be millions of pixels long, nearly all of them out of sight. */
  const MOST_STEPS = 500;
  const view = L.bounds([0, 0], map.getSize());
  const pixels = points.map(({ x, y }) => map.latLngToContainerPoint([y, x]));
  const heads = [];
  let ahead = spacing / 2;
  pixels.slice(1).forEach((to, index) => {
    const from = pixels[index];
    const length = from.distanceTo(to);
    const along = to.subtract(from).divideBy(length);
    const across = L.point(-along.y, along.x).multiplyBy(SIZE * 0.8);
    for (; ahead < length; ahead += Math.max(spacing, length / MOST_STEPS)) {
      const tip = from.add(along.multiplyBy(ahead));
      const base = tip.subtract(along.multiplyBy(SIZE * 1.4));
      if (view.contains(tip)) heads.push([base.add(across), tip, base.subtract(across)].map((pixel) => map.containerPointToLatLng(pixel)));
    }
    ahead -= length;
  });
  return heads;
};
