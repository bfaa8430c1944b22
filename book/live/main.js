// Brings each figure on the page from still to preview, and each explorer on to live.
import { Chart } from "./chart.js";
import { Explorer } from "./explorer.js";
import { loadPreview } from "./preview.js";
import { Python } from "./python.js";

const python = new Python();

function whenNear(element) {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.isIntersecting)) {
          observer.disconnect();
          resolve();
        }
      },
      { rootMargin: "600px" },
    );
    observer.observe(element);
  });
}

async function start(element, index) {
  const near = whenNear(element);
  const status = element.querySelector(".bnb-status");
  if (status) status.textContent = "Loading…";
  // What the reader can see goes first; the rest follows one by one.
  if (index) await Promise.race([near, new Promise((go) => setTimeout(go, 1000 + 100 * index))]);
  try {
    const preview = await loadPreview(element.dataset.explorer ?? element.dataset.figure);
    const chart = new Chart(element.querySelector(".bnb-panels"), preview.style);
    chart.draw(preview.nearest(preview.defaults).answer.panels);
    if (!status) return;
    const explorer = new Explorer(element, preview, chart, python);
    if (preview.needsScipy) await near;
    await explorer.goLive();
  } catch (error) {
    if (status) status.textContent = `A still figure: its data did not load (${error.message}).`;
  }
}

// A figure starts once its last part has arrived, without waiting for the rest of the page.
let started = 0;
function startArrived() {
  const captions = [...document.querySelectorAll("figure.bnb > figcaption")];
  for (const caption of captions.slice(started)) start(caption.parentElement, started++);
  if (document.readyState === "loading") setTimeout(startArrived, 20);
}
startArrived();
