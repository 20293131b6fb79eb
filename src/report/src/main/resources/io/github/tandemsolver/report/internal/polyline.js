// Reads an encoded polyline of five decimals into points { x, y }.
"use strict";

Tandem.decodePolyline = (text) => {
  let index = 0;
  function next() {
    let value = 0;
    for (let shift = 0, digit = 32; digit >= 32; shift += 5) {
      digit = text.charCodeAt(index++) - 63;
      value |= (digit & 31) << shift;
    }
    return (value >>> 1) ^ -(value & 1);
  }
  const points = [];
  for (let x = 0, y = 0; index < text.length; ) {
    y += next();
    x += next();
    points.push({ x: x / 1e5, y: y / 1e5 });
  }
  return points;
};
