//! How the rows of an image are told.

use crate::app::format::export::sheet::SheetPart;
use crate::app::format::table::Table;
use crate::app::format::words::{cost, counted, grouped};
use crate::app::runtime::{Needs, Snapshot};
use crate::app::widgets::presenter::Presenter;
use crate::app::widgets::sentence::bits::shown_bits;
use crate::app::widgets::step_table::step_table;
use crate::compression::codec::{Event, Step};
use crate::compression::method::Trace;
use crate::compression::method::registry::images::{JBIG, image_width};

pub struct Scanning;

impl Presenter for Scanning {
    fn sentence(&self, needs: &mut Needs, snapshot: &Snapshot, _: &Step) -> Option<String> {
        self.explain(needs, snapshot)
    }

    fn explain(&self, _: &mut Needs, snapshot: &Snapshot) -> Option<String> {
        Some(explain_row(snapshot))
    }

    fn rows(&self, _: &mut Needs, snapshot: &Snapshot) -> Option<Table> {
        const COLUMNS: &[(&str, &str)] = &[
            ("row", "number"),
            ("cost", "number"),
            ("states moved", "number"),
            ("bits", "symbols"),
        ];
        let cells = |trace: &Trace, step: &Step, _| {
            let Event::Row { row, adaptations, .. } = step.event else { return None };
            Some(vec![
                grouped(row as usize + 1),
                cost(step.cost()),
                adaptations.to_string(),
                shown_bits(trace, step),
            ])
        };
        Some(step_table(snapshot, COLUMNS, snapshot.trace().body_start(), cells, |_| None))
    }

    fn sheet(
        &self,
        needs: &mut Needs,
        snapshot: &Snapshot,
        _: &mut SheetPart,
    ) -> Option<Vec<SheetPart>> {
        Some(vec![SheetPart::of_table("Rows", &self.rows(needs, snapshot)?)])
    }

    fn input(&self, trace: &Trace) -> String {
        let (width, rows) =
            (image_width(trace.spec.values()), trace.steps.len() - trace.body_start());
        format!("an image of {} × {} pixels", grouped(width), grouped(rows))
    }
}

fn explain_row(snapshot: &Snapshot) -> String {
    let (trace, step) = (snapshot.trace(), snapshot.step());
    let Some((step, Event::Row { row, adaptations, .. })) = step.as_ref().map(|it| (it, it.event))
    else {
        let gives = if *trace.spec.method() == JBIG {
            "the image's size and the file's options"
        } else {
            "the image's height"
        };
        return match step {
            Some(header) => {
                format!("A header of {} gives {gives}.", counted(header.bits.len() / 8, "byte"))
            }
            None if trace.steps.is_empty() => "There is no image to code.".into(),
            None if snapshot.is_decoding => {
                "The decoder has only the bits. Step forward to see it paint the image.".into()
            }
            None => "Nothing has been coded yet. Step forward, or press play.".into(),
        };
    };
    let black: u32 =
        trace.symbols().range(step.symbols.clone()).map(|byte| byte.count_ones()).sum();
    let (row, black, bits) =
        (grouped(row as usize + 1), counted(black as usize, "black pixel"), cost(step.cost()));
    let moves = match adaptations {
        0 => "No state moves".into(),
        _ => format!("A state moves at {}", counted(adaptations as usize, "pixel")),
    };
    match (snapshot.is_decoding, snapshot.is_finished() && !snapshot.is_decoding) {
        (true, _) => format!("The decoder paints row {row}, with {black}, from {bits}. {moves}."),
        (_, true) => format!(
            "The last row, with {black}, costs {bits}. The code ends with {} in all.",
            counted(trace.bits.len() / 8, "byte")
        ),
        _ => format!("Row {row}, with {black}, costs {bits}. {moves}."),
    }
}
