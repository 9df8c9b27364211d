//! What the editor of an own model needs: the zoom that the model makes, and its score.

use super::descriptor::TEST;
use super::score::{Standings, standings};
use crate::app::runtime::measure::job::Measured;
use crate::app::runtime::own_model::OwnTrouble;
use crate::app::runtime::platform::SERVICES;
use crate::app::runtime::{Needs, Predictions, Snapshot, WeightsStatus};
use crate::app::state::files::WholeText;
use crate::app::state::files::samples::TEST_PROSE;
use crate::compression::method::Spec;
use crate::compression::method::common::{
    ALPHABET, AlphabetKind, END, End, PRIMER, SYMBOLS, TRAINING,
};
use crate::compression::method::registry::arithmetic::{GPT2, LAPLACE, MIX, PPM};
use crate::compression::method::registry::own::CODE;
use crate::compression::model::own::program::LONGEST_TEXT;
use crate::compression::text::Text;
use crate::measure::compressor::Compressor;
use crate::measure::trial::Trial;

#[derive(Debug)]
pub struct OwnData {
    pub zoom: Option<(Snapshot, Predictions)>,
    pub text: Text,
    pub trouble: Option<OwnTrouble>,
    /// Or why there are none. `None` while the source is being scored, or cannot run.
    pub standings: Option<Result<Standings, String>>,
}

pub fn data(needs: &mut Needs) -> OwnData {
    let zoom = needs
        .snapshot()
        .and_then(|snapshot| Some((snapshot.clone(), needs.predictions(&snapshot)?)));
    let chosen = needs.state.leading_spec();
    let is_chosen = |it: &Spec| it.method() == chosen.method() && it.get(CODE) == chosen.get(CODE);
    let standings = needs.runnable(chosen).filter(is_chosen).and_then(|spec| scored(needs, spec));
    OwnData { zoom, text: needs.state.text.clone(), trouble: needs.own.trouble.clone(), standings }
}

fn scored(needs: &mut Needs, spec: Spec) -> Option<Result<Standings, String>> {
    let text = Some(needs.state.string(TEST)).filter(|it| !it.is_empty()).unwrap_or(TEST_PROSE);
    if text.len() > LONGEST_TEXT {
        return Some(Err(format!("the test text has more than {} KB", LONGEST_TEXT / 1000)));
    }
    // All have the same primer, and must be ready for any byte.
    let fair = |it: Spec| {
        let primed = it
            .having(PRIMER, spec.values().value(PRIMER))
            .having(TRAINING, spec.values().value(TRAINING));
        primed
            .having(ALPHABET, AlphabetKind::Bytes)
            .having(SYMBOLS, String::new())
            .having(END, End::Length)
    };
    let has_gpt2 = matches!(needs.weights, WeightsStatus::Ready(_));
    let rivals =
        Vec::from_iter([&LAPLACE, &PPM, &MIX].into_iter().chain(has_gpt2.then_some(&GPT2)));
    let trials = Vec::from_iter(
        rivals.iter().map(|&it| Trial::size(&Compressor::Method(fair(Spec::of(it))), usize::MAX)),
    );
    let measured = Measured::of(needs, WholeText::Typed(text.into()), trials.clone());
    let score = async |(spec, text): (Spec, String)| (SERVICES.get().score)(spec, text).await;
    let scoring = needs.compute((fair(spec.clone()), text.to_owned()), score)?;
    let bits = |trial| Some(measured.as_ref()?.results.measurement(trial)?.bits);
    let rivals =
        rivals.iter().zip(&trials).filter_map(|(method, trial)| Some((method.title, bits(trial)?)));
    Some(Result::as_ref(&scoring).map(|it| standings(it, text, rivals)).map_err(Clone::clone))
}
