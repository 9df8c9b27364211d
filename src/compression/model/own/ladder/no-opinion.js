// Given the text so far, how likely is each next character?
// Any weights will do. With none, all are equally likely.
// Try { " ": 18, e: 10, t: 7 } in place of {}.
function predict(text) {
  return {};
}
