// A longer context knows more, but has been seen less often.
// So ask orders 0, 1 and 2, and trust each more than the last.
const contexts = (text) => ["", text.slice(-1), text.slice(-2)];
const after = new Map();

function train(primer) {
  let before = "";
  for (const next of primer.slice(0, 40000)) {
    for (const context of contexts(before)) {
      let counts = after.get(context);
      if (!counts) after.set(context, (counts = {}));
      counts[next] = (counts[next] ?? 0) + 1;
    }
    before = before.slice(-2) + next;
  }
}

function predict(text) {
  const weights = {};
  let trust = 1;
  for (const context of contexts(text.slice(-2))) {
    const counts = after.get(context) ?? {};
    let total = 3; // A context that was seldom seen gets less say.
    for (const next in counts) total += counts[next];
    for (const next in counts) {
      weights[next] = (weights[next] ?? 0) + trust * counts[next] / total;
    }
    trust *= 10;
  }
  return weights;
}
