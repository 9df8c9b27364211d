//! The numbers that any figure offers to the prose around it. A view adds its own with `Needs::tell`.

use super::summary::Summary;
use crate::app::format::words::{decimal, grouped, probability, rate};
use crate::app::runtime::{Needs, Snapshot};
use crate::app::state::settings::{CONTROLS, EMBED, FIT, HIDE, LOCKED, VALUES};
use crate::app::state::{Shown, link};
use crate::compression::codec::Event;
use crate::compression::method::Parameter;
use crate::compression::method::values::parameters;

/// In symbols, and in bits. A longer text's cost would have to be summed again at each key.
const LONGEST_SUMMED: usize = 5000;
const LONGEST_CODE: usize = 64;

/// What makes a view a figure in a page.
const FRAMING: &[Parameter] = parameters![CONTROLS, EMBED, FIT, HIDE, LOCKED, VALUES];

pub fn values(needs: &mut Needs, summary: &Summary) -> Vec<(String, String)> {
    let mut whole = Shown::clone(needs.state);
    whole.figure = None;
    FRAMING.iter().for_each(|&it| whole.settings.reset(it));
    needs.tell("link", &link::write(&whole, summary.step(&whole)));
    if let Some(((plain, coded), trace)) = summary.sizes().zip(summary.measured.as_ref()) {
        let length = trace.symbols().len();
        needs.tell("length", &grouped(length));
        needs.tell("bits", &grouped(coded.bits));
        needs.tell("rate", &rate(coded.bits as f64 / length.max(1) as f64));
        needs.tell("steps", &grouped(trace.steps.len() - trace.body_start()));
        plain.inspect(|&bits| needs.tell("plain", &grouped(bits)));
        if coded.bits <= LONGEST_CODE {
            needs.tell("code", &trace.bits.show(trace.table_bits()..trace.bits.len()));
        }
    }
    summary.snapshot.as_ref().inspect(|snapshot| tell_step(needs, snapshot));
    std::mem::take(&mut needs.told)
}

fn tell_step(needs: &mut Needs, snapshot: &Snapshot) {
    let trace = snapshot.trace();
    if snapshot.symbols() <= LONGEST_SUMMED {
        let cost = trace.cost_of(0..snapshot.symbols());
        needs.tell("total-cost", &format_args!("{cost:.2}"));
        needs.tell("total-probability", &decimal((-cost).exp2()));
    }
    let Some(step) = snapshot.step() else { return };
    needs.tell("text", &trace.reading.show(step.symbols.clone()));
    needs.tell("cost", &format_args!("{:.2}", step.cost()));
    needs.tell(
        "sent",
        &trace.bits.show(step.bits.start..step.bits.end.min(step.bits.start + LONGEST_CODE)),
    );
    for (index, number) in step.token().iter().enumerate() {
        needs.tell(&format!("token-{}", index + 1), number);
    }
    if let Event::Predicted { probability: odds, .. } = step.event {
        needs.tell("fraction", &probability(odds));
        needs.tell("probability", &decimal(odds.value()));
    }
}
