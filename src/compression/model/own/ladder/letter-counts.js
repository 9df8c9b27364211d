// Some characters are commoner than others, so count them.
const counts = {};

// This is given the primer once. Its start is enough here.
function train(primer) {
  for (const next of primer.slice(0, 40000)) {
    counts[next] = (counts[next] ?? 0) + 1;
  }
}

function predict(text) {
  return counts;
}
