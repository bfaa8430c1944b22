// Shrinks an equation that is wider than a phone's screen.

function fitMath() {
  for (const block of document.querySelectorAll("div.math")) {
    block.style.fontSize = "";
    for (let step = 0; step < 8 && block.scrollWidth > block.clientWidth; step++) {
      block.style.fontSize = `${0.95 * Number.parseFloat(getComputedStyle(block).fontSize)}px`;
    }
  }
}

addEventListener("load", () => {
  window.MathJax?.startup?.promise?.then(() => document.fonts.ready).then(fitMath);
  addEventListener("resize", fitMath);
});
