//! What moving a border does to a table: its two neighbours trade probability, and no other changes.

use crate::compression::model::typed_table::{NumberStyle, TypedTable};

/// A table has about this many places for a border, unless it has finer numbers already.
const PLACES: u64 = 100;

/// The same table in units that are small enough to move by.
fn refined(table: &TypedTable) -> TypedTable {
    let total = table.total();
    let (factor, style) = match table.style {
        NumberStyle::Decimals => (
            (2..=12).map(|it| 10_u64.pow(it)).find(|it| it % total == 0).map_or(1, |it| it / total),
            NumberStyle::Decimals,
        ),
        NumberStyle::Counts if total >= PLACES / 2 => (1, NumberStyle::Counts),
        _ => ((PLACES / total).max(1).next_power_of_two(), NumberStyle::Fractions),
    };
    TypedTable {
        counts: table.counts.iter().map(|it| it * factor).collect(),
        style,
        ..table.clone()
    }
}

/// With the border after `index` as near as it can be to `place`, from 0 to 1.
pub fn dragged(table: &TypedTable, index: usize, place: f64) -> TypedTable {
    let table = refined(table);
    let step = (table.total() / PLACES).max(1) as f64;
    let below = (place * table.total() as f64 / step).round() * step;
    with_border(table, index, below as i64)
}

/// With that border so many places further on.
pub fn nudged(table: &TypedTable, index: usize, places: i64) -> TypedTable {
    let table = refined(table);
    let (below, step) =
        (table.counts[..=index].iter().sum::<u64>(), (table.total() / PLACES).max(1));
    with_border(table, index, below as i64 + places * step as i64)
}

/// Neither neighbour is left with nothing, or it would drop out of the table.
fn with_border(mut table: TypedTable, index: usize, below: i64) -> TypedTable {
    let both = table.counts[index] + table.counts[index + 1];
    if both >= 2 {
        let first = (below - table.counts[..index].iter().sum::<u64>() as i64)
            .clamp(1, both as i64 - 1) as u64;
        (table.counts[index], table.counts[index + 1]) = (first, both - first);
    }
    table
}
