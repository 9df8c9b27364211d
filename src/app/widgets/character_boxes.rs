//! Where each character of a text lies, from few measurements, since the browser is slow to make them.

/// In pixels.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct CharacterBox {
    pub left: f64,
    pub top: f64,
    pub width: f64,
}

/// The browser rounds places to less than this.
const ROUNDING: f64 = 0.1;

/// `is_plain` says of each character whether it is sure to take one cell of a monospace font. If the two
/// ends of a run of those are as far apart as it is long, the rest lie evenly between them.
pub fn character_boxes(
    is_plain: &[bool],
    measure: &impl Fn(usize) -> CharacterBox,
) -> Vec<CharacterBox> {
    let mut boxes = Vec::with_capacity(is_plain.len());
    for run in is_plain.chunk_by(|a, b| *a && *b) {
        let last = boxes.len() + run.len() - 1;
        boxes.push(measure(boxes.len()));
        if boxes.len() <= last {
            fill_to(&mut boxes, last, measure(last), measure);
        }
    }
    boxes
}

/// Adds the boxes up to the one at `last`, which is `end`.
fn fill_to(
    boxes: &mut Vec<CharacterBox>,
    last: usize,
    end: CharacterBox,
    measure: &impl Fn(usize) -> CharacterBox,
) {
    let first = boxes.len() - 1;
    let (start, gaps) = (boxes[first], last - first);
    let pitch = (end.left - start.left) / gaps as f64;
    let is_even =
        start.top == end.top && [start, end].iter().all(|it| (pitch - it.width).abs() < ROUNDING);
    if is_even || gaps == 1 {
        boxes.extend(
            (1..gaps).map(|it| CharacterBox { left: start.left + it as f64 * pitch, ..start }),
        );
        boxes.push(end);
    } else {
        let middle = first + gaps / 2;
        fill_to(boxes, middle, measure(middle), measure);
        fill_to(boxes, last, end, measure);
    }
}
