// An exercise's fields, hints and new numbers, and the reader's progress, which stays in this browser.
(() => {
  const book = window.exercises;
  const script = document.currentScript.src;
  const prefix = `calcs exercise ${new URL("..", script).pathname} `;
  const SIGNS = { right: "✓", follows: "→", wrong: "✗", unreadable: "?" };

  function make(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }
  const button = (textContent, onclick, className = "") => make("button", { type: "button", textContent, onclick, className });

  // Storage may be refused or full, and then progress lasts as long as the page.
  function stored(action) {
    try {
      return action(localStorage);
    } catch {
      return null;
    }
  }

  function say(line, kind, words, ...more) {
    line.className = `feedback ${kind}`;
    line.replaceChildren(...(SIGNS[kind] ? [make("span", { ariaHidden: "true" }, `${SIGNS[kind]} `), words, ...more] : []));
  }

  const fresh = () => ({ place: 0, typed: [], hints: [], picked: [] });

  class Task {
    constructor(element) {
      this.element = element;
      this.id = element.dataset.exercise;
      this.own = element.querySelector(".case").outerHTML;
      this.recall();
      this.score = make("span", { className: "score" });
      this.notice = make("p", { className: "feedback", role: "status" });
      this.further = button("New numbers", () => this.turn(this.state.place + 1, true));
      this.back = button("The book’s numbers", () => this.turn(0, true));
      element.append(make("div", { className: "controls" }, ...("varies" in element.dataset ? [this.further, this.back] : []), this.score), this.notice);
      element.hidden = false;
      if (this.state.place) this.turn(this.state.place);
      else this.arm();
    }

    recall() {
      const kept = stored((storage) => JSON.parse(storage.getItem(prefix + this.id)));
      this.state = ["typed", "hints", "picked"].every((name) => Array.isArray(kept?.[name])) ? kept : fresh();
    }

    // A script, since a page that is opened as a file may fetch nothing.
    async cases() {
      const src = new URL(`exercises/${this.id}.js`, script);
      if (!book.cases[this.id]) await new Promise((onload) => document.head.append(make("script", { src, onload, onerror: onload })));
      return [this.own, ...(book.cases[this.id] ?? [])];
    }

    async turn(wanted, pressed) {
      const cases = wanted ? await this.cases() : [this.own];
      const lost = wanted && cases.length === 1;
      say(this.notice, lost ? "unreadable" : "", "Other numbers could not be loaded.");
      if (lost && pressed) return;
      const place = wanted % cases.length;
      if (pressed) this.state = { ...fresh(), solved: this.state.solved };
      this.state.place = place;
      this.element.querySelector(".case").outerHTML = cases[place];
      this.arm();
      if (!pressed) return;
      this.keep();
      const givens = this.element.querySelector(".given-block") ?? this.element;
      givens.classList.add("renewed");
      Object.assign(givens, { tabIndex: -1 }).focus({ preventScroll: true });
      givens.scrollIntoView({ block: "center" });
    }

    arm() {
      const { element } = this;
      this.data = JSON.parse(element.querySelector("[data-marking]").dataset.marking);
      // A later edition may have other numbers in this place.
      const numbers = JSON.stringify([this.data.case, this.data.parts.map((each) => each.line)]);
      if (this.state.numbers !== numbers) this.state = { ...fresh(), place: this.state.place, solved: this.state.solved, numbers };
      this.back.hidden = !this.state.place;
      this.fields = [...element.querySelectorAll(".part")].map((part, place) => this.field(part, place));
      this.picks = this.data.picks.map((pick) => this.pick(...pick));
      const general = element.querySelector(".case > .hints");
      general?.after(make("p", { className: "general" }, this.hinter(general, this.fields.length)));
      this.show();
    }

    field(part, place) {
      const { unit } = this.data.parts[place];
      const asked = part.querySelector(".asked");
      const input = make("input", { value: this.state.typed[place] ?? "", placeholder: unit, maxLength: 80, autocomplete: "off", autocapitalize: "none", spellcheck: false, enterKeyHint: "done" });
      const feedback = make("p", { role: "status" });
      const form = make("form", {}, input, make("button", { textContent: "Check" }), this.hinter(part.querySelector(".hints"), place));
      input.setAttribute("autocorrect", "off");
      input.ariaLabel = asked.textContent.normalize("NFKC");
      // A verdict belongs to the text that was marked.
      input.oninput = () => {
        this.state.typed[place] = "";
        this.keep();
      };
      form.onsubmit = (event) => {
        event.preventDefault();
        // Those typed above count too, or an error in them could not be carried forward.
        this.fields.forEach((each, other) => other <= place && (this.state.typed[other] = each.input.value));
        this.keep();
        if (!input.value.trim()) say(feedback, "unreadable", "Type a number first.");
      };
      asked.after(form, feedback);
      return { input, feedback };
    }

    hinter(box, place) {
      const hints = [...(box?.children ?? [])];
      const solution = this.element.querySelector("details.solution") ?? document.querySelector(`.solution:has(a[href="#${this.id}"])`);
      const reveal = () => {
        const shown = this.state.hints[place] ?? 0;
        hints.forEach((hint, number) => (hint.hidden = number >= shown));
        next.textContent = shown >= hints.length ? "Solution" : shown ? "Next hint" : "Hint";
        next.hidden = shown >= hints.length && !solution;
      };
      const next = button("", () => {
        const shown = this.state.hints[place] ?? 0;
        if (shown >= hints.length) return window.reveal(document.getElementById(this.data.parts[place]?.line) ?? solution, { block: "center" });
        this.state.hints[place] = shown + 1;
        reveal();
        this.keep();
      }, "quiet");
      box?.setAttribute("aria-live", "polite");
      reveal();
      return next;
    }

    pick(id, faulty, words) {
      const line = document.getElementById(id);
      const feedback = make("p", { role: "status" });
      const choose = button("This line is wrong", () => {
        this.state.picked = [...this.state.picked.filter((each) => each !== id), id];
        this.keep();
      });
      choose.ariaLabel = `${line.querySelector(".equation").textContent} is wrong`;
      line.append(choose, feedback);
      return { id, faulty, words, feedback };
    }

    // Shows every verdict, and says whether all is right.
    show() {
      const verdicts = book.mark(this.data, this.state.typed.map((each) => String(each ?? "")));
      verdicts.forEach(({ kind, feedback, number, made, part }, place) => {
        const { input, feedback: line } = this.fields[place];
        const own = number !== undefined && `${Number(number.toPrecision(5))} ${part.unit}`.trim();
        const differs = own && Math.abs(parseFloat(input.value.replace(",", ".")) - number) > 1e-9 * Math.abs(number);
        const link = made ? [" ", make("a", { href: new URL(`../${made[1]}`, script) }, made[0])] : [];
        say(line, kind, feedback, ...link, differs ? make("span", { className: "read" }, ` Read as ${own}.`) : "");
        input.className = kind;
        input.ariaInvalid = kind === "wrong" || kind === "unreadable" ? "true" : null;
      });
      const isPicked = ({ id }) => this.state.picked.includes(id);
      const faults = this.picks.filter((each) => each.faulty);
      const found = faults.filter(isPicked).length;
      for (const pick of this.picks) {
        const more = pick.faulty && found < faults.length ? " There is more to find." : "";
        say(pick.feedback, isPicked(pick) ? (pick.faulty ? "right" : "wrong") : "", pick.words + more);
      }
      const marksOf = (...kinds) => verdicts.reduce((sum, each) => sum + each.part.marks * kinds.includes(each.kind), 0);
      const [right, carried] = [marksOf("right") + found, marksOf("follows")];
      const total = verdicts.reduce((sum, each) => sum + each.part.marks, faults.length);
      const solved = total > 0 && right === total;
      const sofar = `${right} of ${total} marks${carried ? `, and ${carried} carried forward` : ""}`;
      this.score.textContent = solved ? "✓ Solved" : right + carried ? sofar : this.state.solved ? "Solved before" : "";
      this.score.classList.toggle("right", solved);
      return solved;
    }

    keep() {
      this.state.solved = this.show() || this.state.solved;
      stored((storage) => storage.setItem(prefix + this.id, JSON.stringify(this.state)));
      summarise();
    }

    clear() {
      stored((storage) => storage.removeItem(prefix + this.id));
      this.state = fresh();
      this.turn(0);
    }
  }

  // What a what-if puts in the place of an exercise that rests on the page's inputs. It is marked, but is no progress.
  class Changed extends Task {
    constructor(element) {
      element.dataset.exercise += "--changed";
      delete element.dataset.varies; // further cases hold the page's own inputs
      super(element);
      this.notice.textContent = "This exercise follows your changes to the page, so its answers are not kept.";
    }

    keep() {
      this.show();
    }
  }
  const changes = new MutationObserver(() => document.querySelectorAll(".task:has([data-marking]):not(:has(> .controls))").forEach((each) => new Changed(each)));
  for (const box of document.querySelectorAll("[data-cell]:has(> .task)")) changes.observe(box, { childList: true });

  const tasks = [...document.querySelectorAll("[data-exercise]:has([data-marking])")].map((each) => new Task(each));
  const count = make("span", { role: "status" });
  const keys = () => stored((storage) => Object.keys(storage).filter((key) => key.startsWith(prefix))) ?? [];

  function clear(everywhere) {
    if (!confirm(`Clear your answers ${everywhere ? "in the whole book" : "on this page"}?`)) return;
    if (everywhere) for (const key of keys()) localStorage.removeItem(key);
    for (const task of tasks) task.clear();
    summarise();
  }
  const buttons = [button("Clear this page", () => clear(false), "quiet"), button("Clear the whole book", () => clear(true), "quiet")];

  function summarise() {
    const marked = tasks.filter(({ element }) => element.querySelector(".part, .step.author"));
    const solved = marked.filter(({ state }) => state.solved).length;
    count.textContent = `Solved: ${solved} of ${marked.length}. Type an answer in any unit, and press Enter. Your progress stays in this browser.`;
    for (const each of buttons) each.disabled = !keys().length;
  }

  // Or this tab would write its older answers over those of another.
  addEventListener("storage", ({ key }) => {
    for (const task of tasks.filter(({ id }) => key === prefix + id)) {
      task.recall();
      task.turn(task.state.place);
    }
    summarise();
  });

  if (tasks.length) {
    const first = tasks[0].element.closest(".admonition, .cell") ?? tasks[0].element;
    const section = first.closest("section section");
    (section ?? first).before(make("div", { className: "calcs progress-of-page" }, count, ...buttons));
    summarise();
  }
})();
