//! Finishes each word in the picture in its likeliest way, however thin its boxes become.

use super::characters::character;
use crate::app::geometry::{Camera, Placed, Tree};

/// In characters.
const LONGEST_ENDING: usize = 10;

/// Adds the boxes that finish the words begun by those of at least `least_height`. Says of each box whether it is part of such a word.
pub fn add_endings(
    boxes: &mut Vec<Placed>,
    least_height: f64,
    camera: &Camera,
    tree: Option<&mut dyn Tree>,
) -> Vec<bool> {
    let mut likeliest = vec![None::<usize>; boxes.len()];
    for (index, one) in boxes.iter().enumerate() {
        if let Some(best) = one.parent.map(|it| &mut likeliest[it]) {
            *best =
                best.filter(|&it| boxes[it].extent.height() > one.extent.height()).or(Some(index));
        }
    }
    let is_letter = |one: &Placed| one.slice.symbol.is_some_and(|it| character(it).is_alphabetic());
    let mut is_in_word = Vec::with_capacity(boxes.len());
    for (index, one) in boxes.iter().enumerate() {
        let parent = one.parent.filter(|&it| !boxes[it].on_path);
        let goes_on = parent.is_some_and(|it| {
            is_in_word[it] && likeliest[it] == Some(index) && is_letter(&boxes[it])
        });
        // The next letters have a row however thin they are.
        is_in_word.push(
            goes_on
                || one.extent.clipped().height()
                    >= least_height * if parent.is_some() { 1.0 } else { 0.3 },
        );
    }
    let Some(tree) = tree else { return is_in_word };
    for start in (0..likeliest.len()).filter(|&it| likeliest[it].is_none()) {
        if !is_in_word[start] || boxes[start].on_path || !is_letter(&boxes[start]) {
            continue;
        }
        tree.seek(&Placed::path(boxes, start, camera));
        let mut parent = start;
        for _ in 0..LONGEST_ENDING {
            let Placed { extent, depth, .. } = boxes[parent];
            let children = tree.children_in_sight(extent.height());
            let Some(&slice) =
                children.slices.iter().max_by(|a, b| (a.high - a.low).total_cmp(&(b.high - b.low)))
            else {
                break;
            };
            let child = Placed {
                extent: extent.child(&slice),
                depth: depth + 1,
                slice,
                parent: Some(parent),
                on_path: false,
            };
            let Some(symbol) = slice.symbol.filter(|_| is_letter(&child)) else { break };
            parent = boxes.len();
            boxes.push(child);

            tree.push(symbol);
        }
    }
    tree.seek(&camera.path);
    is_in_word.resize(boxes.len(), true);
    is_in_word
}
