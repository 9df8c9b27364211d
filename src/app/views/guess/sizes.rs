//! The size of the ranks, against that of arithmetic coding from the same knowledge.

use crate::app::runtime::Snapshot;
use crate::compression::codec::Event;
use crate::compression::method::{Spec, Status, Trace, registry};

/// What to hold a guessing method against. Like the twin, its decoder is told the length.
pub fn rival(spec: &Spec) -> Spec {
    // A successor list has no counts to code with. Markov counts in the very same contexts.
    let model = registry::models().find(|it| it.name == spec.model_method().name);
    let mut rival = spec.carried_to(model.or(registry::find("markov")).expect("it is registered"));
    rival.set_all([("end", "length")]);
    rival
}

/// The names of the method's own code and of its rival's.
pub fn labels(spec: &Spec) -> [&'static str; 2] {
    match spec.method().name {
        "rank" => ["Ranks in gamma", "Arithmetic, same model"],
        _ => [spec.method().title, "Arithmetic, same contexts"],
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
