//! What the Dasher view needs.

use crate::app::runtime::{Needs, WeightsStatus};
use crate::compression::method::Spec;

#[derive(Debug)]
pub struct DasherData {
    pub weights: WeightsStatus,
    /// The own model that runs, if that is the one chosen.
    pub own: Option<Spec>,
}

/// Next to nothing: it has a text and a model of its own, which its controller gives to the scheduler.
pub fn data(needs: &mut Needs) -> DasherData {
    let is_own = |spec: &Spec| spec.method().runs_program();
    let own = Some(needs.state.leading_spec())
        .filter(|it| is_own(it))
        .and_then(|it| needs.affordable(it, &"".into(), 0));
    DasherData { weights: needs.weights.clone(), own: own.filter(is_own) }
}
