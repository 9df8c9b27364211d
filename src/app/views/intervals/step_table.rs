//! The table of steps: its columns, and what each step has in them.

use super::numerals::{Numerals, letters};
use super::steps::Narrowings;
use crate::app::format::table::Column;
use crate::app::runtime::Snapshot;
use crate::app::widgets::sentence::bits::shown_bits;
use crate::app::widgets::sentence::registers::{RegisterStep, ends, tag};
use crate::compression::coder::exact::Subinterval;
use crate::compression::method::typed_code::read_number;

/// In characters. A longer number keeps its last digits, which are those that change.
const LONGEST_NUMBER: usize = 12;

pub struct StepTable {
    snapshot: Snapshot,
    narrowings: Narrowings,
    numerals: Numerals,
    /// The one that is being decoded, if it was typed in decimal.
    number: Option<Subinterval>,
}

impl StepTable {
    pub fn new(snapshot: &Snapshot, narrowings: &Narrowings, typed: &str) -> Self {
        let numerals = Numerals::of(&snapshot.trace().spec);
        Self {
            snapshot: snapshot.clone(),
            narrowings: narrowings.clone(),
            numerals,
            number: read_number(typed),
        }
    }

    pub fn columns(&self) -> Vec<Column> {
        let (always, if_wide) = ("number", "number if-wide");
        let [low, high, below, through] = letters(&self.snapshot.trace().spec);
        let (width, bits) =
            (format!("{high} − {low}"), if self.snapshot.is_decoding { "read" } else { "sent" });
        let columns = match self.snapshot.precision() {
            Some(_) => {
                let last = if self.snapshot.is_decoding {
                    ("t before", always)
                } else {
                    (bits, "symbols")
                };
                vec![
                    ("[l, u]", "symbols"),
                    ("rescalings", "symbols"),
                    ("then [l, u]", "symbols"),
                    ("pending", if_wide),
                    last,
                ]
            }
            None => {
                let last = if self.number.is_some() {
                    ("number at", "number digits")
                } else {
                    (bits, "symbols bits")
                };
                vec![
                    (below, if_wide),
                    (through, if_wide),
                    ("P(s)", always),
                    (low, "number digits"),
                    (high, "number digits"),
                    (&*width, "number digits if-wide"),
                    ("cost", "number if-wide cost"),
                    last,
                ]
            }
        };
        let column = |(heading, class): (&str, &'static str)| Column {
            longest: Some(if class.ends_with("bits") { 9 } else { LONGEST_NUMBER }),
            ..Column::new(heading, class)
        };
        [("symbol", "symbols")].into_iter().chain(columns).map(column).collect()
    }

    /// For a step, counted without the table.
    pub fn cells(&self, index: usize) -> Option<Vec<String>> {
        let trace = self.snapshot.trace();
        let (narrowing, bits) =
            (self.narrowings.get(index)?, shown_bits(trace, trace.body_step(index)?));
        let mut cells = vec![narrowing.symbol.clone()];
        if let Some(precision) = self.snapshot.precision() {
            let step = RegisterStep::new(narrowing.before, *narrowing.shares.first()?, precision);
            let last = if self.snapshot.is_decoding {
                tag(trace, narrowing.before, precision).to_string()
            } else {
                step.sent()
            };
            cells.extend([
                ends(step.narrowed),
                step.rescalings(),
                ends(step.after()),
                step.after().pending.to_string(),
                last,
            ]);
        } else {
            cells.extend(
                narrowing.share(self.numerals).into_iter().chain(narrowing.interval(self.numerals)),
            );
            let last = self
                .number
                .as_ref()
                .map_or(bits, |it| self.narrowings.position(index, it).unwrap_or_default());
            cells.extend([format!("{:.2}", narrowing.probability.bits()), last]);
        }
        Some(cells)
    }
}
