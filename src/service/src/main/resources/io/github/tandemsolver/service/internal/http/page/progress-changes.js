// The changes that tell how far the day has come. Each gives what the dialog of changes opens.
"use strict";

Tandem.progressChanges = (() => {
  const { inputs } = Tandem;
  const { field } = inputs;

  /** A route's stops and reloads, as the steps of a report. `tasks` counts the stops up to and with each. */
  function haltsOf({ problem, words }, route) {
    const halts = (route?.calls ?? []).map(([index, , start, end], position) => ({
      step: { type: Tandem.typeOf(problem.stops[index]), id: problem.stops[index].id },
      name: `${position + 1}. ${words.stop(index)}`,
      tasks: position + 1,
      start,
      end,
    }));
    route?.reloads.forEach(({ id, nextCall, start, end }, before) =>
      halts.splice(nextCall + before, 0, { step: { type: "reload", id }, name: "The reload", tasks: nextCall + 0.5, start, end }),
    );
    return halts;
  }

  /** A vehicle that has not reported is taken to be still at its start, so moving the clock alone would hold it back. */
  function asPlanned(view, now, except) {
    const isOut = ({ vehicle, departure }) => vehicle !== except && departure <= now && view.states.vehicle(vehicle).status !== "broken_down";
    return view.plan.routes.filter(isOut).map((route) => ({
      id: view.problem.vehicles[route.vehicle].id,
      steps: [{ type: "start" }, ...haltsOf(view, route).filter(({ start }) => start <= now).map(({ step }) => step)],
    }));
  }

  function report(view, vehicle) {
    const { problem, plan, words, states } = view;
    const route = plan.routes.find((each) => each.vehicle === vehicle);
    const halts = [{ step: { type: "start" }, name: "Only its start", tasks: 0, end: route?.departure ?? states.now }, ...haltsOf(view, route)];
    const { hasLeft, done } = states.vehicle(vehicle);
    const reported = hasLeft ? halts.findLastIndex(({ tasks }) => tasks <= done) : -1;
    const entries = [...(hasLeft ? [[-1, "Nothing: it has not left"]] : []), ...halts.map(({ name }, index) => [index, name])];
    const last = inputs.select("last", entries, Math.min(Math.max(1, reported + 1), halts.length - 1));
    const left = inputs.time(view, "left", { required: true });
    const free = inputs.time(view, "free");
    const others = inputs.input("others", { checked: true });
    last.onchange = () => left.set(halts[last.value]?.end ?? states.now);
    last.onchange();

    function change() {
      const index = Number(last.value);
      const steps = halts.slice(0, index + 1).map(({ step }, i) => (i === index ? { ...step, departure: left.read() } : step));
      const now = Math.max(states.now ?? 0, left.read());
      const correction = index < reported || (index === reported && left.read() !== halts[index].end);
      const own = { steps, correction, free: free.value ? { time: free.read() } : undefined };
      const { id } = problem.vehicles[vehicle];
      return others.checked
        ? { method: "PUT", route: "progress", body: { now, vehicles: [{ id, ...own }, ...asPlanned(view, now, vehicle)] } }
        : { method: "PUT", route: `vehicles/${encodeURIComponent(id)}/progress`, body: { now, ...own } };
    }

    return {
      title: "Report progress",
      note: words.vehicle(vehicle),
      fields: [
        inputs.row(field("It has done everything up to", last, "wide")),
        inputs.row(field("It left there at", left), field("If it is held up, it can go on at", free)),
        inputs.checkbox("The other vehicles have kept to the plan until then", others),
      ],
      confirm: "Report",
      change,
    };
  }

  function clock(view) {
    const time = inputs.time(view, "now", { required: true }).set(view.states.now);
    const onPlan = inputs.input("on-plan", { checked: true });

    function change() {
      const now = time.read();
      const correction = now < view.states.now;
      const vehicles = onPlan.checked && !correction ? asPlanned(view, now) : [];
      return vehicles.length ? { method: "PUT", route: "progress", body: { now, vehicles } } : { method: "PUT", route: "clock", body: { now, correction } };
    }

    return {
      title: "Set the time",
      note: "Nothing that is still to do is planned before it.",
      fields: [inputs.row(field("It is now", time)), inputs.checkbox("All vehicles have kept to the plan until then", onPlan)],
      confirm: "Set",
      change,
    };
  }

  return { report, clock };
})();
