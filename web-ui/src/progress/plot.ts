import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";

export interface PlotSpec {
  labels: string[];
  values: (number | null)[];
  unit: string;
  bars?: boolean;
  /** The top of the scale, where it has one. */
  most?: number;
}

const HEIGHT = 160;
/** Room for a date such as "Sep 2026" and a gap, in pixels. */
const DATE_WIDTH = 72;
/** Beyond this many, dots would merge into a band. */
const MOST_DOTS = 40;

/** Draws one series in the theme's present colours, to the width of the box. */
export function plot(box: HTMLElement, { labels, values, unit, bars, most }: PlotSpec): uPlot {
  const theme = getComputedStyle(box);
  const accent = theme.getPropertyValue("--accent");
  const axis: uPlot.Axis = {
    stroke: theme.getPropertyValue("--soft"),
    font: "12px system-ui, sans-serif",
    ticks: { show: false },
  };
  const last = labels.length - 1;
  const every = Math.ceil(
    (labels.length * DATE_WIDTH) / Math.max(box.clientWidth - 72, DATE_WIDTH),
  );
  const places = labels.map((_, place) => place);
  const dots = values.filter((value) => value !== null).length <= MOST_DOTS;
  const series: uPlot.Series = bars
    ? {
        fill: accent,
        width: 0,
        points: { show: false },
        paths: uPlot.paths.bars?.({ size: [0.7, 28] }),
      }
    : { stroke: accent, width: 2, spanGaps: true, points: { show: dots, size: 6, fill: accent } };
  return new uPlot(
    {
      width: box.clientWidth,
      height: HEIGHT,
      padding: [10, 24, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: [-0.5, last + 0.5] },
        y: { range: (_plot, _low, high) => [0, most ?? Math.max(1, high * 1.1)] },
      },
      axes: [
        {
          ...axis,
          size: 26,
          grid: { show: false },
          splits: places.filter((place) => (last - place) % every === 0),
          values: (_plot, splits) => splits.map((place) => labels[place] ?? ""),
        },
        {
          ...axis,
          size: 54,
          space: 28,
          grid: { stroke: theme.getPropertyValue("--line"), width: 1 },
          values: (_plot, splits) => splits.map((value) => `${value}${unit}`),
        },
      ],
      series: [{}, series],
    },
    [places, values],
    box,
  );
}
