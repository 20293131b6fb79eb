// Puts times into words: seconds as on a clock, in UTC if they are Unix time, and other units as plain numbers.
// Moments of the day that begins at `midnight` get no date.
"use strict";

Tandem.EARLIEST_UNIX_TIME = 1e8;
Tandem.DAY = 86400;

Tandem.times = (clock, midnight = 0) => {
  const { DAY } = Tandem;
  const dates = new Intl.DateTimeFormat("en-GB", { day: "numeric", month: "short", timeZone: "UTC" });

  function moment(exact) {
    const seconds = Math.round(exact / 60) * 60;
    const date = new Date(seconds * 1000);
    if (Number.isNaN(date.getTime())) return Tandem.number(exact);
    const time = date.toISOString().slice(-13, -8);
    if (seconds >= midnight && seconds < midnight + DAY) return time;
    if (seconds >= Tandem.EARLIEST_UNIX_TIME) return `${dates.format(date)} ${time}`;
    return seconds < DAY ? time : `${time} +${Math.floor(seconds / DAY)}d`;
  }

  function length(seconds) {
    if (seconds > 0 && seconds < 60) return `${Math.ceil(seconds)} s`;
    const minutes = Math.round(seconds / 60);
    return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
  }

  const at = clock ? moment : Tandem.number;

  function span({ from, to }) {
    const isOpen = from === 0 || from === midnight;
    if (to == null) return isOpen ? "any time" : `from ${at(from)}`;
    return at(from) === at(to) ? at(from) : `${at(from)} – ${at(to)}`;
  }

  return {
    at,
    span,
    /** For an axis, where only midnight needs its day. */
    tick: (time) => at(clock ? time % DAY || time : time),
    length: clock ? length : Tandem.number,
  };
};
