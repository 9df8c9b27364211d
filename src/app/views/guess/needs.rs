//! What the Guess view needs.

use std::rc::Rc;

use super::descriptor::{GuessPanel, PANEL, RANKS};
use super::game::opponent;
use super::rank_counts::{CountRanks, RankCounts};
use super::recent::RecentTurns;
use super::twin::{FeedTwin, Twin};
use super::typed::{self, MOST_COPIED};
use super::{secret, sizes};
use crate::app::format::words::sentence;
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::widgets::guesses::{NextGuesses, rank_of};
use crate::compression::method::{Status, Trace};

#[derive(Debug)]
pub enum GuessData {
    Watch(Rc<WatchData>),
    Play(Rc<PlayData>),
    Twin(Rc<TwinData>),
}

#[derive(Debug)]
pub struct WatchData {
    pub snapshot: Option<Snapshot>,
    pub recent: Option<Published<RecentTurns>>,
    pub next: Option<NextGuesses>,
    pub counts: Option<Published<RankCounts>>,
    /// What arithmetic coding has taken by the cursor.
    pub rival_bits: Option<usize>,
    /// Whether the code has been changed, and so gives a text that the rival has not coded.
    pub is_damaged: bool,
}

#[derive(Debug)]
pub struct PlayData {
    pub sentence: Result<String, &'static str>,
    /// The model's ranks on the whole sentence, once they are all known.
    pub model_ranks: Vec<u32>,
    pub note: Option<String>,
}

#[derive(Debug)]
pub struct TwinData {
    /// The text above, once enough of its ranks are known to be copied.
    pub sent: Option<Published<Trace>>,
    pub twin: Option<Published<Twin>>,
    pub note: Option<String>,
}

pub fn data(needs: &mut Needs) -> GuessData {
    match needs.state.setting(PANEL) {
        GuessPanel::Watch => GuessData::Watch(Rc::new(watch(needs))),
        GuessPanel::Play => GuessData::Play(Rc::new(play(needs))),
        GuessPanel::Twin => GuessData::Twin(Rc::new(twin(needs))),
    }
}

fn watch(needs: &mut Needs) -> WatchData {
    let snapshot = needs.snapshot();
    let at = snapshot.as_ref();
    let next = at.and_then(|it| NextGuesses::at(needs, it));
    let recent = at.and_then(|it| {
        let model = needs.built_model(it.trace())?.ok();
        needs.compute((it.clone(), model), RecentTurns::of)
    });
    let counts = at.and_then(|it| needs.job(CountRanks(it.clone())));
    let rival = needs.encoded(&sizes::rival(needs.state.leading_spec()));
    let rival_bits =
        rival.zip(at).and_then(|(rival, snapshot)| sizes::rival_bits(&rival, snapshot));
    WatchData {
        snapshot,
        recent,
        next,
        counts,
        rival_bits,
        is_damaged: !needs.state.damage.is_none(),
    }
}

fn play(needs: &mut Needs) -> PlayData {
    let chosen = secret::chosen(&needs.state.settings);
    let Some(spec) = opponent(needs.state.leading_spec()) else {
        let note = Some("This model has an alphabet of its own, so it cannot play.".into());
        return PlayData { sentence: chosen, model_ranks: Vec::new(), note };
    };
    let trace = needs.encoded_text(&spec, chosen.as_deref().unwrap_or_default().into());
    let model_ranks = trace.iter().flat_map(|it| it.steps.iter()).filter_map(rank_of).collect();
    let failure = trace.and_then(|it| {
        if let Status::Failed(error) = &it.status { Some(error.clone()) } else { None }
    });
    PlayData { sentence: chosen, model_ranks, note: failure.map(|it| sentence(&it.to_string())) }
}

/// All that the twin is told of the text, and only by a two-pass model, is its alphabet or its counts.
fn twin(needs: &mut Needs) -> TwinData {
    let sent = needs.encoded(needs.state.leading_spec());
    let model = sent.as_ref().and_then(|sent| needs.built_model(sent));
    let failure = model.clone().and_then(Result::err);
    let twin = sent.as_ref().zip(model.and_then(Result::ok)).and_then(|(sent, model)| {
        let ranks = typed::read(needs.state.string(RANKS));
        needs.job(FeedTwin { spec: sent.spec.clone(), model, ranks })
    });
    let sent = sent.filter(|sent| sent.is_settled() || sent.steps.len() > MOST_COPIED);
    TwinData { sent, twin, note: failure.map(|it| sentence(&it.to_string())) }
}
