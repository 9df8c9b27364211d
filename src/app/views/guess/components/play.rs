//! Play: a person guesses a hidden sentence, and the model guesses the same letters.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::board::Board;
use super::figures::{CROSSED_BOUNDS, LOWER_BOUND, UPPER_BOUND, histogram, rate, table};
use super::setter::Setter;
use crate::app::format::words::percent;
use crate::app::state::Action;
use crate::app::state::settings::{CONTROLS, LOCKED};
use crate::app::views::guess::descriptor::{
    self, GAME, GuessPanel, PANEL, RANKS, SECRET, SEED, TwinKeys,
};
use crate::app::views::guess::game::{Game, KEYS};
use crate::app::views::guess::needs::PlayData;
use crate::app::views::guess::rank_counts::RankCounts;
use crate::app::views::guess::secret;
use crate::app::widgets::components::{Folded, Panel, ViewProps};

#[component]
pub fn Play(ViewProps { form, data }: &ViewProps<PlayData>) -> Html {
    let node = use_node_ref();
    let chosen = data.sentence.clone();
    let sentence = chosen.clone().unwrap_or_default();
    let resumed = Game::resume(&sentence, form.string(GAME));
    let problem = match (&chosen, &resumed) {
        (Err(cause), _) => Some(format!("The hidden sentence in this link {cause}.")),
        (_, None) => {
            Some("The “game” in this link does not fit its sentence, so it starts afresh.".into())
        }
        _ => None,
    };
    let game = resumed.unwrap_or_else(|| Game::new(sentence));
    let model = Vec::from_iter(data.model_ranks.iter().copied().take(game.ranks().len()));

    // Asking for a game is asking to type in it.
    let starts = use_state(|| 0_usize);
    use_effect_with((*starts, node.clone()), |(starts, node)| {
        node.cast::<HtmlElement>().filter(|_| *starts > 0).inspect(|board| _ = board.focus());
    });
    // A game makes sense only with its sentence, so the three are set together.
    let set = |seed, secret, game| {
        Action::All(vec![
            Action::set(SEED, seed),
            Action::set(SECRET, secret),
            Action::set(GAME, game),
        ])
    };
    let (seed, sealed) = (form.setting(SEED), form.setting(SECRET));
    let on_change = form.dispatch.reform(move |game| set(seed, sealed.clone(), game));
    let start = form.dispatch.reform(move |(seed, secret)| {
        starts.set(*starts + 1);
        set(seed, secret, String::new()).undoable()
    });
    let starter = |settings: (u32, String)| start.reform(move |_| settings.clone());
    let controls = html! {
        <div class="controls">
            <button onclick={starter((form.setting(SEED), form.setting(SECRET)))}>{"Start again"}</button>
            if form.setting(CONTROLS) && !form.setting(LOCKED) {
                <button onclick={starter((secret::next_seed(&form.settings), String::new()))}>{"Another sentence"}</button>
                // A link to a course page would not open the game.
                if !form.is_guest {
                    <Setter spec={form.spec.clone()} views={form.scope.views} on_play={start.reform(|sealed| (0, sealed))} />
                }
            }
        </div>
    };
    let ranks = Vec::from_iter(model.iter().map(u32::to_string)).join(" ");
    let hand_over = Action::All(vec![
        Action::set(PANEL, GuessPanel::Twin),
        Action::set(RANKS, ranks),
        Action::set(descriptor::KEYS, TwinKeys::Game),
    ]);
    let hand_over = html! {
        <div class="hand-over">
            <button disabled={model.is_empty() || !data.has_twin} onclick={form.on(hand_over.undoable())}>{"Give the model's ranks to its twin"}</button>
            <p class="hint">{"It guesses alike, so it gets the letters back. Your ranks would need a twin of you."}</p>
        </div>
    };
    let scores = scores(game.ranks(), &model, data.note.clone(), hand_over);
    let board = html! {
        <>
            if let Some(problem) = problem { <p class="notice" role="alert">{problem}</p> }
            if chosen.is_ok() { <Board {node} {game} {model} {on_change} /> }
        </>
    };
    let method = form.methods(Folded::Parameters);
    html! {
        <div class="guess-play panels fills">
            <Panel title="Hidden sentence" {controls} content={board} />
            <Panel title="Player and model" controls={method} content={scores} />
        </div>
    }
}

fn scores(player: &[u32], model: &[u32], note: Option<String>, hand_over: Html) -> Html {
    let sides = [player, model].map(RankCounts::of);
    let row = |name, figure: fn(&RankCounts) -> String| {
        let cell = |counts: &RankCounts| {
            if counts.symbols() == 0 { "–".into() } else { figure(counts).into() }
        };
        (name, Vec::from_iter(sides.iter().map(cell)))
    };
    let rows = vec![
        row(("Guesses", ""), |it| it.guesses().to_string()),
        row(("Right at once", ""), |it| percent(it.share(1))),
        row(("Bits in gamma", ""), |it| it.gamma_bits().to_string()),
        row(LOWER_BOUND, |it| rate(it, it.lower_bound())),
        row(UPPER_BOUND, |it| rate(it, it.upper_bound())),
    ];
    let bars = sides.each_ref().map(|counts| counts.histogram(KEYS));
    let tallest = bars.iter().flatten().map(|bar| bar.count).max().unwrap_or(0);
    let note = match note {
        Some(note) => note,
        None if sides.iter().any(RankCounts::bounds_cross) => CROSSED_BOUNDS.into(),
        None => {
            "The bounds are in bits a character. The model guesses among the same 27 keys.".into()
        }
    };
    html! {
        <>
            {table(&["player", "model"], rows)}
            <p class="hint scores-note">{note}</p>
            {hand_over}
            for (name, bars) in ["The player's ranks", "The model's ranks"].into_iter().zip(&bars) {
                <p class="caption">{name}</p>
                {histogram(name, bars, tallest, None)}
            }
        </>
    }
}
