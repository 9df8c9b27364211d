//! How one kind of step is told: as a sentence, as a row and on the sheet with the working. A view
//! whose kinds differ in their picture has presenters that give that too. `views/presenters.rs` finds
//! the one for a method.

use super::sentence::bits::shown_bits;
use super::sentence::step::{before_the_start, explain_table};
use super::step_table::step_table;
use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::Table;
use crate::app::format::words::cost;
use crate::app::runtime::{Needs, Snapshot};
use crate::compression::codec::{Event, Step};
use crate::compression::method::Trace;

/// In symbols or bits: the most that a sheet writes out of a text or a code.
pub const MOST_SHOWN: usize = 2000;

/// Each `None` is for something that is still being worked out.
pub trait Presenter {
    /// One plain sentence about a step that is not a table, with its real numbers.
    fn sentence(&self, needs: &mut Needs, snapshot: &Snapshot, step: &Step) -> Option<String>;

    /// The same for wherever the cursor stands.
    fn explain(&self, needs: &mut Needs, snapshot: &Snapshot) -> Option<String> {
        match snapshot.step() {
            None => Some(before_the_start(snapshot).into()),
            Some(step) if step.event == Event::Table => Some(explain_table(snapshot, &step)),
            Some(step) => self.sentence(needs, snapshot, &step),
        }
    }

    /// The one table that best shows the steps so far.
    fn rows(&self, _: &mut Needs, snapshot: &Snapshot) -> Option<Table> {
        const COLUMNS: &[(&str, &str)] =
            &[("text", "symbols"), ("sent as", "number"), ("bits", "symbols"), ("cost", "number")];
        let cells = |trace: &Trace, step: &Step, _| {
            let token = Vec::from_iter(step.token().iter().map(u32::to_string)).join(", ");
            Some(vec![
                trace.reading.show(step.symbols.clone()),
                token,
                shown_bits(trace, step),
                cost(step.cost()),
            ])
        };
        Some(step_table(snapshot, COLUMNS, snapshot.trace().body_start(), cells, |_| None))
    }

    /// What stands between the question and the answer. It may add to the answer.
    fn sheet(
        &self,
        needs: &mut Needs,
        snapshot: &Snapshot,
        _answer: &mut SheetPart,
    ) -> Option<Vec<SheetPart>> {
        Some(vec![SheetPart::of_table("Steps", &self.rows(needs, snapshot)?)])
    }

    /// What is coded, as the sheet gives it.
    fn input(&self, trace: &Trace) -> String {
        trace.reading.show(0..MOST_SHOWN)
            + if trace.symbols().len() > MOST_SHOWN { "…" } else { "" }
    }
}
