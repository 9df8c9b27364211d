//! Twin: typed ranks, and the identical model turning them back into text.

use yew::prelude::*;

use super::figures::tries;
use super::guess_columns::GuessColumns;
use crate::app::format::table::{Row, Table, class_if, columns};
use crate::app::format::words::grouped;
use crate::app::runtime::{Published, Snapshot};
use crate::app::state::{Action, Cursor};
use crate::app::views::guess::descriptor::{KEYS, RANKS, TwinKeys};
use crate::app::views::guess::needs::TwinData;
use crate::app::views::guess::twin::Twin;
use crate::app::views::guess::typed::{self, BadRank, MOST_COPIED};
use crate::app::widgets::components::{
    Entry, EntryKind, Folded, KeepPrevious, Panel, Rows, ViewProps, next_guesses,
};
use crate::app::widgets::guesses::NextGuesses;
use crate::compression::method::Trace;

/// Only the end of a text longer than this many bytes is written out.
const LONGEST_SHOWN: usize = 2 * MOST_COPIED;

#[component]
pub fn TwinPanels(ViewProps { form, data }: &ViewProps<TwinData>) -> Html {
    let (ranks, twin) = (AttrValue::from(data.ranks.clone()), data.twin.as_ref());
    let copy = match data.sent.as_ref().map_or(0, |sent| sent.symbols().len()) {
        ..=MOST_COPIED => "Use the ranks of the text above".into(),
        _ => format!("Use the first {} ranks of the text above", grouped(MOST_COPIED)),
    };
    // Ranks make sense only with their keys, so the two are set together.
    let set = |ranks, keys| Action::All(vec![Action::set(RANKS, ranks), Action::set(KEYS, keys)]);
    let onclick = data.sent.clone().map(|sent| {
        form.dispatch
            .reform(move |_| set(typed::write(&sent, MOST_COPIED), TwinKeys::Model).undoable())
    });
    let keys = data.keys;
    let on_change = form.dispatch.reform(move |ranks| set(ranks, keys));
    let choice = |(keys, words): (TwinKeys, String)| html!(<button aria-pressed={(keys == data.keys).to_string()} onclick={form.on(set(data.ranks.clone(), keys))}>{words}</button>);
    let choices = data.own_keys.map(|size| {
    let choices = [(TwinKeys::Game, "27 keys, as in Play".into()), (TwinKeys::Model, format!("All {size} symbols"))];
    html!(<div class="switch" role="group" aria-label={KEYS.label}>{for choices.map(choice)}</div>)
});
    let note = data.note.clone().or(data.is_example.then(|| {
        "These ranks are an example. Change one, and see what the twin makes of the rest.".into()
    }));
    let outcome = twin.zip(data.recent.clone()).map(|(twin, recent)| {
        html!(<><GuessColumns dispatch={Callback::noop()} {recent} />{outcome(&ranks, &twin.trace)}</>)
    });
    let content = html! {
        <>
            <Entry label="Ranks" value={ranks} shape={EntryKind::Lines} placeholder="1 1 1 5 1 1 2" {on_change} />
            <div class="controls">{choices.unwrap_or_default()}<button disabled={data.sent.is_none()} {onclick}>{copy}</button><p class="hint">{note}</p></div>
            <KeepPrevious class="panel-body" content={outcome} />
        </>
    };
    let next = twin.and_then(|twin| {
        let snapshot = Snapshot::new(twin.trace.clone(), Cursor::End, true)?;
        Some(next_guesses(&NextGuesses { snapshot, prediction: twin.prediction.clone() }))
    });
    let controls = form.methods(Folded::Parameters);
    html! {
        <div class="guess-twin panels fills">
            <Panel title="Twin" {controls} {content} />
            <Panel title="Its guesses so far" content={twin.cloned().map(turns)} />
            <Panel title="Next guesses" content={next} />
        </div>
    }
}

/// The twin's text, after the reason why it stopped early if it did.
fn outcome(ranks: &str, trace: &Trace) -> Html {
    let problem = typed::mistake(ranks, trace.steps.len(), trace.alphabet().size());
    let problem = problem.map(pointer);
    let bytes = trace.reading.text();
    let cut = bytes.len().saturating_sub(LONGEST_SHOWN);
    let text = if cut > 0 { "…" } else { "" }.to_owned()
        + &String::from_utf8_lossy(&bytes.slice(cut..bytes.len()));
    html! {
        <>
            if let Some(problem) = problem { <p class="problem mistake" role="alert">{problem}</p> }
            <p class="hint">{"The twin writes"}</p>
            <div class="twin-text" role="status" tabindex="0" aria-label="The twin writes"><p dir="auto">{text}</p></div>
        </>
    }
}

fn pointer(BadRank { before, bad, after, message }: BadRank) -> Html {
    html!(<><span class="symbols">{before}{" "}<mark>{bad}</mark>{" "}{after}</span>{message}</>)
}

fn turns(twin: Published<Twin>) -> Html {
    let (count, shown) = (twin.turns.len(), twin.clone());
    let drawn =
        Callback::from(move |index: usize| tries(&shown.turns[index], shown.trace.alphabet()));
    let table =
        Table::new(columns(&[("rank", "number narrow"), ("guesses", "")]), count, move |index| {
            let turn = twin.turns.get(index)?;
            let cells = vec![turn.rank.to_string(), twin.trace.alphabet().show(&[turn.right])];
            Some(Row { class: class_if(index + 1 == count, "current"), ..cells.into() })
        });
    let empty = "Each rank that you type tells the twin how many guesses to make.";
    html!(<Rows label="The twin's guesses" table={table.following(count.checked_sub(1))} drawn={(1, drawn)} {empty} />)
}
