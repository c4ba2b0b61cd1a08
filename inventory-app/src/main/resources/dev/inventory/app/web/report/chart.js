// One look for every chart. uPlot is loaded by the page, as a global.
import { h } from "./dom.js";
import { number, percent, short } from "./format.js";

export const COLOURS = { main: "#0f6b63", second: "#3b62c4", quiet: "#8794a1", warn: "#b4690e", bad: "#c2372f" };

const FONT = `12px Inter, system-ui, sans-serif`;
const WHOLE_STEPS = [1, 2, 3, 4, 6, 12, 24, 48, 96];
const KINDS = {
  line: () => ({}),
  dashed: () => ({ dash: [6, 5], width: 1.5 }),
  step: () => ({ paths: uPlot.paths.stepped({ align: 1 }) }),
  bars: (colour) => ({ paths: uPlot.paths.bars({ size: [0.75, 40] }), fill: colour, width: 0 }),
  dots: (colour) => ({ fill: colour, paths: () => null, points: { show: true, size: 6, fill: colour } }),
  mark: (colour) => ({
    fill: colour,
    paths: () => null,
    points: { show: true, size: 13, fill: colour, stroke: "#fff", width: 2 },
  }),
  edge: (colour) => ({ stroke: `${colour}55`, width: 1 }),
};

/**
 * Returns a figure that draws itself at the width that it is given, for as long as it is on the page.
 *
 * x: { label, values, format, periods } where `periods` keeps the ticks whole.
 * y: { label, format, fromZero }.
 * series: [{ label, values, colour, kind }]. The first two of kind "edge", upper then lower, enclose a band.
 */
export function chart({ title, x, y, series, height = 230 }) {
  const canvas = h("div.plot", { role: "img", "aria-label": title, style: { minHeight: `${height}px` } });
  let plot;
  const observer = new ResizeObserver(([{ contentRect }]) => {
    const width = Math.floor(contentRect.width);
    if (!canvas.isConnected) {
      observer.disconnect();
      plot?.destroy();
    } else if (width > 0 && width !== plot?.width) {
      requestAnimationFrame(() => draw(width));
    }
  });
  function draw(width) {
    plot ??= new uPlot({ width, height, ...options(x, y, series) }, [x.values, ...series.map((s) => s.values)], canvas);
    plot.setSize({ width, height });
  }
  observer.observe(canvas);
  return h("figure", h("figcaption", y.label), canvas);
}

/** A chart of stock against service. Each line has `points` of [service, stock], at shares of its own. */
export function serviceChart({ title, measure, y, lines, height = 200 }) {
  const shares = [...new Set(lines.flatMap(({ points }) => points.map(([share]) => share)))].sort((a, b) => a - b);
  const tick = (share) => (share > 1.000001 ? "" : `${short(100 * share)}%`);
  const series = lines.map((line) => {
    const stocks = new Map(line.points.toReversed());
    return { ...line, spanGaps: true, values: shares.map((share) => stocks.get(share) ?? null) };
  });
  return chart({ title, height, x: { label: measure, values: shares, format: percent, tick }, y, series });
}

function options(x, y, series) {
  const edges = series.flatMap((line, index) => (line.kind === "edge" ? [index + 1] : []));
  const formatX = x.format ?? number;
  return {
    cursor: { y: false, drag: { x: false, y: false } },
    padding: [10, 34, 0, 0],
    scales: {
      x: { time: false, range: (_, min, max) => (x.periods ? [min - 0.5, max + 0.5] : padded(min, max, 0.03)) },
      y: { range: (_, min, max) => (y.fromZero === false ? padded(min, max, 0.1) : withZero(min, max)) },
    },
    axes: [
      {
        ...axis(x.tick ?? formatX),
        grid: { show: false },
        space: x.periods && x.format ? 92 : 50,
        size: 28,
        ...(x.periods ? { incrs: WHOLE_STEPS } : { label: x.label, labelFont: FONT, labelSize: 18 }),
      },
      { ...axis(y.tick ?? short), size: 52, space: 36 },
    ],
    series: [{ label: x.label, value: readout(formatX) }, ...series.map((line) => style(line, y.format ?? number))],
    bands: edges.length ? [{ series: edges, fill: `${series[edges[0] - 1].colour}22` }] : [],
  };
}

function style({ label, colour, kind = "line", spanGaps = false }, format) {
  const common = { label, spanGaps, stroke: colour, width: 2, points: { show: false }, value: readout(format) };
  return { ...common, class: `is-${kind}`, ...KINDS[kind](colour) };
}

function axis(format) {
  return {
    font: FONT,
    stroke: "#5b6875",
    grid: { stroke: "#e9edf0", width: 1 },
    ticks: { show: false },
    values: (_, ticks) => ticks.map((tick) => format(tick)),
  };
}

function readout(format) {
  return (_, value) => (value == null ? "" : format(value));
}

function padded(min, max, share) {
  const margin = (max - min || Math.abs(max) || 1) * share;
  return [min - margin, max + margin];
}

function withZero(min, max) {
  return [Math.min(0, min * 1.1), max > 0 ? max * 1.1 : 1];
}
