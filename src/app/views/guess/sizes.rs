//! The size of the ranks, against that of arithmetic coding from the same knowledge.

use crate::app::runtime::Snapshot;
use crate::compression::codec::Event;
use crate::compression::method::common::{END, End};
use crate::compression::method::registry::arithmetic::MARKOV;
use crate::compression::method::{Spec, Status, StepKind, Trace};

/// What to hold a guessing method against. Like the twin, its decoder is told the length.
pub fn rival(spec: &Spec) -> Spec {
    // A successor list has no counts to code with. Markov counts in the very same contexts.
    let model = Some(spec.model_method()).filter(|model| model.is_model()).unwrap_or(&MARKOV);
    spec.carried_to(model).having(END, End::Length)
}

/// The names of the method's own code and of its rival's.
pub fn labels(spec: &Spec) -> [&'static str; 2] {
    match spec.method().steps == StepKind::Ranks {
        true => ["Ranks in gamma", "Arithmetic, same model"],
        false => [spec.method().title, "Arithmetic, same contexts"],
    }
}

/// How many bits the rival has written, or owes, by the cursor. `None` until it has got that far.
pub fn rival_bits(rival: &Trace, snapshot: &Snapshot) -> Option<usize> {
    if rival.status == Status::Done && snapshot.symbols() == rival.symbols().len() {
        return Some(rival.bits.len());
    }
    let next = rival.steps.get(rival.steps_to_cover(snapshot.symbols()))?;
    let Event::Predicted { before, .. } = next.event else { return Some(next.bits.start) };
    Some(next.bits.start + before.pending as usize)
}
