//! Play: a person guesses a hidden sentence, and the model guesses the same letters.

use std::cell::RefCell;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::board::Board;
use super::figures::{CROSSED_BOUNDS, LOWER_BOUND, UPPER_BOUND, histogram, rate, table};
use super::setter::Setter;
use super::view::{excuse, primer_is};
use crate::app::browser::assets::Primer;
use crate::app::format::words::percent;
use crate::app::state::Action;
use crate::app::views::guess::game::{Game, KEYS, opponent};
use crate::app::views::guess::rank_counts::RankCounts;
use crate::app::views::guess::secret;
use crate::app::views::guess::turn::rank_of;
use crate::app::widgets::components::{AppContext, AppProps, MethodControls, Panel};
use crate::compression::method::Encoding;

/// The model's steps between two looks at the clock.
const BATCH: usize = 64;

#[component]
pub fn Play(AppProps { app }: &AppProps) -> Html {
    let (state, node) = (&app.state, use_node_ref());
    let chosen = secret::chosen(state);
    let sentence = chosen.clone().unwrap_or_default();
    let resumed = Game::resume(&sentence, state.setting("game"));
    let problem = match (&chosen, &resumed) {
        (Err(cause), _) => Some(format!("The hidden sentence in this link {cause}.")),
        (_, None) => {
            Some("The “game” in this link does not fit its sentence, so it starts afresh.".into())
        }
        _ => None,
    };
    let game = resumed.unwrap_or_else(|| Game::new(sentence.clone()));
    let (mut model, excuse) = use_model_ranks(app, sentence);
    model.truncate(game.ranks().len());

    // Asking for a game is asking to type in it.
    let starts = use_state(|| 0_usize);
    use_effect_with((*starts, node.clone()), |(starts, node)| {
        node.cast::<HtmlElement>().filter(|_| *starts > 0).inspect(|board| _ = board.focus());
    });
    let dispatch = app.dispatch.clone();
    let start = Callback::from(move |[seed, secret]: [String; 2]| {
        for (name, value) in [("game", String::new()), ("seed", seed), ("secret", secret)] {
            dispatch.emit(Action::Set(name, value));
        }
        starts.set(*starts + 1);
    });
    let starter = |settings: [String; 2]| start.reform(move |_| settings.clone());
    let controls = html! {
        <div class="controls">
            <button onclick={starter(["seed", "secret"].map(|it| state.setting(it).into()))}>{"Start again"}</button>
            if state.flag("controls") && !state.flag("locked") {
                <button onclick={starter([secret::next_seed(state).to_string(), String::new()])}>{"Another sentence"}</button>
                // A link to a course page would not open the game.
                if !app.is_guest {
                    <Setter state={state} on_play={start.reform(|sealed| ["0".into(), sealed])} />
                }
            }
        </div>
    };
    let scores = scores(game.ranks(), &model, excuse);
    let board = html! {
        <>
            if let Some(problem) = problem { <p class="notice" role="alert">{problem}</p> }
            if chosen.is_ok() { <Board {node} {game} {model} on_change={app.setter("game")} /> }
        </>
    };
    let method = html!(<MethodControls app={app.clone()} is_compact=true />);
    html! {
        <div class="guess-play panels">
            <Panel title="Hidden sentence" {controls} content={board} />
            <Panel title="Player and model" controls={method} content={scores} />
        </div>
    }
}

/// The model's ranks on the whole sentence, and anything that must be said about them.
#[hook]
fn use_model_ranks(app: &AppContext, sentence: String) -> (Vec<u32>, Option<String>) {
    let spec = app.state.leading_spec();
    // Not on the workbench, where this method may be at work on the page's text.
    let encoding = use_memo((opponent(&app.runnable(spec)), sentence), |(spec, sentence)| {
        let mut encoding = Encoding::new(spec.clone()?);
        encoding.set_text(sentence.as_str().into());
        Some(RefCell::new(encoding))
    });
    let Some(encoding) = encoding.as_ref() else {
        return (
            Vec::new(),
            Some("This model has an alphabet of its own, so it cannot play.".into()),
        );
    };
    let mut encoding = encoding.borrow_mut();
    if !primer_is(app, Primer::Loading) {
        app.bench.pace(|| encoding.work(BATCH));
    }
    let trace = encoding.trace.borrow();
    (trace.steps.iter().filter_map(rank_of).collect(), excuse(app, &trace.status))
}

fn scores(player: &[u32], model: &[u32], excuse: Option<String>) -> Html {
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
    let note = match excuse {
        Some(excuse) => excuse,
        None if sides.iter().any(RankCounts::bounds_cross) => CROSSED_BOUNDS.into(),
        None => {
            "The bounds are in bits a character. The model guesses among the same 27 keys.".into()
        }
    };
    html! {
        <>
            {table(&["player", "model"], rows)}
            <p class="hint scores-note">{note}</p>
            for (name, bars) in ["The player's ranks", "The model's ranks"].into_iter().zip(&bars) {
                <p class="caption">{name}</p>
                {histogram(name, bars, tallest, None)}
            }
        </>
    }
}
