// Draws a Scene's panels with Observable Plot. Every number comes ready from Python.

const paint = (color) => (color ? `var(--bnb-${color})` : "none");
const pairs = (mark) => d3.zip(mark.x, mark.y);
const baseOf = (mark) => (_, index) => mark.base[index] ?? mark.base[0];

const MARKS = {
  line: (mark, clip) =>
    Plot.line(pairs(mark), {
      stroke: paint(mark.color),
      strokeWidth: mark.width,
      strokeDasharray: mark.dashed ? "5 4" : null,
      strokeLinecap: "butt",
      clip,
    }),
  area: (mark, clip) =>
    Plot.areaY(mark.x, {
      x: mark.x,
      y1: baseOf(mark),
      y2: mark.y,
      fill: paint(mark.color),
      fillOpacity: mark.opacity,
      clip,
    }),
  bar: (mark, clip) =>
    Plot.rect(mark.x, {
      x1: (x) => x - mark.width / 2,
      x2: (x) => x + mark.width / 2,
      y1: baseOf(mark),
      y2: mark.y,
      fill: paint(mark.color),
      clip,
    }),
  point: (mark) =>
    Plot.dot(pairs(mark), {
      r: mark.radius,
      fill: paint(mark.hollow ? "paper" : mark.color),
      stroke: paint(mark.color),
      strokeWidth: 1.5,
    }),
  polygon: (mark, clip) =>
    Plot.line(pairs(mark), {
      curve: "linear-closed",
      fill: paint(mark.color),
      fillOpacity: mark.opacity,
      stroke: paint(mark.outline),
      strokeWidth: 1,
      clip,
    }),
  arrow: ({ x, y, color, width }) =>
    Plot.arrow([0], {
      x1: x[0],
      y1: y[0],
      x2: x[1],
      y2: y[1],
      stroke: paint(color),
      strokeWidth: width,
      headLength: 12 / width,
      headAngle: 50,
    }),
  text: (mark) =>
    Plot.text(pairs(mark), {
      text: () => mark.text,
      fill: paint(mark.color),
      stroke: mark.halo ? paint("paper") : null,
      strokeWidth: 4,
      textAnchor: mark.anchor,
      lineHeight: 1.15,
      dx: mark.dx,
      dy: -mark.dy,
    }),
  heatmap: ({ x, y, values, low, high }, clip) =>
    Plot.raster(
      values.flat().map((value) => (value - low) / (high - low)),
      {
        width: values[0].length,
        height: values.length,
        x1: x[0],
        x2: x[1],
        y1: y[0],
        y2: y[1],
        clip,
      },
    ),
};

function axisMarks({ x, y }) {
  const options = (axis) => ({
    tickFormat: (tick) => axis.labels[axis.ticks.indexOf(tick)],
    tickSize: 0,
    tickPadding: 6,
    color: paint("muted"),
    label: null,
  });
  const grid = { stroke: paint("grid"), strokeOpacity: 1 };
  return [
    Plot.gridX(x.ticks, grid),
    Plot.gridY(y.ticks, grid),
    Plot.axisX(x.ticks, options(x)),
    Plot.axisY(y.ticks, options(y)),
    Plot.text([x.title], { frameAnchor: "bottom", dy: 36 }),
    Plot.text([y.title], { frameAnchor: "left", textAnchor: "middle", rotate: -90, dx: -47 }),
  ];
}

// Widens one range of a drawing, so that both have the same scale.
function toScale(x, y, width, height) {
  const perPixel = Math.max(Math.abs(x[1] - x[0]) / width, Math.abs(y[1] - y[0]) / height);
  const widen = ([from, to], pixels) => {
    const half = (Math.sign(to - from) * perPixel * pixels) / 2;
    return [(from + to) / 2 - half, (from + to) / 2 + half];
  };
  return [widen(x, width), widen(y, height)];
}

// Points are not clipped, so that one on an axis shows whole; those beyond the axes are left out.
function withinAxes(mark, { x, y }) {
  if (mark.type !== "point") return mark;
  const within = (value, { domain }) => (value - domain[0]) * (value - domain[1]) <= 1e-12;
  const kept = pairs(mark).filter((point) => within(point[0], x) && within(point[1], y));
  return { ...mark, x: kept.map((point) => point[0]), y: kept.map((point) => point[1]) };
}

function plot(panel, { width, height }, style) {
  const { left, right, top, bottom } = panel.drawing ? style.drawing : style.chart;
  let [x, y] = [panel.x.domain, panel.y.domain];
  if (panel.drawing) [x, y] = toScale(x, y, width - left - right, height - top - bottom);
  const title = { frameAnchor: "top-left", dx: 4 - left, dy: 4 - top, fontWeight: 600 };
  return Plot.plot({
    width,
    height,
    marginLeft: left,
    marginRight: right,
    marginTop: top,
    marginBottom: bottom,
    x: { domain: x, type: panel.x.log ? "log" : "linear", axis: null },
    y: { domain: y, type: panel.y.log ? "log" : "linear", axis: null },
    color: { type: "linear", scheme: "viridis", domain: [0, 1], clamp: true },
    style: { fontSize: `${style.fontSize}px`, fontFamily: "inherit" },
    marks: [
      panel.drawing ? [] : axisMarks(panel),
      panel.marks.map((mark) => MARKS[mark.type](withinAxes(mark, panel), true)),
      Plot.text([panel.title], title),
    ],
  });
}

export class Chart {
  #panels = [];
  #drawn = [];

  constructor(container, style) {
    this.style = style;
    this.holders = [...container.children];
    // The picture as a whole has alternative text; its parts would only be noise.
    for (const holder of this.holders) holder.setAttribute("aria-hidden", "true");
    this.#measure();
    new ResizeObserver(() => {
      this.#measure();
      this.draw(this.#panels);
    }).observe(container);
  }

  #measure() {
    const { clientWidth, clientHeight } = this.holders[0];
    if (clientWidth > 120) this.size = { width: clientWidth, height: clientHeight };
  }

  draw(panels) {
    this.#panels = panels;
    if (!this.size) return;
    panels.forEach((panel, index) => {
      const key = JSON.stringify([panel, this.size]);
      if (key === this.#drawn[index]) return;
      this.#drawn[index] = key;
      this.holders[index].replaceChildren(plot(panel, this.size, this.style));
    });
  }
}
