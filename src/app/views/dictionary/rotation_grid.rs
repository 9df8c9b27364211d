//! A block's rotations as a grid, a row to each. A long block shows the rows around the current one, and their two ends.

use crate::app::format::cells::label;
use crate::app::geometry::Size;
use crate::app::widgets::dictionary::rotations::Rotations;
use crate::compression::ranking::ranked;
use crate::compression::text::Alphabet;

/// In pixels: the room for the headings and for the rows' numbers, and the least and the greatest height of a row.
const HEADINGS: f64 = 22.0;
const NUMBERS: f64 = 58.0;
const ROW_HEIGHTS: [f64; 2] = [14.0, 44.0];

#[derive(Clone, Debug, PartialEq)]
pub struct GridRow {
    /// It stays with its rotation, so that the row slides when they are sorted.
    pub key: usize,
    pub y: f64,
    pub number: String,
    /// From the left, as many as fit. The decoder knows only the first.
    pub start: Vec<String>,
    pub last: String,
    /// Whether its last symbol is one of a run, or else for the decoder whether it has been visited.
    pub is_lit: bool,
    /// A hue for that symbol.
    pub hue: usize,
    pub is_current: bool,
}

/// The decoder's way from a row's first symbol to the same symbol at the end of another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hop {
    pub from: f64,
    pub to: f64,
    pub is_latest: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct RotationGrid {
    /// In order of their keys.
    pub rows: Vec<GridRow>,
    pub hops: Vec<Hop>,
    /// The size of a cell, and the middles of the first column and the last.
    pub cell: Size,
    pub first_x: f64,
    pub last_x: f64,
}

impl RotationGrid {
    pub fn new(
        rotations: &Rotations,
        alphabet: &Alphabet,
        (is_sorted, is_decoding): (bool, bool),
        room: Size,
    ) -> Self {
        let (column, length) = (rotations.column(), rotations.column().symbols.len());
        let height =
            ((room.height - HEADINGS) / length as f64).clamp(ROW_HEIGHTS[0], ROW_HEIGHTS[1]);
        let count = length.min((((room.height - HEADINGS) / height + 0.01) as usize).max(1));
        let width = (1.15 * height).min((room.width - NUMBERS - 20.0) / length as f64).max(16.0);
        let columns = length.min((((room.width - NUMBERS - 20.0) / width + 0.01) as usize).max(3));
        let span = if is_decoding {
            (room.width - NUMBERS - 60.0).min(360.0)
        } else {
            (columns - 1) as f64 * width + 10.0
        };
        let first_x = ((room.width - span) / 2.0)
            .max(NUMBERS + width / 2.0 + if is_decoding { 10.0 } else { 0.0 });
        let top_row = rotations.row.saturating_sub(count / 2).min(length - count);
        let top = HEADINGS + (room.height - HEADINGS - count as f64 * height).max(0.0) / 2.0;
        let y = |place: usize| top + (place as f64 + 0.5) * height;

        // Before the sort, each row is the one above it turned by one more symbol.
        let in_turn = std::iter::successors(Some(column.row as usize), |&row| {
            Some(column.next[row] as usize)
        });
        let shown = if is_sorted {
            Vec::from_iter(top_row..top_row + count)
        } else {
            in_turn.take(count).collect()
        };
        let draw = |(place, &row): (usize, &usize)| {
            let (last, turn) = (column.symbols[row], rotations.turn(row));
            let is_text = row == column.row as usize && (is_sorted || place == 0);
            let mut start = Vec::from_iter(
                column.rotation(row).take(columns - 1).map(|it| label(alphabet, &[it])),
            );
            start
                .last_mut()
                .filter(|_| columns < length)
                .into_iter()
                .for_each(|it| *it = "…".into());
            let is_in_run = [row.wrapping_sub(1), row + 1]
                .iter()
                .any(|&it| column.symbols.get(it) == Some(&last));
            GridRow {
                key: if is_sorted { turn.unwrap_or(length + row) } else { place },
                y: y(place),
                number: [
                    if is_text { "text" } else { "" },
                    &if is_sorted { row.to_string() } else { String::new() },
                ]
                .join(" ")
                .trim()
                .into(),
                start: if is_decoding { vec![rotations.numbered(alphabet, row)] } else { start },
                last: if is_decoding {
                    rotations.numbered(alphabet, rotations.before(row))
                } else {
                    label(alphabet, &[last])
                },
                is_lit: if is_decoding {
                    turn.is_some_and(|it| (it + length - 1) % length < rotations.walked)
                } else {
                    is_sorted && is_in_run
                },
                hue: column.used.binary_search(&last).unwrap_or(0),
                is_current: is_sorted && row == rotations.row,
            }
        };
        let mut rows = Vec::from_iter(shown.iter().enumerate().map(draw));
        rows = ranked(rows.iter().map(|it| it.key as u64))
            .iter()
            .map(|it| rows[it.1].clone())
            .collect();

        let walked = std::iter::successors(Some(rotations.row), |&row| Some(rotations.before(row)));
        let seen = |row: usize| y(row.clamp(top_row, top_row + count - 1) - top_row);
        let hop = |(back, row): (usize, usize)| Hop {
            from: seen(rotations.before(row)),
            to: seen(row),
            is_latest: back == 0,
        };
        let remembered = if count < length { 1 } else { length };
        let hops = walked
            .take(if is_decoding { rotations.walked.min(remembered) } else { 0 })
            .enumerate()
            .map(hop)
            .collect();
        Self { rows, hops, cell: Size { width, height }, first_x, last_x: first_x + span }
    }
}
