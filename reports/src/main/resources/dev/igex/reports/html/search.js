import { make } from "./dom.js";

const MOST_MATCHES = 30;

/** One box that finds any subject: a part, a net or a line of the bill. "/" moves to it from anywhere. */
export function searchBox(subjects, onChoose) {
  const list = make("ul.matches", { id: "matches", role: "listbox", hidden: true });
  const input = make("input", {
    type: "search",
    placeholder: "Find a part, net or BOM line  ( / )",
    role: "combobox",
    "aria-label": "Find a part, net or BOM line",
    "aria-controls": "matches",
  });
  let matches = [];
  let active = 0;

  function render() {
    const option = (subject, i) =>
      make(
        "li",
        { id: `match${i}`, role: "option", "aria-selected": i === active, onmousedown: () => choose(subject) },
        make("span.badge", {}, subject.kind),
        subject.name,
        make("small", {}, subject.detail),
      );
    list.replaceChildren(...(matches.length > 0 ? matches.map(option) : [make("li", {}, "Nothing matches")]));
    list.children[active]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-expanded", !list.hidden);
    input.setAttribute("aria-activedescendant", `match${active}`);
  }

  function close() {
    list.hidden = true;
    render();
  }

  function choose(subject) {
    close();
    onChoose(subject.selection);
  }

  input.onblur = close;
  input.oninput = () => {
    const query = input.value.trim().toLowerCase();
    const rank = ({ name }) => Number(name.toLowerCase() === query) + Number(name.toLowerCase().startsWith(query));
    matches = subjects
      .filter(({ name, detail }) => `${name} ${detail}`.toLowerCase().includes(query))
      .sort((a, b) => rank(b) - rank(a))
      .slice(0, MOST_MATCHES);
    active = 0;
    list.hidden = query === "";
    render();
  };
  input.onkeydown = (event) => {
    if (matches.length === 0) return;
    if (event.key === "Enter") choose(matches[active]);
    const step = { ArrowDown: 1, ArrowUp: matches.length - 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    active = (active + step) % matches.length;
    render();
  };
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input) return;
    event.preventDefault();
    input.select();
    input.focus();
  });
  return make("div.search", {}, input, list);
}
