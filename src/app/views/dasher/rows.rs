//! Writes an alphabet down a column that has no room for every letter.
//!
//! It begins as one range. Letters are then taken out to stand alone, the likeliest first, wherever every
//! label can still be level with its boxes. What is left between them stays a range, so none is missing.

use std::ops::Range;

use super::lettering::letter_size;
use super::screen::Screen;
use crate::compression::ranking::ranked;

/// A row's height, as a share of its font's size.
pub const LEADING: f64 = 1.2;

/// By this share of a row, the label of a thin box may stand above or below it.
const SLACK: f64 = 0.45;

const MOST_TRIED: usize = 64;

/// All in pixels from the top.
#[derive(Clone, Debug, PartialEq)]
pub struct AlphabetRow {
    /// Which of the boxes it stands for.
    pub boxes: Range<usize>,
    pub middle: f64,
    pub size: f64,
}

/// A row, and how far up and down its middle may go.
struct Wish {
    row: AlphabetRow,
    highest: f64,
    lowest: f64,
}

/// `edges` has the top of each box, and then the bottom of the last. Boxes out of sight join the row at that end.
pub fn rows(edges: &[f64], screen: Screen) -> Vec<AlphabetRow> {
    let edges = Vec::from_iter(edges.iter().map(|it| it.clamp(0.0, screen.height)));
    let count = edges.len() - 1;
    let wishes = |cuts: &[usize]| {
        Vec::from_iter(cuts.windows(2).map(|it| wish(it[0]..it[1], &edges, screen)))
    };
    let mut cuts = vec![0, count];
    if count == 0 || edges[count] - edges[0] < LEADING * screen.letter {
        return Vec::new();
    }
    // Positive floats are in the order of their bits, so this is the highest first.
    let by_height = ranked(edges.windows(2).map(|it| !(it[1] - it[0]).to_bits()));
    for &(_, index) in by_height.iter().take(MOST_TRIED).filter(|it| edges[it.1 + 1] > edges[it.1])
    {
        let mut more = cuts.clone();
        for cut in [index, index + 1] {
            _ = more.binary_search(&cut).map_err(|at| more.insert(at, cut));
        }
        if more.len() > cuts.len() && highest_middles(&wishes(&more)).is_some() {
            cuts = more;
        }
    }
    settled(wishes(&cuts))
}

fn wish(boxes: Range<usize>, edges: &[f64], screen: Screen) -> Wish {
    let (top, bottom) = (edges[boxes.start], edges[boxes.end]);
    let size = if boxes.len() == 1 { letter_size(bottom - top, screen) } else { screen.letter };
    let half = LEADING * size / 2.0;
    let slack = (SLACK * 2.0 * half - (bottom - top) / 2.0).max(0.0);
    let inside = |y: f64| y.min(edges[edges.len() - 1] - half).max(edges[0] + half);
    let row = AlphabetRow { boxes, middle: inside((top + bottom) / 2.0), size };
    Wish { row, highest: inside(top - slack), lowest: inside(bottom + slack) }
}

fn distance(a: &Wish, b: &Wish) -> f64 {
    LEADING * (a.row.size + b.row.size) / 2.0
}

/// Where the rows are when each is as high up as it can be. `None` if they do not fit.
fn highest_middles(wishes: &[Wish]) -> Option<Vec<f64>> {
    let mut middles = vec![wishes[0].highest];
    for pair in wishes.windows(2) {
        let middle = pair[1].highest.max(middles.last()? + distance(&pair[0], &pair[1]));
        middles.push(Some(middle).filter(|&it| it <= pair[1].lowest)?);
    }
    Some(middles)
}

/// Crowded rows give way upward in one solution, and downward in another. Halfway between is a solution too.
fn settled(wishes: Vec<Wish>) -> Vec<AlphabetRow> {
    let Some(highest) = highest_middles(&wishes) else { return Vec::new() };
    let mut lowest = Vec::from_iter(wishes.iter().map(|it| it.lowest));
    let mut upward =
        Vec::from_iter(wishes.iter().zip(&highest).map(|(it, y)| it.row.middle.max(*y)));
    for index in (1..wishes.len()).rev() {
        let apart = distance(&wishes[index - 1], &wishes[index]);
        lowest[index - 1] = lowest[index - 1].min(lowest[index] - apart);
        upward[index - 1] = upward[index - 1].min(upward[index] - apart);
    }
    let mut downward =
        Vec::from_iter(wishes.iter().zip(&lowest).map(|(it, y)| it.row.middle.min(*y)));
    for index in 1..wishes.len() {
        downward[index] =
            downward[index].max(downward[index - 1] + distance(&wishes[index - 1], &wishes[index]));
    }
    let middles = upward.iter().zip(downward).map(|(up, down)| (up + down) / 2.0);
    wishes
        .into_iter()
        .zip(middles)
        .map(|(wish, middle)| AlphabetRow { middle, ..wish.row })
        .collect()
}
