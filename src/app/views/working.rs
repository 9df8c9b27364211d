//! The sheet with the whole working. The question and the answer are the same for every method; the
//! parts between them come from its presenter.

use super::presenters::presenter;
use crate::app::format::export::sheet::{SheetPart, WorkingSheet};
use crate::app::format::size::CodeSize;
use crate::app::format::words::{counted, sentence};
use crate::app::runtime::{Needs, Snapshot};
use crate::app::state::Cursor;
use crate::app::state::settings::TYPED;
use crate::app::widgets::presenter::MOST_SHOWN;
use crate::compression::method::common::PROBABILITIES;
use crate::compression::method::{Family, Status, Trace};
use crate::compression::text::visible_bytes;

/// No more than this are worked.
const MOST_STEPS: usize = 200;

pub fn sheet(needs: &mut Needs) -> Option<WorkingSheet> {
    let at_cursor = needs.snapshot().filter(|it| it.trace().is_settled())?;
    let snapshot =
        Snapshot::new(at_cursor.trace().clone(), Cursor::Step(MOST_STEPS), at_cursor.is_decoding)?;
    let (trace, method) = (snapshot.trace(), snapshot.trace().spec.method());
    let (presenter, mut parts) = (presenter(needs, method)?, Vec::new());
    let mut answer = SheetPart::of_values("Answer", Vec::new());
    if !trace.steps.is_empty() || trace.status == Status::Done {
        parts = presenter.sheet(needs, &snapshot, &mut answer)?;
    }
    parts.retain(|part| part.table.count > 0 || !part.values.is_empty());
    parts.insert(0, question(needs, &snapshot, presenter.input(trace)));
    if !snapshot.is_finished() {
        answer.values.clear();
        answer.words = format!(
            "Only the first {MOST_STEPS} of {} are worked above.",
            counted(trace.steps.len(), "step")
        );
    }
    match &trace.status {
        Status::Failed(error) => answer.words = sentence(&error.to_string()),
        _ if !snapshot.is_decoding && !trace.bits.is_empty() => answer.values.extend(code(trace)),
        _ => {}
    }
    answer.values.splice(..0, snapshot.is_decoding.then(|| ("text", presenter.input(trace))));
    parts.extend((!answer.values.is_empty() || !answer.words.is_empty()).then_some(answer));
    let coder = if method.family() == Family::Arithmetic { " with arithmetic coding" } else { "" };
    let title =
        format!("{}{coder}{}", method.title, if snapshot.is_decoding { ": decoding" } else { "" });
    Some(WorkingSheet { title, parts })
}

fn code(trace: &Trace) -> [(&'static str, String); 2] {
    let (table, body) = (trace.table_bits(), trace.bits.len() - trace.table_bits());
    let CodeSize { bits, apart } = CodeSize::of(trace);
    let apart = apart.map(|(bits, name)| format!(", plus a {name} of {}", counted(bits, "bit")));
    let size = counted(bits, "bit") + &apart.unwrap_or_default();
    let bits =
        trace.bits.show(table..table + MOST_SHOWN) + if body > MOST_SHOWN { "…" } else { "" };
    [("bits", bits), ("size", size)]
}

fn question(needs: &Needs, snapshot: &Snapshot, text: String) -> SheetPart {
    let (trace, spec) = (snapshot.trace(), &snapshot.trace().spec);
    let mut values =
        Vec::from_iter(spec.convention().map(|it| ("convention", it.title.to_owned())));
    let is_shown = |name| {
        name != PROBABILITIES.name
            && spec.convention().is_none_or(|it| it.values.iter().all(|it| it.0.name != name))
    };
    let changed = spec.values().changed().filter(|it| is_shown(it.0));
    values.extend(changed.map(|(name, value)| {
        (name, visible_bytes(&value.as_bytes()[..value.floor_char_boundary(MOST_SHOWN)]))
    }));
    match needs.state.string(TYPED) {
        _ if !snapshot.is_decoding => {
            values.extend((!trace.symbols().is_empty()).then_some(("text", text)))
        }
        "" => values.extend(code(trace)),
        typed => values.push(("code", typed.into())),
    }

    SheetPart::of_values("Question", values).with_words(spec.method().summary)
}
