// A problem's figures with their units.
"use strict";

Tandem.figures = ({ clock, units, stops, vehicles }) => {
  const { number, DAY } = Tandem;
  const windows = [...stops.flatMap((stop) => stop.windows), ...vehicles.map(({ shift }) => shift)];
  const moments = windows.flatMap(({ from, to }) => [from, to]).filter((time) => clock && time >= Tandem.EARLIEST_UNIX_TIME);
  const midnight = moments.length ? Math.floor(moments.reduce((one, other) => Math.min(one, other)) / DAY) * DAY : 0;
  const times = Tandem.times(clock, midnight);
  const withUnit = (text, unit) => (unit ? `${text} ${unit}` : text);

  const length = (time) => (units.secondsPerTime ? Tandem.times(true).length(time * units.secondsPerTime) : `${number(time)} time units`);

  function distance(value) {
    if (units.distance === "time") return `${length(value)} of driving`;
    if (units.distance === "file") return `${number(value)} units`;
    return value < 1000 ? `${Math.round(value)} m` : `${number(Math.round(value / 100) / 10)} km`;
  }

  const cost = (value) => withUnit(value.toLocaleString("en", { minimumFractionDigits: units.currency ? 2 : 0, maximumFractionDigits: 2 }), units.currency || "in the file's prices");
  const amountUnit = (dimension) => units.amounts[dimension] || "units";

  return {
    ...times,
    /** The start of the first day in Unix time, or 0 if times have no dates. */
    midnight,
    spansDays: moments.some((time) => time > midnight + DAY),
    date: midnight ? new Date(midnight * 1000).toLocaleDateString("en-GB", { dateStyle: "full", timeZone: "UTC" }) : null,
    length,
    distance,
    cost,
    amountUnit,
    amount: (values) => values.map((value, i) => withUnit(number(value), units.amounts[i] || (value === 1 ? "unit" : "units"))).join(", "),
    load: (values, capacity) =>
      values.map((value, i) => withUnit([value, capacity[i]].filter((n) => n != null).map(number).join(" of "), amountUnit(i))).join("; "),
  };
};
