// The button that copies a listing.
podbind.feature(() => {
  const { element } = podbind;
  const words = document.body.dataset;
  const PROMPT = /^ *(?:(?:\(\w+\) )?(?:[\w.-]+@[\w.-]+\S*|\[[\w.-]+@[^\]]+\])[$#%] |[$%] |(?:PS )?[A-Z]:\\[^>]*> ?)(?=[\w./~("'$])/;
  const ROOT_PROMPT = /^ *# (?=\S)/;
  // In these, a line that starts with "% " is code or a comment.
  const PERCENT_LANGUAGES = /^(?:(?:la|bib)?tex|erlang|matlab|octave|postscript|prolog)$/i;
  const TEMPLATE = /<%|^ *%(?:=|#| (?:my|use|if|for|end|layout|title|extends)\b| .*[;{}]$)/m;

  /** Whether a command goes on: after a backslash or a pipe, within quotes, or up to the end of a here-document. */
  function isUnfinished(command) {
    const end = /<<-? ?['"]?([A-Z_]+)/.exec(command.split("\n")[0])?.[1];
    if (end) return command.split("\n").at(-1).trim() !== end;
    return /(?:\\|\||&&)$/.test(command) || /['"]/.test(command.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|\s#.*/g, ""));
  }

  /** Returns the commands of a shell session without their prompts and output, and any other text as it is. */
  function commands(text, language) {
    const lines = text.split("\n");
    const isSession = /^(?:console|shell-?session|terminal)$/i.test(language);
    const promptOf = (line) => PROMPT.exec(line) ?? (isSession && !lines.some((one) => PROMPT.test(one)) ? ROOT_PROMPT.exec(line) : null);
    const first = lines.find((line) => promptOf(line) || (!isSession && !/^ *(?:#|$)/.test(line))) ?? "";
    if (!promptOf(first) || (/^ *%/.test(first) && (PERCENT_LANGUAGES.test(language) || TEMPLATE.test(text)))) return text;
    const found = [];
    for (const line of lines) {
      const prompt = promptOf(line);
      if (found.length && isUnfinished(found.at(-1))) found[found.length - 1] += "\n" + line.replace(/^>(?: |$)/, "");
      else if (prompt) found.push(line.slice(prompt[0].length));
    }
    return found.join("\n");
  }

  function textOf(pre) {
    const code = pre.cloneNode(true);
    code.querySelectorAll(".line-number, .noteref, .badge").forEach((mark) => mark.remove());
    return commands(code.textContent, pre.dataset.language ?? "");
  }

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // A page that is served without TLS has no clipboard.
      const fill = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      };
      document.addEventListener("copy", fill);
      const copied = document.execCommand("copy");
      document.removeEventListener("copy", fill);
      return copied;
    }
  }

  for (const pre of document.querySelectorAll("main pre")) {
    const box = element("div", "site-code");
    const button = element("button", "", words.copy);
    pre.replaceWith(box);
    box.append(pre, button);
    button.addEventListener("click", async () => {
      if (await copy(textOf(pre))) button.textContent = words.copied;
      setTimeout(() => (button.textContent = words.copy), 2000);
    });
  }
});
