// The best plan's distance or cost, and its vehicles, over the time of the solve.
"use strict";

Tandem.convergenceView = (container) => {
  const chart = Tandem.chart(container);
  const short = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 5 });

  /** `named` may add a unit to the name of a figure. */
  function update(samples, measure, named = (name) => name) {
    const names = [measure, "vehicles"];
    const formatter = ([{ dataIndex }]) => {
      const { seconds, figures } = samples[dataIndex];
      const rows = [...names, "unserved"].map((name) => [named(name), Tandem.number(figures[name])]);
      return Tandem.tooltip(`After ${Tandem.number(seconds)} s`, rows);
    };
    chart.setOption({
      animation: false,
      grid: { left: 8, right: 8, top: 30, bottom: 4, containLabel: true },
      tooltip: { trigger: "axis", formatter },
      xAxis: {
        min: 0,
        max: "dataMax",
        splitLine: { show: false },
        axisLabel: { formatter: "{value} s", showMaxLabel: false },
      },
      yAxis: names.map((name, index) => ({
        name: named(name),
        nameTextStyle: { color: Tandem.colour(index), align: index ? "right" : "left" },
        scale: true,
        boundaryGap: ["5%", "5%"],
        splitNumber: 4,
        minInterval: index,
        splitLine: { show: index === 0 },
        axisLine: { show: false },
        axisLabel: { formatter: (value) => short.format(value) },
      })),
      series: names.map((name, index) => ({
        id: `axis ${index}`,
        type: "line",
        step: "end",
        yAxisIndex: index,
        showSymbol: samples.length === 1,
        data: samples.map(({ seconds, figures }) => [seconds, figures[name]]),
      })),
    });
  }

  return { update };
};
