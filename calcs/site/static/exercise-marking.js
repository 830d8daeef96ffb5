// Marks answers as `calcs.exercises.marking` does, on the lines of `calcs.exercises.program`.
(() => {
  const book = window.exercises;
  const settled = (x) => Number(x.toFixed(9));
  const same = (a, b) => Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b));
  const OPERATIONS = {
    "+": (a, b) => a + b,
    "-": (a, b) => a - b,
    "*": (...factors) => factors.reduce((a, b) => a * b),
    "/": (a, b) => a / b,
    pi: () => Math.PI,
    floor: (x) => Math.floor(settled(x)),
    ceil: (x) => Math.ceil(settled(x)),
    round: (x) => (Math.abs(settled(x) % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x)),
    next: (x, ...sizes) => sizes.find((each) => each >= x * (1 - 1e-9)) ?? NaN,
    held: (value, ...pairs) => (pairs.every((each, place) => place % 2 || same(each, pairs[place + 1])) ? value : NaN),
  };

  function valueOf(expression, known) {
    if (!Array.isArray(expression)) return known.get(expression) ?? expression;
    const [name, ...operands] = expression;
    return (OPERATIONS[name] ?? Math[name])(...operands.map((each) => valueOf(each, known)));
  }

  // What a part comes to with these answers in place of the right ones.
  function carriedOn(lines, answers, part) {
    const known = new Map();
    for (const [id, line] of lines) {
      const own = answers.find((each) => each.part.line === id);
      known.set(id, own ? own.number * own.part.size + own.part.zero : valueOf(line, known));
    }
    return (known.get(part.line) - part.zero) / part.size;
  }

  function restsOn(lines, id) {
    const found = new Set([id]);
    for (const [own, line] of [...lines].reverse()) if (found.has(own)) [line].flat(Infinity).forEach((each) => found.add(each));
    return found;
  }

  const isWithin = (number, right, tolerance) => Number.isFinite(right) && Math.abs(number - right) <= ((tolerance + 1e-9) * Math.abs(right) || 1e-12);

  function diagnosis(number, { right, tolerance, mistakes }) {
    const names = [...new Set(mistakes.filter(([, each]) => isWithin(number, each, tolerance || 1e-6)).map(([name]) => name))].slice(0, 2);
    if (names.length) {
      const made = names.map((name) => book.made[name.split("/")[0]]).find(Boolean);
      return { feedback: `Not right. You would get this if you ${names.map((name) => book.mistakes[name]).join(", or ")}.`, made };
    }
    return { feedback: isWithin(number, right, book.near * tolerance) ? "Close, but not within the tolerance. Keep more figures as you go." : "Not right." };
  }

  function verdict(lines, part, text, earlier) {
    if (!text.trim()) return { kind: "blank", feedback: "No answer." };
    const { numbers, refusal } = book.read(text, part);
    if (refusal) return { kind: "unreadable", feedback: refusal };
    const near = (target) => numbers.find((each) => isWithin(each, target, part.tolerance));
    if (near(part.right) !== undefined) return { kind: "right", feedback: "Right.", number: near(part.right) };
    const above = restsOn(lines, part.line);
    const used = earlier.filter((each) => each.number !== undefined && above.has(each.part.line));
    const wrong = used.filter((each) => each.kind !== "right");
    for (const own of [used, wrong, ...wrong.map((each) => [each])].filter((each) => each.length)) {
      const number = near(carriedOn(lines, own, part));
      const named = own.filter((each) => !wrong.length || wrong.includes(each)).map((each) => `(${each.letter})`);
      if (number) return { kind: "follows", feedback: `This follows rightly from your ${named.join(", ").replace(/, (?!.*,)/, " and ")}.`, number };
    }
    const found = diagnosis(numbers[0], part);
    if (wrong.length && Number.isNaN(carriedOn(lines, wrong, part))) found.feedback += ` It may follow from your (${wrong[0].letter}), but this page cannot tell. Mend that first.`;
    return { kind: "wrong", number: numbers[0], ...found };
  }

  // A verdict on each part's text.
  book.mark = ({ parts, lines }, typed) => {
    const verdicts = [];
    parts.forEach((part, place) => verdicts.push({ part, letter: String.fromCharCode(97 + place), ...verdict(lines, part, typed[place] ?? "", verdicts) }));
    return verdicts;
  };
})();
