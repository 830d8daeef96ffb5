// An answer as a student types it, read by the rules and tables of `calcs.exercises.reading`.
(() => {
  const book = window.exercises;
  const MARKS = ["rad", "rev", "gauge"];
  const units = new Map(book.units.flatMap(([powers, words]) => Object.entries(words).map(([word, size]) => [word, { word, size, powers }])));
  const advice = new Map(Object.entries(book.misleading));
  const rewritten = (text, rules) => rules.reduce((now, [pattern, plain]) => now.replace(new RegExp(pattern, "g"), plain), text);
  const lowered = (text) => text.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]/g, (sign) => "0123456789-"["⁰¹²³⁴⁵⁶⁷⁸⁹⁻".indexOf(sign)]);

  class Unreadable extends Error {}
  function refuse(words) {
    throw new Unreadable(words);
  }

  // Two for kNm, and one for kN.
  function factorsOf(typed) {
    const word = typed.replace(/[µμ]/g, "u").replace(/[\u2126\u03a9]/g, "ohm");
    const singular = word.replace(/s$/, "");
    if (!advice.has(word)) {
      const unit = units.get(word) ?? (/^[a-z]{4,}$/.test(word) && units.get(singular));
      if (unit) return [unit];
      const joined = word.match(`^(?:${book.joined})$`);
      if (joined) return joined.slice(1).filter(Boolean).flatMap(factorsOf);
    }
    const alike = [...units.keys(), "Nm", "Nmm", "kNm"].filter((each) => each.toLowerCase() === word.toLowerCase());
    const letterCase = alike.length ? `Letter case counts: did you mean ${alike.join(" or ")}?` : "";
    refuse(`“${typed}” is not a known unit. ${advice.get(word) ?? advice.get(singular) ?? letterCase}`);
  }

  function unitOf(text) {
    const [, above, below] = rewritten(lowered(text), book.respelt).match(/^(.*?) ?(?:\/ ?(.*))?$/);
    const split = (product) => product.split(/ ?(?:(?<!\*)\*(?!\*)|[·⋅]|\.(?!\d)) ?| /);
    const bracketed = below?.match(/^\((.*)\)$/)?.[1];
    if (below && !bracketed && (split(below).length > 1 || below.includes("/"))) refuse(`“${text}” is ambiguous: put brackets round all that follows one slash.`);
    const sides = [[1, below === undefined || !["", "1"].includes(above) ? split(above) : []], [-1, below === undefined ? [] : split(bracketed ?? below)]];
    const factors = sides.flatMap(([sign, listed]) =>
      listed.flatMap((factor) => {
        const [, word, power] = factor.match(/^(Δ?°[CFRK]|[°%‰"″”]|\p{L}+)(?:(?:\^|\*\*)?(-?\d(?:\.\d+)?))?$/u) ?? refuse("Give one number and one unit, such as 12.5 mm.");
        return factorsOf(word).map((unit, place, all) => ({ ...unit, power: sign * (place === all.length - 1 ? Number(power ?? 1) : 1) }));
      }),
    );
    const [first] = factors;
    const lone = factors.length === 1;
    const unit = { size: 1, powers: {}, zero: (lone && first.power === 1 && book.zeros[first.word]) || 0 };
    unit.cycles = factors.some(({ word }) => /Hz$|hertz/.test(word)) || (lone && first.power === -1 && first.size === 60 && first.powers.s === 1);
    for (const { size, powers, power } of factors) {
      unit.size *= size ** power;
      for (const [root, own] of Object.entries(powers)) unit.powers[root] = (unit.powers[root] ?? 0) + own * power;
    }
    return unit;
  }

  const baseOf = (powers) => Object.entries(powers).filter(([root, power]) => power && !MARKS.includes(root)).sort().join();
  const turnsOf = ({ powers }) => (powers.rad ?? 0) + (powers.rev ?? 0);
  // Null if the unit leaves open whether it counts revolutions or radians.
  const revolutionsOf = ({ powers, cycles }) => (cycles ? 1 : powers.rev || powers.rad ? (powers.rev ?? 0) : null);

  function dimensionOf({ powers }, words) {
    const base = baseOf(powers);
    const named = book.dimensions.find(([each]) => baseOf(each) === base && (base || !each.rad === !powers.rad));
    return named?.[1] ?? `a quantity in ${words}`;
  }

  function leadingNumber(text) {
    const fraction = text.match(/^([+-]?)(?:(\d+)[ -])?(\d+)[/⁄](\d+)(?![\d.,/])(.*)/);
    if (fraction) return [(fraction[1] === "-" ? -1 : 1) * (Number(fraction[2] ?? 0) + fraction[3] / fraction[4]), fraction[5]];
    const [, digits, rest] = text.match(/^([+-]?(?:(?:\d{1,3}(?: \d{3}(?![\d/]))+|\d+)(?:[.,]\d*)?|[.,]\d+)(?:[eE][+-]?\d+)?)(.*)/) ?? [];
    return [Number(digits?.replaceAll(" ", "").replace(",", ".")), rest];
  }

  // KN and Mpa are the unit asked for. mPa is not, since it can be read as it stands.
  function reading(text, wanted) {
    const [number, words] = leadingNumber(text);
    if (!Number.isFinite(number)) refuse("Give one number, with or without its unit.");
    try {
      return numberIn(number, words.trim(), wanted);
    } catch (error) {
      const [typed, asked] = [words, wanted.unit].map((each) => each.replace(new RegExp(book.betweenFactors, "g"), "").toLowerCase());
      if (!asked || typed !== asked) throw error;
      return number;
    }
  }

  function numberIn(number, words, wanted) {
    if (!words || words === wanted.unit) return number;
    const unit = unitOf(words.replace(/ abs(olute)?$/, ""));
    const turns = [unit, wanted].map(turnsOf);
    const loneAngle = !baseOf(unit.powers) && !unit.powers.rad !== !wanted.powers.rad && turns.includes(0);
    if (baseOf(unit.powers) !== baseOf(wanted.powers) || loneAngle || (!turns.includes(0) && turns[0] !== turns[1])) {
      refuse(`That is ${dimensionOf(unit, words)}, but ${wanted.dimension} is asked for.`);
    }
    if (unit.powers.gauge && !wanted.powers.gauge) refuse("That is a gauge pressure, which is not asked for.");
    if (wanted.powers.gauge && words.match(book.absolute)) refuse("That is an absolute pressure, but a gauge pressure is asked for.");
    const revolutions = [unit, wanted].map(revolutionsOf);
    const turned = revolutions.includes(null) ? 1 : (2 * Math.PI) ** (revolutions[0] - revolutions[1]);
    return (number * unit.size * turned + (wanted.difference ? 0 : unit.zero - wanted.zero)) / wanted.size;
  }

  // Its numbers in the unit asked for, or the reason why it has none. 1,732 has two.
  book.read = (typed, wanted) => {
    try {
      if (typed.length > 80) refuse("That is too long for a number with its unit.");
      const text = rewritten(typed.trim().replace(new RegExp(book.powerOfTen), (_, last, power) => `${last}e${lowered(power)}`), book.tidied);
      const texts = new Set([".", ""].map((sign) => text.replace(new RegExp(book.eitherWay), `$1${sign}$2`)));
      return { numbers: [...texts].map((each) => reading(each, wanted)) };
    } catch (error) {
      if (error instanceof Unreadable) return { refusal: error.message.trim() };
      throw error;
    }
  };
})();
