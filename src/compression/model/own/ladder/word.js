// The best context is often the word so far, whatever its length.
// It joins the short ones, and is trusted most.
function contexts(text) {
  const word = text.slice(text.lastIndexOf(" ") + 1);
  return ["", text.slice(-2), "word " + word];
}

const after = new Map();

function train(primer) {
  let before = "";
  for (const next of primer.slice(0, 40000)) {
    for (const context of contexts(before)) {
      let counts = after.get(context);
      if (!counts) after.set(context, (counts = {}));
      counts[next] = (counts[next] ?? 0) + 1;
    }
    before = before.slice(-12) + next;
  }
}

function predict(text) {
  const weights = {};
  let trust = 1;
  for (const context of contexts(text.slice(-12))) {
    const counts = after.get(context) ?? {};
    let total = 3; // A context that was seldom seen gets less say.
    for (const next in counts) total += counts[next];
    for (const next in counts) {
      weights[next] = (weights[next] ?? 0) + trust * counts[next] / total;
    }
    trust *= 8;
  }
  return weights;
}
