//! What the Guess view needs.

use std::rc::Rc;

use super::descriptor::{GAME, GuessPanel, KEYS, PANEL, RANKS, TwinKeys};
use super::examples::TWIN_TEXT;
use super::game::{Game, opponent};
use super::rank_counts::{CountRanks, RankCounts};
use super::recent::RecentTurns;
use super::twin::{FeedTwin, Twin};
use super::typed::{self, MOST_COPIED};
use super::{secret, sizes};
use crate::app::format::words::{percent, sentence};
use crate::app::runtime::{Needs, Published, Snapshot};
use crate::app::state::Cursor;
use crate::app::widgets::guesses::{NextGuesses, rank_of};
use crate::compression::method::{Status, Trace};

/// An example has no more ranks than this.
const EXAMPLE_RANKS: usize = 60;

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
    /// Whether a twin can be made without the sentence. A model that counts it first cannot.
    pub has_twin: bool,
    pub note: Option<String>,
}

#[derive(Debug)]
pub struct TwinData {
    /// The user's, or until they give any an example's.
    pub ranks: String,
    pub is_example: bool,
    pub keys: TwinKeys,
    /// The size of the model's own alphabet, if the game's keys are another that it can take.
    pub own_keys: Option<u32>,
    /// The text above, once enough of its ranks are known to be copied.
    pub sent: Option<Published<Trace>>,
    pub twin: Option<Published<Twin>>,
    pub recent: Option<Published<RecentTurns>>,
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
    if let Some(counts) = &counts {
        needs.tell("guesses", &counts.guesses());
        needs.tell("right-at-once", &(counts.share(1) * counts.symbols() as f64).round());
    }
    if let Some(NextGuesses { snapshot, prediction }) = &next {
        let alphabet = snapshot.trace().alphabet();
        for (symbol, odds) in prediction.guesses(alphabet.size(), 1) {
            needs.tell("next", &alphabet.show(&[symbol]));
            needs.tell("next-chance", &percent(odds.value()));
        }
    }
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
        return PlayData { sentence: chosen, model_ranks: Vec::new(), has_twin: false, note };
    };
    let trace = needs.encoded_text(&spec, chosen.as_deref().unwrap_or_default().into());
    let model_ranks: Vec<u32> =
        trace.iter().flat_map(|it| it.steps.iter()).filter_map(rank_of).collect();
    if let Some(game) =
        chosen.as_ref().ok().and_then(|it| Game::resume(it, needs.state.string(GAME)))
    {
        let (found, model) = (game.ranks().len(), model_ranks.iter().take(game.ranks().len()));
        needs.tell("found", &found);
        needs.tell("left", &game.hidden());
        needs.tell("guesses", &game.ranks().iter().sum::<u32>());
        needs.tell("right-at-once", &game.ranks().iter().filter(|&&it| it == 1).count());
        needs.tell("model-guesses", &model.sum::<u32>());
    }
    let has_twin = trace.as_ref().is_some_and(|it| it.table_bits() == 0);
    let failure = trace.and_then(|it| {
        if let Status::Failed(error) = &it.status { Some(error.clone()) } else { None }
    });
    PlayData {
        sentence: chosen,
        model_ranks,
        has_twin,
        note: failure.map(|it| sentence(&it.to_string())),
    }
}

/// All that the twin is told of the text, and only by a two-pass model, is its alphabet or its counts.
fn twin(needs: &mut Needs) -> TwinData {
    let (state, spec) = (needs.state, needs.state.leading_spec());
    let sent = needs.encoded(spec);
    let in_game = opponent(spec).filter(|it| it != spec);
    let is_example = state.setting(KEYS) == TwinKeys::Auto && state.string(RANKS).is_empty();
    // Somebody who has chosen an alphabet wants that one.
    let takes_bytes = spec.agreed_alphabet().is_ok_and(|it| it.is_some_and(|it| it.is_bytes()));
    let is_game = state.setting(KEYS) == TwinKeys::Game || is_example && takes_bytes;
    let source = match in_game.as_ref().filter(|_| is_game) {
        Some(spec) => needs.encoded_text(spec, TWIN_TEXT.into()),
        None => sent.clone(),
    };
    let ranks = match is_example {
        true => source
            .as_ref()
            .filter(|it| it.is_settled())
            .map(|it| typed::write(it, EXAMPLE_RANKS))
            .unwrap_or_default(),
        false => state.setting(RANKS),
    };
    let model = source.as_ref().and_then(|it| needs.built_model(it));
    let failure = model.clone().and_then(Result::err);
    let model = model.and_then(Result::ok);
    let twin = source.zip(model.clone()).and_then(|(source, model)| {
        needs.job(FeedTwin { spec: source.spec.clone(), model, ranks: typed::read(&ranks) })
    });
    let recent = twin.as_ref().and_then(|twin| {
        needs.tell("written", twin.trace.reading.text());
        needs.compute(
            (Snapshot::new(twin.trace.clone(), Cursor::End, true)?, model),
            RecentTurns::of,
        )
    });
    let own_keys = in_game.and(sent.as_ref()).map(|it| it.alphabet().size());
    let sent = sent.filter(|sent| sent.is_settled() || sent.steps.len() > MOST_COPIED);
    let keys = if is_game { TwinKeys::Game } else { TwinKeys::Model };
    TwinData {
        ranks,
        is_example,
        keys,
        own_keys,
        sent,
        twin,
        recent,
        note: failure.map(|it| sentence(&it.to_string())),
    }
}
