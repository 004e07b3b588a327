// Light and dark. The reader's choice is applied before the page is first drawn.
(() => {
  const root = document.documentElement;

  /** Reads or writes the choice. A browser may forbid storage, and the choice then lasts for one page. */
  function stored(value) {
    try {
      return value === undefined ? localStorage.getItem("podbind-theme") : localStorage.setItem("podbind-theme", value);
    } catch {
      return null;
    }
  }

  const theme = stored();
  if (theme) root.dataset.theme = theme;

  podbind.feature(() => {
    const darkDevice = matchMedia("(prefers-color-scheme: dark)");
    const button = document.querySelector(".site-bar .site-theme");
    const isDark = () => (root.dataset.theme ? root.dataset.theme === "dark" : darkDevice.matches);
    const show = () => button.setAttribute("aria-pressed", isDark());
    button.addEventListener("click", () => {
      root.dataset.theme = isDark() ? "light" : "dark";
      stored(root.dataset.theme);
      show();
    });
    darkDevice.addEventListener("change", show);
    show();
  });
})();
