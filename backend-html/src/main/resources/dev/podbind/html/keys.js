// What is wider than the text takes the focus, so that the arrow keys scroll it.
podbind.feature(() => {
  const observer = new ResizeObserver((changes) => {
    const boxes = changes.map(({ target }) => [target, target.scrollWidth > target.clientWidth]);
    for (const [box, scrolls] of boxes) {
      if (scrolls) box.tabIndex = 0;
      else box.removeAttribute("tabindex");
    }
  });
  const observe = () => document.querySelectorAll("main :is(pre, .table, .display)").forEach((box) => observer.observe(box));
  observe();
  // A font that arrives late changes the width of the content, but not that of its box.
  document.fonts.addEventListener("loadingdone", () => {
    observer.disconnect();
    observe();
  });
});

// Elsewhere the arrow keys turn the page, unless the reader has zoomed in and needs them to move about.
podbind.feature(() => {
  const rightToLeft = document.documentElement.dir === "rtl";
  const keys = { ArrowLeft: rightToLeft ? "next" : "prev", ArrowRight: rightToLeft ? "prev" : "next" };
  document.addEventListener("keydown", (event) => {
    const scrolls = event.target.closest?.("pre, .table, .display") || window.visualViewport?.scale > 1;
    if (keys[event.key] && podbind.isShortcut(event) && !event.shiftKey && !scrolls) {
      document.querySelector(`main > .site-turn a[rel=${keys[event.key]}]`)?.click();
    }
  });
});
