// What comes next depends on what came last: u follows q.
// So keep separate counts for what follows each character.
const after = {};

function train(primer) {
  let last = "";
  for (const next of primer.slice(0, 40000)) {
    const counts = (after[last] ??= {});
    counts[next] = (counts[next] ?? 0) + 1;
    last = next;
  }
}

function predict(text) {
  return after[text.slice(-1)] ?? {};
}
