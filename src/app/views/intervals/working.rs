//! Arithmetic coding's part of the sheet with the whole working.

use super::captions::{answers, balance};
use super::needs::narrowings;
use super::numerals::{Numerals, letters};
use super::step_table::StepTable;
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::{Table, columns};
use crate::app::format::weight::share;
use crate::app::format::words::grouped;
use crate::app::runtime::{Needs, Snapshot};
use crate::app::state::settings::TYPED;
use crate::app::widgets::sentence::registers::RegisterStep;
use crate::compression::bits::Bits;
use crate::compression::method::common::typed_table;
use crate::compression::text::visible_bytes;

/// With a table of three places, so many steps stay within 40 digits.
const EXACT_STEPS: usize = 13;

pub fn parts(
    needs: &mut Needs,
    snapshot: &Snapshot,
    answer: &mut SheetPart,
) -> Option<Vec<SheetPart>> {
    let (narrowings, typed) = (narrowings(needs, snapshot)?, needs.state.string(TYPED));
    let (table, [low, high, below, through]) =
        (StepTable::new(snapshot, &narrowings, typed), letters(&snapshot.trace().spec));
    let rows = (0..snapshot.steps).map_while(|index| table.cells(index));
    let mut steps = SheetPart::of_table("Steps", &Table::of(table.columns(), rows));
    if let Some(precision) = snapshot.precision() {
        steps.words = format!(
            "Start with l = 0 and u = {}. With r = u − l + 1, a symbol with counts from A to B of T sets u to l + floor(rB/T) − 1 and l to \
             l + floor(rA/T). While [l, u] lies in one half it is doubled: E1, the lower, sends 0; E2, the upper, sends 1; each is followed \
             by the pending bits, opposite. E3, the middle half, adds a pending bit.",
            (1_u64 << precision) - 1
        );
        if let Some(last) =
            narrowings.last().filter(|_| snapshot.is_finished() && !snapshot.is_decoding)
        {
            let (after, mut bits) = (
                RegisterStep::new(last.before, last.shares[0], precision).after(),
                Bits::default(),
            );
            after.finish(&mut bits);
            steps.values.push((
                "to end",
                format!(
                    "l = {}, with {} pending after its first bit: {bits}",
                    after.low, after.pending
                ),
            ));
        }
    } else {
        steps.words = format!(
            "Start with [0, 1). A symbol s takes the part from {below} to {through} of the interval, and that is the new [{low}, {high})."
        );
        if Numerals::of(&snapshot.trace().spec) == Numerals::ShortFractions
            || snapshot.steps > EXACT_STEPS
        {
            steps.words += " Numbers too long to write are rounded.";
        }
        if !typed.is_empty() {
            steps.words += " The last column is how far along the old interval the number lies, which picks the symbol.";
        }
    }
    answer
        .values
        .extend(answers(snapshot, &narrowings).into_iter().filter(|_| !snapshot.is_decoding));
    if typed.is_empty() && snapshot.steps > 0 {
        answer.words = balance(snapshot);
    }
    Some(shares(snapshot).into_iter().chain([steps]).collect())
}

/// A typed table, with the share of [0, 1) that each symbol has.
fn shares(snapshot: &Snapshot) -> Option<SheetPart> {
    let table = typed_table(snapshot.trace().spec.values()).ok()??;
    let (total, mut below, is_in_counts) = (table.total(), 0, snapshot.precision().is_some());
    let written = |count: u64| match is_in_counts {
        true => grouped(count as usize),
        false => share(count.into(), total.into(), table.style),
    };
    let row = |(name, &count): (&String, &u64)| {
        below += count;
        vec![visible_bytes(name.as_bytes()), written(count), written(below - count), written(below)]
    };
    let weight = if is_in_counts { "count" } else { "P(s)" };
    let headings =
        [("symbol", "symbols"), (weight, "number"), ("from", "number"), ("to", "number")];
    Some(SheetPart::of_rows(
        "Table",
        columns(&headings),
        table.names.iter().zip(&table.counts).map(row),
    ))
}
